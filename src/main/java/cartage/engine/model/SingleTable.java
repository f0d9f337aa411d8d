package cartage.engine.model;

import cartage.engine.network.Flow;
import cartage.engine.network.Trace;
import cartage.engine.simplex.Solution;
import cartage.engine.tableau.TablePlan;
import cartage.engine.tableau.TableSolver;
import cartage.engine.verify.Claim;
import cartage.number.Rational;
import cartage.problem.Method;
import cartage.problem.Options;
import cartage.problem.PapersSetting;
import cartage.problem.Problem;
import cartage.problem.result.Answer;
import cartage.problem.result.Finding;
import cartage.problem.result.Outcome;
import cartage.problem.result.Plan;
import cartage.problem.result.Prices;
import cartage.problem.result.Warning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves a problem of one stage and one summed objective. */
public final class SingleTable {
  private SingleTable() {}

  /** Null if the solve was stopped before it had a valid plan. */
  public static @Nullable Claim solve(CrispModel model, WarmSolver solver, Trace trace) {
    Method method = model.options().method();
    // Behind any other method the exact solver runs unseen, for the optimum and its proof.
    Solution solution =
        solver.solve(model.network(), method == Method.NETWORK_SIMPLEX ? trace : trace.silent());
    Claim exact = claim(model, solution.flows(), solution.prices());
    if (method == Method.GIVEN) {
      return new GivenAudit(model, exact).claim(trace);
    }
    if (exact == null || exact.answer().outcome() == Outcome.INFEASIBLE) {
      return exact;
    }
    if (method == Method.NETWORK_SIMPLEX) {
      return FuzzyAllocations.added(model, exact);
    }
    return solution.prices() == null ? null : byTable(model, exact, solution.flows(), trace);
  }

  private static @Nullable Claim byTable(
      CrispModel model, Claim exact, List<Flow> optimum, Trace trace) {
    Problem problem = model.problem();
    TableSolver solver = AnyTable.solverFor(model).knowing(optimum, model.dust());
    List<Warning> warnings = new ArrayList<>();
    boolean carriesFuzzy = PapersSetting.holds(problem, model.options());
    if (model.options().start() == Method.GIVEN) {
      GivenAudit audit = new GivenAudit(model, exact);
      audit.warnIfNoStart(warnings);
      solver.from(audit.plan().onOpenLanes(carriesFuzzy));
      carriesFuzzy &= audit.plan().isFuzzy();
    }
    if (carriesFuzzy) {
      solver.withFuzzyAmounts(
          FuzzyAllocations.outlines(problem.supply()), FuzzyAllocations.outlines(problem.demand()));
    }
    TablePlan plan =
        AnyTable.hasFixedAmounts(model.options())
            ? solver.solve(trace)
            : AnyTable.solve(model, optimum, carriesFuzzy, trace);
    if (plan == null) {
      return null;
    }
    return FuzzyAllocations.added(
        model,
        Judgement.of(model, exact, plan.flows(), plan.finished(), warnings),
        plan.fuzzyQuantities());
  }

  /** What the exact solver's flows amount to. They have no prices if it was stopped. */
  static @Nullable Claim claim(CrispModel model, List<Flow> flows, @Nullable Prices prices) {
    BlockageSearch search = new BlockageSearch(model.network(), flows);
    Blockage stranded = search.strandedSources();
    if (stranded == null) {
      return null;
    }
    if (!stranded.places().isEmpty()) {
      return infeasible(stranded.asStrandedSources());
    }
    Blockage starved =
        model.network().shortagePenalty() == null ? search.starvedDestinations() : Blockage.NONE;
    if (starved == null) {
      return null;
    }
    if (model.options().shortage() == Options.Shortage.FAIL
        && starved.shortfall().isAbove(model.dust())) {
      return infeasible(starved.asStarvedDestinations());
    }
    Plan plan = Plans.of(model, flows);
    List<Warning> warnings = Warnings.about(model, plan, starved);
    if (prices == null) {
      warnings.add(Warnings.TIME_LIMIT);
      return new Claim(
          new Answer(Outcome.FEASIBLE, plan, null, null, null, List.of(), warnings),
          starved.places(),
          null);
    }
    Rational optimum = plan.costs().totalWithPenalty();
    return new Claim(
        new Answer(Outcome.OPTIMAL, plan, optimum, Rational.ZERO, prices, List.of(), warnings),
        starved.places(),
        null);
  }

  private static Claim infeasible(Finding reason) {
    return new Claim(
        new Answer(Outcome.INFEASIBLE, null, null, null, null, List.of(reason), List.of()),
        List.of(),
        null);
  }
}
