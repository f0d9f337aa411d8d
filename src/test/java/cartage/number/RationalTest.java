package cartage.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RationalTest {
  @Test
  void decimalsAddWithoutError() {
    assertThat(Rational.parse("0.1").plus(Rational.parse("0.2")))
        .isEqualTo(Rational.parse("0.30"))
        .hasSameHashCodeAs(Rational.of(3, 10));
  }

  @Test
  void shortDecimalsDivideAndShareUnitsAsLongOnesDo() {
    Random random = new Random(2);
    Rational huge = Rational.parse("1e30");
    for (int round = 0; round < 5000; round++) {
      Rational y =
          Rational.of(BigDecimal.valueOf(random.nextInt(200) * 2 - 199, random.nextInt(18)));
      Rational x =
          round % 2 == 0
              ? y.times(random.nextInt(99) - 49)
              : Rational.of(
                  BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18)));

      assertThat(x.dividedBy(y)).isEqualTo(x.times(huge).dividedBy(y.times(huge)));
      assertThat(x.commonUnit(y).times(huge)).isEqualTo(x.times(huge).commonUnit(y.times(huge)));
      assertThat(x.floor()).isEqualTo(x.plus(huge).floor().subtract(huge.floor()));
    }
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
  void wholeNumbersStayExactWhereTheyOutgrowAWord() {
    Random random = new Random(5);
    List<Long> values =
        new ArrayList<>(
            List.of(Long.MIN_VALUE, Long.MAX_VALUE, 0L, 1L, -1L, 1L << 32, -(1L << 31)));
    for (long edge = 999_999_999_999_999_999L; edge < 1_000_000_000_000_000_002L; edge++) {
      values.addAll(List.of(edge, -edge));
    }
    while (values.size() < 80) {
      values.add(random.nextLong() >> random.nextInt(64));
    }
    for (long one : values) {
      for (long other : values) {
        BigInteger x = BigInteger.valueOf(one);
        BigInteger y = BigInteger.valueOf(other);

        assertThat(Rational.of(one).plus(Rational.of(other))).hasToString(x.add(y).toString());
        assertThat(Rational.of(one).minus(Rational.of(y))).hasToString(x.subtract(y).toString());
        assertThat(Rational.of(x).times(other)).hasToString(x.multiply(y).toString());
        assertThat(Rational.of(one).compareTo(Rational.of(y))).isEqualTo(x.compareTo(y));
      }
      assertThat(Rational.of(one).negate().negate())
          .isEqualTo(Rational.parse(one + ".0"))
          .hasSameHashCodeAs(Rational.parse(one + ".0"));
    }
  }

  @Test
  void longFractionsEqualAndPrintAsTheirLowestTermsDo() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      Rational divisor = Rational.of(new BigInteger(300 + random.nextInt(900), random).setBit(299));
      Rational x = Rational.of(new BigInteger(900, random)).dividedBy(divisor);
      Rational y = Rational.of(-7).dividedBy(divisor.plus(Rational.ONE));
      Rational rest = Rational.parse("2.5").minus(x);

      assertThat(x.isDecimal()).isFalse();
      assertThat(x.plus(rest))
          .isEqualTo(Rational.parse("2.50"))
          .hasSameHashCodeAs(Rational.parse("2.5"))
          .hasToString("2.5");
      assertThat(x.plus(rest).isWhole()).isFalse();
      assertThat(x.plus(rest).times(2).isWhole()).isTrue();
      assertThat(x.plus(y).minus(x)).isEqualTo(y).hasSameHashCodeAs(y).isLessThan(x);
      assertThat(x.times(y).dividedBy(x)).isEqualTo(y);
      assertThat(x.plus(Rational.of(11, 3)).minus(x))
          .isEqualTo(Rational.of(11, 3))
          .hasToString("3.6666666666666667");
      assertThat(x.plus(rest).commonUnit(Rational.ONE)).hasToString("0.5");
      assertThat(x.plus(rest).floor()).isEqualTo(2);
    }
  }

  @Test
  void theCommonUnitOfLongWholeNumbersIsTheirGreatestCommonDivisor() {
    Random random = new Random(4);
    for (int round = 0; round < 500; round++) {
      BigInteger common = new BigInteger(random.nextInt(1500), random).add(BigInteger.ONE);
      BigInteger one = new BigInteger(random.nextInt(1500), random).multiply(common);
      BigInteger other = new BigInteger(random.nextInt(1500), random).multiply(common).negate();

      assertThat(Rational.of(one).commonUnit(Rational.of(other)).floor()).isEqualTo(one.gcd(other));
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

  @Test
  void decimalsOfEveryLengthAndScaleAgreeWithBigDecimal() {
    Random random = new Random(1);
    Supplier<BigDecimal> any =
        () ->
            new BigDecimal(
                switch (random.nextInt(3)) {
                  case 0 ->
                      BigInteger.TEN
                          .pow(random.nextInt(20))
                          .subtract(BigInteger.valueOf(random.nextInt(2)));
                  case 1 -> new BigInteger(random.nextInt(66), random);
                  default -> new BigInteger(random.nextInt(66), random).negate();
                },
                random.nextInt(22) - 2);
    for (int round = 0; round < 20_000; round++) {
      BigDecimal a = any.get();
      BigDecimal b = any.get();
      Rational x = Rational.of(a);
      Rational y = Rational.of(b);
      assertThat(x.plus(y).toBigDecimal()).isEqualByComparingTo(a.add(b));
      assertThat(x.minus(y).toBigDecimal()).isEqualByComparingTo(a.subtract(b));
      assertThat(x.times(y).toBigDecimal()).isEqualByComparingTo(a.multiply(b));
      assertThat(x.compareTo(y)).isEqualTo(a.compareTo(b));
      assertThat(x.isWhole()).isEqualTo(a.stripTrailingZeros().scale() <= 0);
      assertThat(x)
          .hasToString(a.stripTrailingZeros().toPlainString())
          .isEqualTo(Rational.of(a.setScale(25)))
          .hasSameHashCodeAs(Rational.of(a.setScale(25)));
      assertThat(Math.abs(x.doubleValue() - a.doubleValue()))
          .isLessThanOrEqualTo(4 * Math.ulp(a.doubleValue()));
    }
  }
}
