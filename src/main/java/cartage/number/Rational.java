package cartage.number;

import cartage.number.wide.ArithmeticMeter;
import cartage.number.wide.Gcd;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction, held as a decimal over a divisor that has no factor 2 or 5. Nearly every value
 * here is a decimal, so the divisor is nearly always 1 and arithmetic needs no reduction.
 *
 * <p>A fraction is in lowest terms unless its divisor is long. Reducing one of those costs as much
 * as hundreds of sums, and the shipments of a blended plan share their divisor only while it is
 * left alone. So it is reduced when it divides or meets another in a product, which bounds its
 * growth.
 */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational HALF = of(BigDecimal.valueOf(5, 1));

  private static final int PRINTED_DIGITS = 17;

  private static final int MAX_SHORT_DIVISOR_BITS = 256;

  /** The digits of a short decimal are below this in size, so that no sum of two overflows. */
  private static final long SHORT_LIMIT = 1_000_000_000_000_000_000L;

  private static final int SHORT_DIGITS = 18;

  /** Stands for digits that are not short. */
  private static final long TOO_LONG = Long.MIN_VALUE;

  /** Null for a short decimal, as most values are. That is unscaled / 10^places. */
  private final @Nullable BigDecimal decimal;

  private final long unscaled;
  private final int places;
  private final BigInteger divisor;

  private Rational(long digits, int scale) {
    this.decimal = null;
    this.unscaled = digits;
    this.places = scale;
    this.divisor = BigInteger.ONE;
    ArithmeticMeter.countShort();
  }

  private Rational(BigDecimal decimal, BigInteger divisor) {
    boolean isShort =
        decimal.scale() >= 0
            && decimal.scale() < SHORT_DIGITS
            && divisor.equals(BigInteger.ONE)
            && decimal.precision() <= SHORT_DIGITS;
    this.decimal = isShort ? null : decimal;
    this.places = isShort ? decimal.scale() : 0;
    this.unscaled = isShort ? decimal.scaleByPowerOfTen(places).longValue() : 0;
    this.divisor = divisor;
    meter();
  }

  private boolean isShort() {
    return decimal == null;
  }

  private BigDecimal decimal() {
    return decimal == null ? BigDecimal.valueOf(unscaled, places) : decimal;
  }

  /** The digits at a scale that is no lower than its own. */
  private long digitsAt(int wanted) {
    if (!isShort() || wanted == places) {
      return isShort() ? unscaled : TOO_LONG;
    }
    int more = wanted - places;
    return Math.abs(unscaled) < PowersOfTen.exact(SHORT_DIGITS - more)
        ? unscaled * PowersOfTen.exact(more)
        : TOO_LONG;
  }

  /**
   * Each operation makes a number or compares two, so those are what is counted. Comparing two
   * short decimals is too quick to count.
   */
  private void meter() {
    int bits = divisor.bitLength();
    if (bits > Integer.SIZE
        || (decimal != null && Math.abs(decimal.scale()) > PowersOfTen.LONG_DIGITS)) {
      ArithmeticMeter.countWide(bits);
    } else {
      ArithmeticMeter.countShort();
    }
  }

  public static Rational of(long value) {
    return scaled(value, 0);
  }

  private static Rational scaled(long digits, int scale) {
    return -SHORT_LIMIT < digits && digits < SHORT_LIMIT && scale < SHORT_DIGITS
        ? new Rational(digits, scale)
        : of(BigDecimal.valueOf(digits, scale));
  }

  public static Rational of(BigInteger value) {
    return of(new BigDecimal(value));
  }

  public static Rational of(BigDecimal value) {
    return new Rational(value, BigInteger.ONE);
  }

  /** The decimal that the double is printed as, so that 0.1 is exactly a tenth. */
  public static Rational printedAs(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("A value is %s. Give a finite number.".formatted(value));
    }
    return of(BigDecimal.valueOf(value).stripTrailingZeros());
  }

  public static Rational of(long numerator, long denominator) {
    return of(numerator).dividedBy(of(denominator));
  }

  /** Reads a decimal such as {@code 3.25} or {@code 1e32}. */
  public static Rational parse(String decimal) {
    return of(new BigDecimal(decimal));
  }

  public static Rational sum(Iterable<Rational> terms) {
    Rational sum = ZERO;
    for (Rational term : terms) {
      sum = sum.plus(term);
    }
    return sum;
  }

  private static Rational reduced(BigDecimal decimal, BigInteger divisor) {
    if (divisor.equals(BigInteger.ONE)) {
      return of(decimal);
    }
    return divisor.bitLength() > MAX_SHORT_DIVISOR_BITS && decimal.signum() != 0
        ? new Rational(decimal, divisor)
        : inLowestTerms(decimal, divisor);
  }

  private static Rational inLowestTerms(BigDecimal decimal, BigInteger divisor) {
    BigInteger digits = decimal.unscaledValue();
    BigInteger common = Gcd.of(digits, divisor);
    return common.equals(BigInteger.ONE)
        ? new Rational(decimal, divisor)
        : new Rational(
            new BigDecimal(digits.divide(common), decimal.scale()), divisor.divide(common));
  }

  private Rational inLowestTerms() {
    return hasLongDivisor() ? inLowestTerms(decimal(), divisor) : this;
  }

  private boolean hasDivisor() {
    return !divisor.equals(BigInteger.ONE);
  }

  private boolean hasLongDivisor() {
    return divisor.bitLength() > MAX_SHORT_DIVISOR_BITS;
  }

  public Rational plus(Rational other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    int common = Math.max(places, other.places);
    long mine = digitsAt(common);
    long theirs = other.digitsAt(common);
    return mine == TOO_LONG || theirs == TOO_LONG ? sumWith(other) : scaled(mine + theirs, common);
  }

  private Rational sumWith(Rational other) {
    if (divisor.equals(other.divisor)) {
      return reduced(decimal().add(other.decimal()), divisor);
    }
    if (!hasDivisor() || !other.hasDivisor()) {
      return reduced(over(other.divisor).add(other.over(divisor)), divisor.multiply(other.divisor));
    }
    BigInteger common = Gcd.of(divisor, other.divisor);
    BigInteger lacking = other.divisor.divide(common);
    return reduced(
        over(lacking).add(other.over(divisor.divide(common))), divisor.multiply(lacking));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    return other.isShort() ? times(other.unscaled, other.places) : productWith(other);
  }

  private Rational productWith(Rational other) {
    BigDecimal product = decimal().multiply(other.decimal());
    if (!hasDivisor() && !other.hasDivisor()) {
      return of(product);
    }
    return hasLongDivisor() && other.hasLongDivisor()
        ? inLowestTerms(product, divisor.multiply(other.divisor))
        : reduced(product, divisor.multiply(other.divisor));
  }

  public Rational times(long factor) {
    return times(factor, 0);
  }

  private Rational times(long factor, int factorScale) {
    if (factor == 1 && factorScale == 0) {
      return this;
    }
    long product = unscaled * factor;
    return isShort() && Math.multiplyHigh(unscaled, factor) == product >> (Long.SIZE - 1)
        ? scaled(product, places + factorScale)
        : reduced(decimal().multiply(BigDecimal.valueOf(factor, factorScale)), divisor);
  }

  public Rational dividedBy(Rational other) {
    int common = Math.max(places, other.places);
    long mine = digitsAt(common);
    long theirs = other.digitsAt(common);
    if (mine != TOO_LONG && theirs != TOO_LONG && theirs != 0 && mine % theirs == 0) {
      return of(mine / theirs);
    }
    return times(other.inLowestTerms().reciprocal());
  }

  /** The quotient, to so many significant digits. */
  public Rational dividedBy(Rational other, int digits) {
    return of(
        over(other.divisor)
            .divide(other.over(divisor), new MathContext(digits, RoundingMode.HALF_EVEN)));
  }

  private Rational reciprocal() {
    if (isZero()) {
      throw new ArithmeticException("Division by zero");
    }
    Reciprocal inverse = Reciprocal.of(decimal());
    return new Rational(inverse.decimal().multiply(new BigDecimal(divisor)), inverse.divisor());
  }

  public Rational negate() {
    return isShort() ? new Rational(-unscaled, places) : new Rational(decimal().negate(), divisor);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** The largest number of which both this and the other are whole multiples. */
  public Rational commonUnit(Rational other) {
    int common = Math.max(places, other.places);
    if (digitsAt(common) != TOO_LONG && other.digitsAt(common) != TOO_LONG) {
      return scaled(Gcd.of(digitsAt(common), other.digitsAt(common)), common);
    }
    BigDecimal mine = over(other.divisor);
    BigDecimal theirs = other.over(divisor);
    int scale = Math.max(mine.scale(), theirs.scale());
    BigInteger digits =
        Gcd.of(mine.setScale(scale).unscaledValue(), theirs.setScale(scale).unscaledValue());
    return inLowestTerms(new BigDecimal(digits, scale), divisor.multiply(other.divisor));
  }

  public BigInteger floor() {
    if (isShort()) {
      return BigInteger.valueOf(Math.floorDiv(unscaled, PowersOfTen.exact(places)));
    }
    return decimal().divide(new BigDecimal(divisor), 0, RoundingMode.FLOOR).toBigInteger();
  }

  public BigInteger ceiling() {
    return negate().floor().negate();
  }

  /** The nearest decimal of so many significant digits. */
  public Rational round(int digits) {
    return dividedBy(ONE, digits);
  }

  public int signum() {
    return decimal == null ? Long.signum(unscaled) : decimal.signum();
  }

  public boolean isZero() {
    return signum() == 0;
  }

  public boolean isAbove(Rational other) {
    return compareTo(other) > 0;
  }

  public boolean isBelow(Rational other) {
    return compareTo(other) < 0;
  }

  /** Whether the value can be written with finitely many decimal places. */
  public boolean isDecimal() {
    return !hasDivisor()
        || (hasLongDivisor() && decimal().unscaledValue().remainder(divisor).signum() == 0);
  }

  public boolean isWhole() {
    if (isShort() || !isDecimal()) {
      return isShort() && unscaled % PowersOfTen.exact(places) == 0;
    }
    BigDecimal value = toBigDecimal();
    return value.scale() <= 0 || value.stripTrailingZeros().scale() <= 0;
  }

  /** The value to within a few units in the last place. */
  public double doubleValue() {
    if (isShort()) {
      return (double) unscaled / PowersOfTen.approximate(places);
    }
    int scale = decimal().scale();
    if (scale < Byte.MIN_VALUE
        || scale > Byte.MAX_VALUE
        || divisor.bitLength() > 400
        || decimal().precision() > 150) {
      return round(PRINTED_DIGITS).decimal().doubleValue();
    }
    double digits = scale == 0 ? decimal().doubleValue() : decimal().unscaledValue().doubleValue();
    return digits / PowersOfTen.approximate(scale) / divisor.doubleValue();
  }

  /**
   * The value itself if it is a decimal; otherwise its whole part and at least 17 digits in all.
   */
  public BigDecimal toBigDecimal() {
    if (isDecimal()) {
      return inLowestTerms().decimal();
    }
    // Over a long divisor, the size of the numerator says nothing of the whole part.
    BigDecimal size = hasLongDivisor() ? round(PRINTED_DIGITS).decimal() : decimal();
    return round(Math.max(PRINTED_DIGITS, size.precision() - size.scale() + 2)).decimal();
  }

  private BigDecimal over(BigInteger furtherDivisor) {
    return furtherDivisor.equals(BigInteger.ONE)
        ? decimal()
        : decimal().multiply(new BigDecimal(furtherDivisor));
  }

  @Override
  public int compareTo(Rational other) {
    int common = Math.max(places, other.places);
    long mine = digitsAt(common);
    long theirs = other.digitsAt(common);
    if (mine != TOO_LONG && theirs != TOO_LONG) {
      return Long.compare(mine, theirs);
    }
    meter();
    if (hasLongDivisor() || other.hasLongDivisor()) {
      // BigDecimal would compare by counting digits, which takes a power of ten as long as they
      // are.
      return divisor.equals(other.divisor)
          ? decimal().subtract(other.decimal()).signum()
          : over(other.divisor).subtract(other.over(divisor)).signum();
    }
    return divisor.equals(other.divisor)
        ? decimal().compareTo(other.decimal())
        : over(other.divisor).compareTo(other.over(divisor));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && (divisor.equals(that.divisor) || hasLongDivisor() || that.hasLongDivisor())
        && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    Rational lowest = inLowestTerms();
    return 31 * lowest.decimal().stripTrailingZeros().hashCode() + lowest.divisor.hashCode();
  }

  /** {@link #toBigDecimal} as a JSON number with no trailing zeros. Whole numbers print in full. */
  @Override
  public String toString() {
    return isShort() ? DecimalText.of(unscaled, places) : DecimalText.of(toBigDecimal());
  }
}
