package cartage.problem;

import cartage.number.NumberArray;
import cartage.number.Rational;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The most that each lane may carry. */
public final class Capacities {
  public static final Capacities UNLIMITED = new Capacities(new BitSet(0), NumberArray.of(List.of()));

  private final BitSet limited;
  private final NumberArray limits;

  private Capacities(BitSet limited, NumberArray limits) {
    this.limited = limited;
    this.limits = limits;
  }

  /** Limits by lane number, of which only those in {@code limited} count. */
  public static Capacities of(BitSet limited, NumberArray limits) {
    return limited.isEmpty() ? UNLIMITED : new Capacities((BitSet) limited.clone(), limits);
  }

  public boolean isEmpty() {
    return limited.isEmpty();
  }

  public boolean isLimited(int lane) {
    return limited.get(lane);
  }

  /** Null for a lane with no limit. */
  public @Nullable Rational limit(int lane) {
    return isLimited(lane) ? limits.get(lane) : null;
  }

  /** A copy of the set of lanes that have a limit. */
  public BitSet limited() {
    return (BitSet) limited.clone();
  }

  /** Every lane's entry, for bulk work; meaningless where the lane has no limit. */
  public NumberArray limits() {
    return limits;
  }
}
