package cartage.engine.strategy.design;

import cartage.engine.flow.SolveContext;
import cartage.engine.formulation.design.DesignSolution;
import cartage.engine.solver.program.ProgramSolver;
import cartage.number.Rational;
import cartage.problem.step.Step;
import cartage.problem.step.StepKind;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best valid solution so far. It tells the history of each improvement, and the listener of
 * each bound.
 */
final class Incumbent implements ProgramSolver.Observer {
  /** A solver's own figures are shown with no more digits than can be trusted. */
  private static final int DIGITS = 10;

  private final SolveContext context;
  private @Nullable DesignSolution best;
  private Rational leastUnmet = Rational.ZERO;
  private @Nullable Rational shown;
  private @Nullable Rational bound;
  private double floor = Double.NEGATIVE_INFINITY;

  Incumbent(SolveContext context) {
    this.context = context;
  }

  @Nullable DesignSolution best() {
    return best;
  }

  /** From now on, solutions that leave no more than this unmet differ only in their cost. */
  void settleFor(Rational unmet) {
    leastUnmet = unmet;
  }

  /** Whether there is a solution that leaves no more unmet than was settled for. */
  boolean deliversEnough() {
    return best != null && excess(best).isZero();
  }

  private Rational excess(DesignSolution solution) {
    return solution.unmet().minus(leastUnmet).max(Rational.ZERO);
  }

  /** Keeps a valid solution if it is better. The finder is named in the step. */
  void offer(DesignSolution solution, String finder) {
    if (best != null
        && Comparator.comparing(this::excess)
                .thenComparing(DesignSolution::objective)
                .compare(solution, best)
            >= 0) {
      return;
    }
    boolean deliversMore = best != null && excess(solution).isBelow(excess(best));
    best = solution;
    if (deliversMore || isNews(solution.objective())) {
      show(solution.objective(), finder);
    }
  }

  /** Takes a bound that the outside solver may be slow to reach. */
  void atLeast(double least) {
    floor = least;
    onProgress(Double.POSITIVE_INFINITY, least);
  }

  /** The greatest bound that it was told of by {@link #atLeast}, or minus infinity. */
  double floor() {
    return floor;
  }

  /** Takes back the outside solver's figure, which was of no valid plan. */
  void retract() {
    shown = best == null ? null : best.objective();
    tellBounds();
  }

  private void tellBounds() {
    context.bounds(shown, shown == null || bound == null ? bound : bound.min(shown));
  }

  private boolean isNews(Rational objective) {
    return shown == null || objective.round(DIGITS).isBelow(shown.round(DIGITS));
  }

  private void show(Rational objective, String finder) {
    shown = objective;
    Rational least = bound == null ? null : bound.min(objective);
    context.step(
        () ->
            new Step(
                StepKind.IMPROVE,
                "%s finds a plan of %s.%s"
                    .formatted(
                        finder,
                        objective,
                        least == null ? "" : " None is below %s.".formatted(least)),
                null,
                null,
                objective,
                List.of()));
    context.bounds(objective, least);
  }

  @Override
  public void onProgress(double objective, double least) {
    if (Double.isFinite(Math.max(floor, least))) {
      bound = rounded(Math.max(floor, least));
    }
    if (Double.isFinite(objective) && isNews(rounded(objective))) {
      show(rounded(objective), "The outside solver");
    }
    tellBounds();
  }

  private static Rational rounded(double value) {
    return Rational.of(BigDecimal.valueOf(value)).round(DIGITS);
  }

  @Override
  public boolean mustStop() {
    return context.mustStop();
  }
}
