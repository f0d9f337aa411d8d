package cartage.engine.flow;

import cartage.number.Rational;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How much a place may send or receive, or a lane may carry.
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

  /** The total by which places that move these amounts are below their lows. */
  public static Rational shortfall(List<Range> ranges, List<Rational> amounts) {
    Rational total = Rational.ZERO;
    for (int place = 0; place < ranges.size(); place++) {
      total = total.plus(ranges.get(place).shortfall(amounts.get(place)));
    }
    return total;
  }

  /** What two places may move together. */
  public Range plus(Range other) {
    return new Range(
        low.plus(other.low), high == null || other.high == null ? null : high.plus(other.high));
  }

  /** What is left of the range once this amount has been moved. */
  public Range less(Rational amount) {
    return amount.isZero()
        ? this
        : new Range(shortfall(amount), high == null ? null : high.minus(amount));
  }

  public static List<Range> less(List<Range> ranges, List<Rational> amounts) {
    return IntStream.range(0, ranges.size())
        .mapToObj(place -> ranges.get(place).less(amounts.get(place)))
        .toList();
  }

  /** By how much an amount lies outside the range. */
  public Rational miss(Rational amount) {
    return high != null && amount.isAbove(high) ? amount.minus(high) : shortfall(amount);
  }

  /** The amounts that are in both; null if there are none. */
  public @Nullable Range within(Range other) {
    Rational least = low.max(other.low);
    Rational most = high == null ? other.high : other.high == null ? high : high.min(other.high);
    return most != null && most.isBelow(least) ? null : new Range(least, most);
  }

  /** Whether a place that moves this amount could move more. */
  public boolean hasRoomAbove(Rational amount) {
    return high == null || amount.isBelow(high);
  }
}
