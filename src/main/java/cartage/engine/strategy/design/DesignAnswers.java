package cartage.engine.strategy.design;

import cartage.engine.certificate.Certificate;
import cartage.engine.certificate.FeasibleFlow;
import cartage.engine.certificate.ReportedBound;
import cartage.engine.formulation.Warnings;
import cartage.engine.formulation.design.Design;
import cartage.engine.formulation.design.DesignPlans;
import cartage.engine.formulation.design.DesignProgram;
import cartage.engine.formulation.design.DesignSolution;
import cartage.engine.formulation.network.NetworkFormulation;
import cartage.engine.solver.program.ProgramSolver;
import cartage.engine.strategy.Answers;
import cartage.number.Rational;
import cartage.problem.result.Answer;
import cartage.problem.result.BestBound;
import cartage.problem.result.Finding;
import cartage.problem.result.FlowTolerance;
import cartage.problem.result.Outcome;
import cartage.problem.result.Plan;
import cartage.problem.result.UnboundedLoop;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sets a design's best plan beside what the outside solver reported, and claims no more than that
 * bears.
 *
 * @param loopsPay whether the relaxation has a loop that pays without limit, and so is no bound
 */
record DesignAnswers(
    DesignSolution relaxed,
    @Nullable String whyShort,
    boolean loopsPay,
    Consumer<Certificate> certificates) {

  /** A solver's feasibility tolerance. It can put a bound this far on the wrong side. */
  private static final double TOLERANCE = 1e-6;

  /**
   * Beside a cost so many times the objective, a solver's rounding errors pass one part in 10⁹ of
   * it.
   */
  private static final double WIDEST_COST = 1e7;

  /** Beside an amount so many times larger, another is within the solver's tolerance of nothing. */
  private static final double WIDEST_AMOUNT = 1e9;

  private static final int BOUND_DIGITS = 12;

  /** Whether an exact value is a solver's bound, as far as the solver can tell. */
  static boolean meets(Rational value, double bound) {
    return Math.abs(value.doubleValue() - bound) <= TOLERANCE * Math.abs(value.doubleValue());
  }

  static boolean hasWideAmounts(Design design) {
    DoubleSummaryStatistics demands = design.demandSizes();
    return demands.getCount() > 0 && demands.getMax() > WIDEST_AMOUNT * demands.getMin();
  }

  static ProgramSolver.Failure tooWide() {
    return new ProgramSolver.Failure(
        "The outside solver's answer does not hold in exact arithmetic, which happens when amounts differ too much in size, or by too little. Round the amounts to fewer digits, and leave out the smallest demands or measure them in a unit of their own.",
        null);
  }

  /**
   * For a plan that leaves the least unmet.
   *
   * @param floor the Lagrangian bound, which a stopped search may not have reached
   */
  Answer bounded(
      DesignSolution best, DesignProgram program, ProgramSolver.Report report, double floor) {
    Rational objective = best.objective();
    DoubleSummaryStatistics costs = program.costSizes();
    double size =
        Math.max(Math.abs(objective.doubleValue()), costs.getCount() == 0 ? 1 : costs.getMin());
    boolean refuted =
        report.ending() == ProgramSolver.Ending.INFEASIBLE
            || report.ending() == ProgramSolver.Ending.UNBOUNDED
            || report.bound() > objective.doubleValue() + TOLERANCE * size;
    boolean reliable =
        !refuted
            && program.holdsOptimum()
            && costs.getMax() <= WIDEST_COST * size
            && !hasWideAmounts(best.design());
    // Our own bounds are true ones, so they stand in for one that is weaker or cannot be trusted.
    boolean finished = reliable && report.ending() == ProgramSolver.Ending.SOLVED;
    Rational own =
        best.unmet().equals(relaxed.unmet()) && !loopsPay
            ? ownBound(finished ? Double.NEGATIVE_INFINITY : floor)
            : null;
    Rational reported =
        reliable && Double.isFinite(report.bound())
            ? rounded(report.bound(), RoundingMode.HALF_EVEN)
            : null;
    boolean isOwn = reported == null || (own != null && own.isAbove(reported));
    Rational bound = isOwn ? own : reported;
    certificates.accept(new ReportedBound.OnShortage(best.unmet()));
    if (bound == null) {
      return unproved(best, report.ending());
    }
    boolean optimal =
        !objective.minus(bound).isAbove(objective.abs().times(Answers.OPTIMAL_WITHIN))
            || (reliable
                && objective.isZero()
                && meets(Rational.of(new BigDecimal(size)), size + report.bound()));
    certificates.accept(new ReportedBound.OnCost(optimal ? objective : bound));
    if (optimal) {
      return of(best, Outcome.OPTIMAL, objective, Rational.ZERO);
    }
    Answer answer =
        of(best, Outcome.FEASIBLE, null, objective.minus(bound)).with(new BestBound(bound));
    if (!reliable) {
      return answer.with(DesignNotes.UNRELIABLE);
    }
    if (report.ending() == ProgramSolver.Ending.STOPPED) {
      return answer.with(isOwn ? DesignNotes.OWN_BOUND : Warnings.TIME_LIMIT);
    }
    double allowed = (best.design().options().gapLimit().doubleValue() + TOLERANCE) * size;
    return objective.minus(bound).doubleValue() > allowed
        ? answer.with(DesignNotes.NEAR_MISS)
        : answer;
  }

  private Rational ownBound(double floor) {
    Design design = relaxed.design();
    Rational ofFlows =
        relaxed.objectiveOfFlows().plus(design.sites().settledCost(design.ranking()));
    return Double.isFinite(floor) ? ofFlows.max(rounded(floor, RoundingMode.FLOOR)) : ofFlows;
  }

  private static Rational rounded(double bound, RoundingMode mode) {
    return Rational.of(new BigDecimal(bound).round(new MathContext(BOUND_DIGITS, mode)));
  }

  /** For a valid plan with no bound. */
  Answer unproved(DesignSolution best, ProgramSolver.Ending ending) {
    return of(best, Outcome.FEASIBLE, null, null)
        .with(
            ending == ProgramSolver.Ending.STOPPED ? Warnings.TIME_LIMIT : DesignNotes.UNRELIABLE);
  }

  /** For a plan to which the loop can be added. */
  Answer unbounded(DesignSolution some, UnboundedLoop loop) {
    if (!some.overrun().isZero()) {
      throw tooWide();
    }
    certificates.accept(new FeasibleFlow(DesignPlans.of(some)));
    return Answers.without(Outcome.UNBOUNDED, loop);
  }

  private Answer of(
      DesignSolution best, Outcome outcome, @Nullable Rational optimum, @Nullable Rational gap) {
    Design design = best.design();
    Plan plan = DesignPlans.of(best);
    List<Finding> findings =
        new ArrayList<>(DesignPlans.openPlaces(design.network(), design.sites(), best.open()));
    Rational overrun = best.overrun();
    if (!overrun.isZero()) {
      findings.add(new FlowTolerance(overrun));
    }

    return new Answer(
        outcome,
        plan,
        optimum,
        gap,
        null,
        findings,
        Warnings.about(plan, design.residual(), whyUnmet(best, optimum != null || gap != null)));
  }

  private String whyUnmet(DesignSolution best, boolean isLeast) {
    if (best.unmet().isZero()) {
      return NetworkFormulation.WHY_FORGONE;
    }
    if (whyShort != null && best.unmet().equals(relaxed.unmet())) {
      return whyShort;
    }
    return isLeast
        ? "No plan delivers more within the shared capacities, the counts of open places, single sourcing and the minimum loads."
        : "A plan that delivers more may exist.";
  }
}
