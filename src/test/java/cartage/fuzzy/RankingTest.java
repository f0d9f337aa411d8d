package cartage.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cartage.number.Rational;
import java.util.List;
import org.junit.jupiter.api.Test;

class RankingTest {
  private static final Trapezoid SKEWED = Trapezoid.of(1, 2, 4, 9);
  private static final List<Ranking> ALL =
      List.of(
          Ranking.YAGER,
          Ranking.GRADED_MEAN,
          Ranking.CENTROID,
          Ranking.SPREAD_ADJUSTED,
          Ranking.liouWang(Rational.parse("0.8")));
  private static final Generalized CURVED =
      new Generalized(Trapezoid.of(0, 3, 4, 10), Rational.ONE, Rational.of(2), Rational.HALF);
  private static final Piecewise KINKED =
      new Piecewise(List.of(cut("0", 1, 9), cut("0.5", 3, 8), cut("1", 4, 6)));

  private static Piecewise.Cut cut(String level, long low, long high) {
    return new Piecewise.Cut(Rational.parse(level), Rational.of(low), Rational.of(high));
  }

  private static List<Rational> ranks(FuzzyNumber value) {
    return ALL.stream().map(ranking -> ranking.rank(value)).toList();
  }

  @Test
  void aTrapezoidRanksByEachPublishedFormula() {
    assertThat(ranks(SKEWED))
        .containsExactly(
            Rational.of(4),
            Rational.of(11, 3),
            Rational.parse("4.2"),
            Rational.parse("3.2"),
            Rational.parse("5.5"));
  }

  @Test
  void aCrispNumberIsItsOwnRankToTheLastDigit() {
    Rational value = Rational.parse("1234567890.1234567890123");

    assertThat(ranks(Trapezoid.crisp(value))).containsOnly(value);
  }

  @Test
  void heightAndTheWayOfWritingNeverChangeARank() {
    assertThat(ranks(new Generalized(SKEWED, Rational.HALF, Rational.ONE, Rational.ONE)))
        .isEqualTo(ranks(SKEWED));
    assertThat(ranks(new Piecewise(List.of(cut("0", 1, 9), cut("0.7", 2, 4)))))
        .isEqualTo(ranks(SKEWED));
  }

  @Test
  void otherShapesRankAsTheIntegralsOfTheirCuts() {
    int slices = 4000;
    for (FuzzyNumber shape : List.of(CURVED, KINKED)) {
      double yager = 0;
      double gradedMean = 0;
      double moment = 0;
      double area = 0;
      for (int slice = 0; slice < slices; slice++) {
        Rational alpha = Rational.of(2L * slice + 1, 2L * slices);
        double low = shape.cut(alpha).low().doubleValue();
        double high = shape.cut(alpha).high().doubleValue();
        yager += (low + high) / 2 / slices;
        gradedMean += alpha.doubleValue() * (low + high) / slices;
        moment += (high * high - low * low) / 2;
        area += high - low;
      }
      assertThat(Ranking.YAGER.rank(shape).doubleValue()).isCloseTo(yager, within(1e-5));
      assertThat(Ranking.GRADED_MEAN.rank(shape).doubleValue()).isCloseTo(gradedMean, within(1e-5));
      assertThat(Ranking.CENTROID.rank(shape).doubleValue()).isCloseTo(moment / area, within(1e-5));
    }
  }

  @Test
  void aSpreadAdjustedRankStaysWithinTheSupport() {
    Trapezoid nearlySymmetric =
        Trapezoid.of(List.of(Rational.of(-1), Rational.ZERO, Rational.parse("1.001")));

    assertThat(Ranking.SPREAD_ADJUSTED.rank(nearlySymmetric)).isEqualTo(Rational.parse("1.001"));
    assertThat(Ranking.SPREAD_ADJUSTED.rank(Trapezoid.of(-4, 1, 2, 4)))
        .isEqualTo(Rational.parse("1.5"));
  }

  @Test
  void anArrayRanksAndCutsAsItsEntriesDo() {
    List<FuzzyNumber> values =
        List.of(
            Trapezoid.of(5), Trapezoid.of(4, 6), Trapezoid.of(-4, 5, 8), SKEWED, CURVED, KINKED);
    FuzzyArray array = FuzzyArray.copyOf(values);
    Rational alpha = Rational.parse("0.75");

    assertThat(array).containsExactlyElementsOf(values);
    for (int k = 0; k < values.size(); k++) {
      for (Ranking ranking : ALL) {
        assertThat(ranking.rank(array).get(k)).isEqualTo(ranking.rank(values.get(k)));
      }
      assertThat(new Interval(array.lows(alpha).get(k), array.highs(alpha).get(k)))
          .isEqualTo(values.get(k).cut(alpha));
    }
  }
}
