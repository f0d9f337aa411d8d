package cartage.problem;

import cartage.number.NumberArray;
import cartage.number.Rational;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** The most that each lane may carry. */
public final class Capacities {
  public static final Capacities UNLIMITED =
      new Capacities(new BitSet(0), NumberArray.of(List.of()));

  private static final int BLOCK = 4096;

  private final BitSet limited;
  private final NumberArray limits;

  private Capacities(BitSet limited, NumberArray limits) {
    this.limited = limited;
    this.limits = limits;
  }

  /** Limits by lane number, of which only those in {@code limited} count. */
  public static Capacities of(BitSet limited, NumberArray limits) {
    if (limited.isEmpty()) {
      return UNLIMITED;
    }
    Capacities capacities = new Capacities((BitSet) limited.clone(), limits);
    int negative = capacities.where(limit -> limit < 0).nextSetBit(0);
    if (negative >= 0) {
      throw new IllegalArgumentException(
          "Lane %d has a capacity of %s. Give 0 or more."
              .formatted(negative, limits.get(negative)));
    }
    return capacities;
  }

  /** The limits of the lanes with these numbers, and no limit for {@link Lanes#NONE}. */
  public Capacities pick(int[] lanes) {
    if (isEmpty()) {
      return this;
    }
    BitSet picked = new BitSet();
    for (int k = 0; k < lanes.length; k++) {
      picked.set(k, lanes[k] != Lanes.NONE && limited.get(lanes[k]));
    }
    return new Capacities(picked, limits.pick(lanes));
  }

  /** A copy for so many lanes, with these limits set. */
  public Capacities edited(int lanes, Map<Integer, Rational> set) {
    if (set.isEmpty()) {
      return this;
    }
    BitSet more = limited();
    set.keySet().forEach(more::set);
    return of(more, (isEmpty() ? NumberArray.zeros(lanes) : limits).edited(set));
  }

  /** The lanes whose limit is 0. */
  public BitSet zero() {
    return where(limit -> limit == 0);
  }

  /** An approximation has the sign of its number, so a test of sign on it is exact. */
  private BitSet where(DoublePredicate sign) {
    BitSet found = new BitSet();
    double[] block = new double[Math.min(limits.size(), BLOCK)];
    for (int from = 0; from < limits.size(); from += BLOCK) {
      int count = Math.min(BLOCK, limits.size() - from);
      limits.approximate(from, count, block);
      for (int k = 0; k < count; k++) {
        if (sign.test(block[k]) && limited.get(from + k)) {
          found.set(from + k);
        }
      }
    }
    return found;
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
