package cartage.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RationalTest {
  @Test
  void decimalsAddWithoutError() {
    assertThat(Rational.parse("0.1").plus(Rational.parse("0.2")))
        .isEqualTo(Rational.parse("0.30"))
        .hasSameHashCodeAs(Rational.of(3, 10));
  }

  @Test
  void thirdsAddUpToAWholeNumber() {
    Rational whole = Rational.of(1, 3).plus(Rational.of(4, 6));

    assertThat(whole).isEqualTo(Rational.ONE);
    assertThat(whole.isWhole()).isTrue();
    assertThat(Rational.of(1, 3).isDecimal()).isFalse();
  }

  @Test
  void arithmeticAgreesWithCrossMultiplication() {
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      long a = random.nextInt(2001) - 1000;
      long b = 1 + random.nextInt(1000);
      long c = random.nextInt(2001) - 1000;
      long d = 1 + random.nextInt(1000);
      Rational x = Rational.of(a, b);
      Rational y = Rational.of(c, d);

      assertThat(x.plus(y).times(b * d)).isEqualTo(Rational.of(a * d + c * b));
      assertThat(x.minus(y)).isEqualTo(Rational.of(a * d - c * b, b * d));
      assertThat(x.times(y)).isEqualTo(Rational.of(a * c, b * d));
      assertThat(x.compareTo(y)).isEqualTo(Long.compare(a * d, c * b));
      assertThat(x.floor()).isEqualTo(Math.floorDiv(a, b));
      assertThat(x.ceiling()).isEqualTo(-Math.floorDiv(-a, b));
      assertThat(x.doubleValue()).isCloseTo((double) a / b, within(1e-12));
      if (c != 0) {
        assertThat(x.dividedBy(y)).isEqualTo(Rational.of(a * d, b * c));
      }
    }
  }

  @Test
  void theCommonUnitIsTheLargestThatDividesBoth() {
    assertThat(Rational.parse("0.25").commonUnit(Rational.of(1, 6))).isEqualTo(Rational.of(1, 12));
    assertThat(Rational.parse("1e3").commonUnit(Rational.of(-150))).isEqualTo(Rational.of(50));
  }

  @Test
  void wholeNumbersPrintInFullAndFractionsToSeventeenDigits() {
    assertThat(Rational.parse("1e32")).hasToString("1" + "0".repeat(32));
    assertThat(Rational.parse("81.000")).hasToString("81");
    assertThat(Rational.parse("0.0000001775")).hasToString("0.0000001775");
    assertThat(Rational.parse("1e-100")).hasToString("1E-100");
    assertThat(Rational.of(11, 3)).hasToString("3.6666666666666667");
    assertThat(Rational.parse("1e20").dividedBy(Rational.of(3)).toString())
        .startsWith("3".repeat(20) + ".33");
  }

  @Test
  void decimalsOfAnyLengthAndScalePrintWithoutTrailingZeros() {
    Random random = new Random(2);
    for (int round = 0; round < 20_000; round++) {
      BigDecimal value =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(24) - 3)
              .multiply(BigDecimal.valueOf(random.nextBoolean() ? 1 : 100));

      assertThat(Rational.of(value)).hasToString(value.stripTrailingZeros().toPlainString());
    }
  }

  @Test
  void dividingByZeroIsAnError() {
    assertThatThrownBy(() -> Rational.ONE.dividedBy(Rational.ZERO))
        .isInstanceOf(ArithmeticException.class);
  }
}
