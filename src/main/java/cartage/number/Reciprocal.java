package cartage.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/** One over a decimal, as a decimal over a divisor that has no factor 2 or 5. */
record Reciprocal(BigDecimal decimal, BigInteger divisor) {
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  /** The value is not 0. */
  static Reciprocal of(BigDecimal value) {
    BigInteger rest = value.unscaledValue().abs();
    int twos = rest.getLowestSetBit();
    rest = rest.shiftRight(twos);
    int fives = 0;
    for (; rest.mod(FIVE).signum() == 0; fives++) {
      rest = rest.divide(FIVE);
    }
    // 1 / (2^a 5^b) is 5^a 2^b / 10^(a + b).
    var size = new BigDecimal(FIVE.pow(twos).shiftLeft(fives), twos + fives - value.scale());
    return new Reciprocal(value.signum() < 0 ? size.negate() : size, rest);
  }
}
