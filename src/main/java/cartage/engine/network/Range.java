package cartage.engine.network;

import cartage.number.Rational;
import org.jspecify.annotations.Nullable;

/**
 * How much a place may send or receive.
 *
 * @param low at least 0
 * @param high at least {@code low}, or null for no limit
 */
public record Range(Rational low, @Nullable Rational high) {
  public static Range exactly(Rational amount) {
    return new Range(amount, amount);
  }

  public static Range upTo(Rational high) {
    return new Range(Rational.ZERO, high);
  }

  public static Range atLeast(Rational low) {
    return new Range(low, null);
  }

  /** How far below the low a place is that moves this amount; 0 if it is not. */
  public Rational shortfall(Rational amount) {
    return amount.isBelow(low) ? low.minus(amount) : Rational.ZERO;
  }

  /** Whether a place that moves this amount could move more. */
  public boolean hasRoomAbove(Rational amount) {
    return high == null || amount.isBelow(high);
  }
}
