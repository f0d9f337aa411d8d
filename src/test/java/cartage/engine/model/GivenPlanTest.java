package cartage.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.engine.Engine;
import cartage.engine.Requests;
import cartage.number.Rational;
import cartage.problem.Options;
import cartage.problem.Request;
import cartage.problem.result.Answer;
import cartage.problem.result.Outcome;
import cartage.problem.result.Violations;
import cartage.problem.result.Warning;
import cartage.problem.step.History;
import cartage.problem.step.NumberedStep;
import cartage.problem.step.StepKind;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GivenPlanTest {
  private static final String TABLE =
      "'supply': [5, 6], 'demand': [4, 6], 'cost': [[1, 2], [3, 5]]";

  /** Shipments are written as "11:4 22:6", for 4 from S1 to D1 and 6 from S2 to D2. */
  private static String request(String table, String options, String shipments) {
    String plan =
        shipments
            .replaceAll("(\\d)(\\d):(\\S+)", "{'from': 'S$1', 'to': 'D$2', 'quantity': $3},")
            .replaceAll(",$", "");
    return "{%s, 'plan': [%s], 'options': {%s}}".formatted(table, plan, options);
  }

  private static Answer check(String table, String moreOptions, String shipments) {
    return Requests.solve(request(table, "'method': 'given'" + moreOptions, shipments));
  }

  private static List<String> broken(Answer answer) {
    return answer.finding(Violations.class).orElseThrow().broken().stream()
        .map(violation -> violation.code().id() + ": " + violation.message())
        .toList();
  }

  @Test
  void aValidPlanIsCostedWithItsLinesForOneLaneAddedUp() {
    Answer answer = check(TABLE, "", "22:2 11:4 12:1 22:3 21:0");
    assertThat(broken(answer)).isEmpty();
    assertThat(answer.outcome()).isEqualTo(Outcome.FEASIBLE);
    assertThat(answer.plan().shipments())
        .extracting(shipment -> shipment.quantity().toString())
        .containsExactly("4", "1", "5");
    assertThat(answer.gap()).isEqualTo(Rational.of(31 - 27));
  }

  @Test
  void everyBrokenLimitIsNamedAndTheCostsAreStillGiven() {
    Answer answer =
        check(
            "'supply': [5, 6], 'demand': [4, 6], 'cost': [[1, 2], [null, 5]], 'capacity': [[null, 3], [null, null]]",
            ", 'wholeUnits': true",
            "12:6.5 21:1");
    assertThat(broken(answer))
        .containsExactly(
            "capacity-exceeded: S1 to D2 carries 6.5, above its capacity of 3.",
            "not-whole: S1 to D2 carries 6.5, which is not a whole number.",
            "closed-lane: S2 to D1 carries 1, but the lane is closed.",
            "supply-exceeded: S1 sends 6.5, but has only 5.",
            "demand-unmet: D1 receives 1, but needs 4.",
            "demand-exceeded: D2 receives 6.5, but wants only 6.");
    assertThat(answer.outcome()).isEqualTo(Outcome.INVALID);
    assertThat(answer.plan().costs().total()).isEqualTo(Rational.of(13));
    assertThat(answer.optimalCost()).isEqualTo(Rational.of(31));
    assertThat(answer.gap()).isNull();
  }

  @Test
  void theModelDecidesWhatIsALimit() {
    assertThat(broken(check(TABLE, ", 'surplus': 'ship'", "12:5 21:4 22:1")))
        .containsExactly("supply-unsent: S2 sends 5, but must send 6.");
    assertThat(broken(check(TABLE, ", 'surplus': 'expand'", "12:9 21:6"))).isEmpty();
    assertThat(check(TABLE + ", 'shortagePenalty': [9, 9]", "", "").gap())
        .isEqualTo(Rational.of(90 - 27));
  }

  @Test
  void onlyAShortageThatCannotBeAvoidedIsExcused() {
    String scarce = "'supply': [5], 'demand': [4, 6], 'cost': [[1, 2]]";
    assertThat(check(scarce, "", "12:5").gap()).isEqualTo(Rational.of(4));
    assertThat(broken(check(scarce, "", "11:4")))
        .containsExactly(
            "demand-unmet: D2 receives 0, but needs 6. The plan leaves more unmet in all than the 5 that cannot be delivered.");
    Answer forbidden = check(scarce, ", 'shortage': 'fail'", "11:4 12:1");
    assertThat(forbidden.outcome()).isEqualTo(Outcome.INVALID);
    assertThat(forbidden.optimalCost()).isNull();
  }

  @Test
  void onePartInABillionIsAllowedAndNoMore() {
    Answer within = check(TABLE, "", "12:5.000000004 21:3.999999997 22:1");
    assertThat(within.outcome()).isEqualTo(Outcome.OPTIMAL);
    assertThat(within.plan().balances().unmetDemand()).isEmpty();
    assertThat(broken(check(TABLE, "", "12:5.000000006 21:4 22:0.999999994")))
        .containsExactly("supply-exceeded: S1 sends 5.000000006, but has only 5.");
  }

  @Test
  void roundingOnAVeryDearLaneDoesNotHideALoss() {
    String table =
        "'supply': [1, 1, 1], 'demand': [1, 1, 1], 'cost': [[1e32, null, null], [null, 1, 2], [null, 2, 1]]";
    assertThat(check(table, "", "11:0.9999999999 23:1 32:1").gap()).isEqualTo(Rational.of(2));
  }

  @Test
  void aWholeUnitAmongTrillionsIsNotRounding() {
    assertThat(
            check(
                    "'supply': [2e12, 2e12], 'demand': [3e12], 'cost': [[1], [2]]",
                    "",
                    "11:1999999999999 21:1000000000001")
                .gap())
        .isEqualTo(Rational.ONE);
  }

  @Test
  void aPrintedOptimumMayShareOutAShortageInAnyWay() {
    String table = "'supply': [10], 'demand': [10, 10, 10], 'cost': [[1, 1, 1]]";
    assertThat(
            check(table, "", "11:3.3333333333333334 12:3.3333333333333334 13:3.3333333333333334")
                .outcome())
        .isEqualTo(Outcome.OPTIMAL);
  }

  @Test
  void aGivenStartIsTheFirstPlanOfTheHistory() {
    Request request =
        Requests.parse(request(TABLE, "'method': 'modi', 'start': 'given'", "11:2 12:3 21:2 22:3"));
    History history = new History(Options.HistoryMode.AUTO);
    Answer answer = Engine.solve(request.problem(), request.options(), history).answer();
    assertThat(history.steps())
        .map(NumberedStep::step)
        .filteredOn(step -> step.kind() == StepKind.ALLOCATE)
        .extracting(step -> step.lane() + " " + step.quantity())
        .containsExactly("S1 to D1 2", "S1 to D2 3", "S2 to D1 2", "S2 to D2 3", "S2 to dummy 1");
    assertThat(answer.plan().costs().total()).isEqualTo(Rational.of(27));
    assertThat(answer.warnings()).isEmpty();
  }

  @Test
  void aPlanIsCheckedEvenIfTimeRunsOutBeforeTheOptimum() {
    List<Integer> line = IntStream.rangeClosed(1, 100).boxed().toList();
    String table =
        "'supply': %s, 'demand': %s, 'cost': %s, 'shortagePenalty': %s"
            .formatted(line, line, Collections.nCopies(100, line), Collections.nCopies(100, 500));
    Request request = Requests.parse(request(table, "'method': 'given'", "11:1"));
    Answer answer =
        Engine.solve(
                request.problem(),
                request.options().toBuilder().timeLimit(Duration.ofNanos(1)).build())
            .answer();
    assertThat(answer.outcome()).isEqualTo(Outcome.FEASIBLE);
    assertThat(answer.optimalCost()).isNull();
    assertThat(answer.warnings()).extracting(Warning::code).contains(Warning.TIME_LIMIT);
  }
}
