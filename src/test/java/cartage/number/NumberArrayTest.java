package cartage.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumberArrayTest {
  private static NumberArray array(String... decimals) {
    return NumberArray.of(Stream.of(decimals).map(Rational::parse).toList());
  }

  @Test
  void numbersTakeTheNarrowestStorageThatHoldsThem() {
    assertThat(array("1", "2.5", "-0.125", "1e3")).isInstanceOf(Ints.class);
    assertThat(array("2147483647", "0.5")).isInstanceOf(Longs.class);
    assertThat(array("1e32", "0.0015")).isNotInstanceOf(NumberArray.Scaled.class);
  }

  @Test
  void everyMixOfSizesReadsBackExactly() {
    Random random = new Random(2);
    for (int round = 0; round < 2000; round++) {
      List<Rational> values = randomValues(random, 40);

      assertHolds(NumberArray.of(values), values);
    }
  }

  @Test
  void weightedSumsAreExactAtEveryWidth() {
    Random random = new Random(3);
    List<Rational> weights = List.of(Rational.of(1, 6), Rational.parse("-0.25"));
    for (int round = 0; round < 2000; round++) {
      List<Rational> first = randomValues(random, 8);
      List<Rational> second = randomValues(random, 8);
      List<Rational> expected =
          IntStream.range(0, 8)
              .mapToObj(
                  k -> first.get(k).times(weights.get(0)).plus(second.get(k).times(weights.get(1))))
              .toList();

      assertHolds(
          NumberArray.weightedSum(List.of(NumberArray.of(first), NumberArray.of(second)), weights),
          expected);
    }
  }

  @Test
  void aSumThatNearlyCancelsIsStillApproximatedClosely() {
    NumberArray sum =
        NumberArray.weightedSum(
            List.of(array("-1e32", "0.001"), array("100000000000000000000000000000001", "0")),
            List.of(Rational.ONE, Rational.ONE));

    assertHolds(sum, List.of(Rational.ONE, Rational.parse("0.001")));
  }

  @Test
  void anArrayIsUnchangedByWhatItsBuilderTakesLater() {
    NumberArrayBuilder builder = new NumberArrayBuilder();
    builder.add(7, 0);
    NumberArray early = builder.build();
    builder.add(125, 3);

    assertHolds(early, List.of(Rational.of(7)));
    assertHolds(builder.build(), List.of(Rational.of(7), Rational.of(1, 8)));
  }

  private static List<Rational> randomValues(Random random, int count) {
    int bits = List.of(4, 31, 62, 90).get(random.nextInt(4));
    int spread = List.of(1, 3, 19, 100).get(random.nextInt(4));
    return Stream.generate(
            () ->
                new BigDecimal(
                    new BigInteger(1 + random.nextInt(bits), random),
                    random.nextInt(spread) - spread / 3))
        .map(size -> Rational.of(random.nextBoolean() ? size : size.negate()))
        .limit(count)
        .toList();
  }

  private static void assertHolds(NumberArray array, List<Rational> expected) {
    assertThat(IntStream.range(0, array.size()).mapToObj(array::get).toList()).isEqualTo(expected);
    int from = expected.size() / 3;
    double[] approximations = new double[expected.size() - from];
    array.approximate(from, approximations.length, approximations);
    for (int k = 0; k < approximations.length; k++) {
      double exact = expected.get(from + k).toBigDecimal().doubleValue();
      assertThat(approximations[k])
          .isCloseTo(exact, within(Math.abs(exact) * NumberArray.RELATIVE_ERROR));
    }
  }
}
