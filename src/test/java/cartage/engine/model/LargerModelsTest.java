package cartage.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cartage.engine.Requests;
import cartage.number.Rational;
import cartage.problem.result.Answer;
import cartage.problem.result.CostRange;
import cartage.problem.result.Outcome;
import cartage.problem.result.ParetoFront;
import cartage.problem.result.Shipment;
import cartage.problem.result.Tradeoff;
import cartage.problem.result.Warning;
import java.util.Collections;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What only shows past the size of the random trials, or with extreme numbers. */
class LargerModelsTest {
  private final Random random = new Random(1);

  private String list(int size, Supplier<Object> item) {
    return Stream.generate(item).limit(size).toList().toString();
  }

  private String table(int rows, int columns) {
    return list(rows, () -> list(columns, () -> 1 + random.nextInt(10_000)));
  }

  @Test
  void aFrontOfMoreThanFiveHundredCornersIsThinnedAndSaysSo() {
    Answer answer = Requests.solve(switches(501));
    ParetoFront front = answer.finding(ParetoFront.class).orElseThrow();

    assertThat(front.corners()).hasSize(500);
    assertThat(front.complete()).isFalse();
    assertThat(answer.warnings()).extracting(Warning::code).containsExactly(Warning.PARETO_THINNED);
  }

  /** Each destination changes source at weights of its own, which makes a corner. */
  private String switches(int corners) {
    int count = corners - 1;
    return "{'supply':[%d,%d],'demand':%s,'objectives':[{'name':'a','cost':[%s,%s]},{'name':'b','cost':[%s,%s]}]}"
        .formatted(
            count,
            count,
            list(count, () -> 1),
            list(count, () -> 0),
            IntStream.rangeClosed(1, count).boxed().toList(),
            list(count, () -> 1),
            list(count, () -> 0));
  }

  @Test
  void maxMinIsExactWhateverTheSpreadOfTheCosts() {
    Answer answer =
        Requests.solve(
            "{'supply':[1,1,1],'demand':[1],'objectives':[{'name':'a','cost':[[0],[1e32],[1e32]]},"
                + "{'name':'b','cost':[[0.0015],[0],[0.0015]]},{'name':'c','cost':[[7],[7],[0]]}]}");

    assertThat(answer.finding(Tradeoff.class).orElseThrow().satisfaction())
        .isEqualTo(Rational.of(1, 3));
    assertThat(answer.plan().shipments())
        .extracting(Shipment::quantity)
        .containsOnly(Rational.of(1, 3));
  }

  @Test
  void aBottleneckTellsCostsApartThatADoubleCannot() {
    Answer answer =
        Requests.solve(
            "{'supply':[1,1],'demand':[1,1],'options':{'aggregate':'max'},'cost':[[0,1e32],[1e32,100000000000000000000000000000000.0015]]}");

    assertThat(answer.optimalCost()).isEqualTo(Rational.parse("1e32"));
  }

  @Test
  void twelveFuzzyQuantitiesAreEnumeratedAndThirteenAreSearched() {
    String request =
        "{'supply':%s,'demand':[%s,%%s],'cost':%s,'options':{'costRange':[0]}}"
            .formatted(
                list(6, () -> "[5,12]"),
                String.join(",", Collections.nCopies(6, "[4,11]")),
                table(6, 7));
    CostRange.Level twelve = level(request.formatted("0"));
    CostRange.Level thirteen = level(request.formatted("[0,1e-9]"));

    assertThat(twelve.worstExact()).isTrue();
    assertThat(thirteen.worstExact()).isFalse();
    assertThat(thirteen.worst().doubleValue())
        .isCloseTo(twelve.worst().doubleValue(), within(0.01));
  }

  @Test
  void ampleSupplyMakesTheWorstExactForAnyNumberOfFuzzyQuantities() {
    assertThat(
            level(
                    "{'supply':%s,'demand':%s,'cost':%s,'options':{'costRange':[0]}}"
                        .formatted(
                            list(20, () -> "[9,12]"), list(20, () -> "[4,9]"), table(20, 20)))
                .worstExact())
        .isTrue();
  }

  @Test
  void totalsThatDifferOnlyByRoundingHaveACostRangeAndTwoStages() {
    String sevenths =
        "{'supply':%s,'demand':[1],'cost':%s,"
            .formatted(list(7, () -> "0.142857142857142"), list(7, () -> "[[1,3]]"));
    String stages =
        "'stages':{'firstDemand':[0.5],'firstSupply':%s},"
            .formatted(list(7, () -> "0.071428571428571"));
    Answer staged = Requests.solve(sevenths + stages + "'options':{'shortage':'fail'}}");

    assertThat(level(sevenths + "'options':{'costRange':[0]}}").worst())
        .isEqualTo(Rational.parse("2.999999999999982"));
    assertThat(staged.outcome()).isEqualTo(Outcome.OPTIMAL);
    assertThat(staged.warnings()).extracting(Warning::code).containsExactly(Warning.ROUNDING);
  }

  private static CostRange.Level level(String json) {
    return Requests.solve(json).finding(CostRange.class).orElseThrow().levels().get(0);
  }
}
