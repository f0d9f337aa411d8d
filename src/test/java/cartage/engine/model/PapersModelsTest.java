package cartage.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.engine.Engine;
import cartage.engine.Requests;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Method;
import cartage.problem.Options;
import cartage.problem.Problem;
import cartage.problem.Request;
import cartage.problem.result.Answer;
import cartage.problem.result.Tradeoff;
import cartage.problem.step.History;
import cartage.problem.step.NumberedStep;
import cartage.problem.step.Scope;
import cartage.problem.step.Step;
import cartage.problem.step.StepKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The procedures of Rani and of Sudhakar, step by step. */
class PapersModelsTest {
  private final History history = new History(Options.HistoryMode.FULL);

  private Answer solve(Problem problem, Options options) {
    return Engine.solve(problem, options, history).answer();
  }

  private static Request example(String name) throws IOException {
    return Requests.parse(Files.readString(Path.of("examples", name)).replace("'", ""));
  }

  private List<String> told(StepKind kind) {
    return history.steps().stream()
        .map(NumberedStep::step)
        .filter(step -> step.kind() == kind)
        .map(Step::description)
        .toList();
  }

  private List<Scope> scopesOf(StepKind kind) {
    return history.steps().stream()
        .filter(one -> one.step().kind() == kind)
        .map(NumberedStep::scope)
        .distinct()
        .toList();
  }

  @Test
  void ranisStepsAddTheDummiesReadTheDualsAndFoldBack() throws IOException {
    Answer answer =
        solve(
            example("rani.json").problem(),
            Options.builder().surplus(Options.Surplus.EXPAND).method(Method.MODI).build());

    assertThat(told(StepKind.BALANCE))
        .singleElement()
        .asString()
        .contains("source of 32", "destination of 33");
    assertThat(told(StepKind.PRICE))
        .singleElement()
        .asString()
        .contains("u: S1 2, S2 1, S3 0, and v: D1 1, D2 0, D3 1");
    assertThat(told(StepKind.FOLD))
        .containsExactly(
            "Fold the 4 on S1 to dummy back onto S1 to D2.",
            "Fold the 3 on dummy to D1 back onto S3 to D1.");
    assertThat(answer.plan().costs().total()).isEqualTo(Rational.of(68));
    assertThat(answer.plan().shipments()).allMatch(shipment -> shipment.fuzzyQuantity() != null);
  }

  @Test
  void zeroSuffixRunsStageByStageForEachObjectiveAtSudhakarsAmounts() throws IOException {
    Problem crisp =
        example("sudhakar.json").problem().toBuilder()
            .supply(LongStream.of(6, 8, 7, 7).mapToObj(Trapezoid::of).toList())
            .demand(LongStream.of(3, 5, 5, 6, 4, 5).mapToObj(Trapezoid::of).toList())
            .build();
    Answer answer =
        solve(
            crisp,
            Options.builder()
                .method(Method.ZERO_SUFFIX)
                .compromise(Options.Compromise.SEPARATE)
                .build());

    assertThat(answer.finding(Tradeoff.class).orElseThrow().objectives())
        .extracting(entry -> entry.stageCosts().toString())
        .containsExactly("[75, 83]", "[43, 55]");
    assertThat(answer.gap()).isEqualTo(Rational.ONE);
    assertThat(scopesOf(StepKind.ALLOCATE))
        .containsExactly(
            new Scope(1, "cost", null),
            new Scope(2, "cost", null),
            new Scope(1, "time", null),
            new Scope(2, "time", null));
  }

  @Test
  void sudhakarsWholeProcedureIsOneRequestInWhichTheExactSolverFixesTheAmounts()
      throws IOException {
    Request request = example("sudhakar.json");
    Answer answer = solve(request.problem(), request.options());

    assertThat(scopesOf(StepKind.PREPARE))
        .containsExactly(new Scope(null, "cost", null), new Scope(null, "time", null));
    assertThat(answer.finding(Tradeoff.class).orElseThrow().objectives())
        .allMatch(
            entry ->
                entry.plan().balances().unmetDemand().isEmpty() && entry.stageCosts().size() == 2);
    try (DirectLp lp = Trials.lp(request)) {
      Trials.assertNear(answer.optimalCost(), lp.minimise(lp.objective(0)));
    }
  }

  @Test
  void aFirstStageThatWouldBlockTheSecondIsDoneAgainAndTheHistorySaysSo() {
    Request request =
        Requests.parse(
            "{'supply':[1,1],'demand':[1,1],'cost':[[1,1],[9,null]],'stages':{'firstDemand':[1,0]},'options':{'method':'north-west'}}");

    assertThat(solve(request.problem(), request.options()).plan().balances().unmetDemand())
        .isEmpty();
    assertThat(told(StepKind.PREPARE))
        .singleElement()
        .asString()
        .contains("would block the second", "S1 0, S2 1");
  }

  @Test
  void theExactSolversStepsAreLabelledWithTheirStageObjectiveOrLevel() throws IOException {
    solve(example("sudhakar.json").problem(), Options.DEFAULTS);
    assertThat(scopesOf(StepKind.ALLOCATE))
        .containsExactlyInAnyOrder(
            new Scope(1, "cost", null),
            new Scope(2, "cost", null),
            new Scope(1, "time", null),
            new Scope(2, "time", null));

    solve(
        example("rani.json").problem(),
        Options.builder().costRange(List.of(Rational.ZERO, Rational.HALF)).build());
    assertThat(scopesOf(StepKind.PROBE))
        .extracting(Scope::alpha)
        .endsWith(Rational.ZERO, Rational.HALF);
  }
}
