package cartage.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Fault;
import cartage.problem.Method;
import cartage.problem.Options;
import cartage.problem.Place;
import cartage.problem.Problem;
import cartage.problem.Request;
import cartage.problem.result.Answer;
import cartage.problem.result.CostRange;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.Outcome;
import cartage.problem.result.StrandedSupply;
import cartage.problem.result.Warning;
import cartage.problem.step.History;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineTest {
  private static final String SMALL =
      "{'supply': [5, 5], 'demand': [4, 6], 'cost': [[1, 2], [3, 5]]}";

  private static Map<String, String> byName(Map<Place, Rational> amounts) {
    return amounts.entrySet().stream()
        .collect(
            Collectors.toMap(entry -> entry.getKey().name(), entry -> entry.getValue().toString()));
  }

  @Test
  void aSurplusOfRoundingIsNotReportedAsSupplyLeft() {
    Answer answer =
        Requests.solve(
            "{'supply': [1.0000000001, 5], 'demand': [1, 5], 'cost': [[1, null], [null, 1]]}");

    assertThat(answer.plan().balances().unusedSupply()).isEmpty();
    assertThat(answer.plan().balances().unmetDemand()).isEmpty();
    assertThat(answer.warnings()).extracting(Warning::code).containsExactly("rounding");
  }

  @ParameterizedTest
  @CsvSource({
    "0.30000000000000004, 0.3, ship",
    "0.30000000000000004, 0.3, expand",
    "0.3, 0.30000000000000004, keep",
    "0.3, 0.30000000000000004, ship"
  })
  void amountsChosenFromCutsBalanceByRoundingToo(String supply, String demand, String surplus) {
    for (String method : List.of("network-simplex", "vogel")) {
      Answer answer =
          Requests.solve(
              "{'supply': [%s], 'demand': [%s], 'cost': [[1]], 'options': {'method': '%s', 'surplus': '%s', 'shortage': 'fail', 'quantities': 'possible', 'alpha': 1}}"
                  .formatted(supply, demand, method, surplus));

      assertThat(answer.outcome()).isEqualTo(Outcome.OPTIMAL);
      assertThat(answer.plan().balances().unmetDemand()).isEmpty();
      assertThat(answer.warnings()).extracting(Warning::code).containsExactly("rounding");
    }
  }

  @Test
  void aSurplusOfRoundingLeavesTheCostRangeAlone() {
    Answer answer =
        Requests.solve(
            "{'supply': [0.30000000000000004], 'demand': [0.3], 'cost': [[[10, 20]]], 'options': {'costRange': [0]}}");

    assertThat(answer.finding(CostRange.class).orElseThrow().levels())
        .containsExactly(new CostRange.Level(Rational.ZERO, Rational.of(3), Rational.of(6), true));
  }

  @Test
  void aMethodsWarningOfAShortageIsAboutItsOwnPlan() {
    Answer shortOne =
        Requests.solve(
            "{'supply': [2, 3], 'demand': [1, 2], 'cost': [[4, 2], [4, 1]], 'shortagePenalty': [2, 3], 'options': {'method': 'modi', 'surplus': 'expand'}}");
    Answer whole =
        Requests.solve(
            "{'supply': [3], 'demand': [1, 2], 'cost': [[4, 1]], 'shortagePenalty': [2, 2], 'options': {'method': 'north-west', 'surplus': 'ship'}}");

    assertThat(byName(shortOne.plan().balances().unmetDemand())).isEqualTo(Map.of("D1", "1"));
    assertThat(shortOne.warnings()).extracting(Warning::code).containsExactly("shortage");
    assertThat(whole.plan().balances().unmetDemand()).isEmpty();
    assertThat(whole.warnings()).isEmpty();
  }

  @Test
  void wholeNumbersNeverCountAsBalancedByRounding() {
    Answer answer =
        Requests.solve("{'supply': [1000000000000], 'demand': [1000000000001], 'cost': [[1]]}");

    assertThat(byName(answer.plan().balances().unmetDemand())).isEqualTo(Map.of("D1", "1"));
    assertThat(answer.warnings()).extracting(Warning::code).containsExactly("shortage");
  }

  @Test
  void roundingDoesNotHideAPlaceThatIsCutOff() {
    Answer answer =
        Requests.solve(
            "{'supply': [6.0000000001], 'demand': [1, 5], 'cost': [[1, null]], 'options': {'shortage': 'fail'}}");

    assertThat(answer.finding(Infeasibility.class).orElseThrow().message())
        .isEqualTo("D2 needs 5, but at most 0 can reach it.");
  }

  @Test
  void anExplanationCountsCapacitiesAndLeavesOutWhatCanBeServed() {
    Answer answer =
        Requests.solve(
            """
        {'supply': [50, 3], 'demand': [4, 6, 5], 'options': {'shortage': 'fail'},
         'cost': [[1, 1, 1], [null, 1, 1]], 'capacity': [[null, 2, 0], [null, null, null]]}
        """);

    assertThat(answer.outcome()).isEqualTo(Outcome.INFEASIBLE);
    assertThat(answer.finding(Infeasibility.class).orElseThrow().message())
        .isEqualTo("D2 and D3 need 11 together, but at most 5 can reach them.");
  }

  @Test
  void aSourceThatMustShipAndCannotIsNamed() {
    Answer answer =
        Requests.solve(
            "{'supply': [5, 2], 'demand': [4], 'cost': [[1], [null]], 'options': {'surplus': 'ship'}}");

    assertThat(answer.finding(StrandedSupply.class).orElseThrow().message())
        .isEqualTo("S2 must send 2, but at most 0 can be taken from it.");
  }

  @Test
  void deliveringComesBeforeSavingHoweverDearTheLane() {
    Answer answer =
        Requests.solve("{'supply': [1, 1], 'demand': [1, 2], 'cost': [[0, 1e90], [1e90, null]]}");

    assertThat(answer.plan().costs().total()).isEqualTo(Rational.parse("2e90"));
    assertThat(byName(answer.plan().balances().unmetDemand())).isEqualTo(Map.of("D2", "1"));
  }

  @Test
  void aCancelledSolveGivesNoResult() {
    Request request = Requests.parse(SMALL);
    History history = new History(Options.HistoryMode.AUTO);
    history.cancel();

    assertThatThrownBy(() -> Engine.solve(request.problem(), request.options(), history))
        .isInstanceOfSatisfying(
            SolveException.class, failure -> assertThat(failure.code()).isEqualTo("cancelled"));
  }

  @Test
  void anOptionThatWouldBeIgnoredIsRefused() {
    Problem problem = Requests.parse(SMALL).problem();
    Options options =
        Options.builder().alpha(Rational.HALF).optimism(Rational.ONE).start(Method.VOGEL).build();

    assertThat(Engine.check(problem, options))
        .extracting(Fault::pointer)
        .containsExactlyInAnyOrder("/options/alpha", "/options/optimism", "/options/start");
    assertThatThrownBy(() -> Engine.solve(problem, options))
        .isInstanceOf(SolveException.class)
        .hasMessageContaining("/options/alpha");
  }

  @Test
  void aQuantityMayDipBelowZeroButNotRankThere() {
    Problem problem =
        Requests.parse(SMALL).problem().toBuilder()
            .demand(List.of(Trapezoid.of(-1, 5, 6, 10), Trapezoid.of(-9, 1, 2)))
            .build();

    assertThat(Engine.check(problem, Options.DEFAULTS))
        .containsExactly(
            new Fault("/demand/1", "The demand of D2 ranks as -1.25. Give 0 or more."));
  }
}
