package cartage.engine;

import cartage.engine.model.CrispModel;
import cartage.engine.model.WarmSolver;
import cartage.engine.model.Warnings;
import cartage.engine.model.goal.LeastBottleneck;
import cartage.engine.model.goal.LeastTotal;
import cartage.engine.model.objectives.Compromises;
import cartage.engine.model.search.Answers;
import cartage.engine.model.search.Goal;
import cartage.engine.model.search.Opening;
import cartage.engine.model.search.Optimum;
import cartage.engine.model.search.Search;
import cartage.engine.model.stage.Planner;
import cartage.engine.model.stage.Schedule;
import cartage.engine.model.stage.StageByStage;
import cartage.engine.model.stage.StagedModel;
import cartage.engine.network.Stopped;
import cartage.engine.network.Trace;
import cartage.engine.verify.Audit;
import cartage.problem.Method;
import cartage.problem.Options;
import cartage.problem.Problem;
import cartage.problem.result.Answer;
import cartage.problem.result.Outcome;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Solves a problem with stages, a bottleneck or several objectives, which takes many solves. */
final class Composite {
  private Composite() {}

  static boolean isNeeded(Problem problem, Options options) {
    return problem.stages() != null
        || problem.objectives().size() > 1
        || options.aggregate() == Options.Aggregate.MAX;
  }

  /** Null if the solve was stopped before it had a valid plan. The audit has yet to verify it. */
  static @Nullable Answer solve(CrispModel crisp, WarmSolver solver, Audit audit, Trace trace) {
    StagedModel model = new StagedModel(crisp, trace::stopIfDue);
    boolean exact = crisp.options().method() == Method.NETWORK_SIMPLEX;
    StageByStage byTable = new StageByStage(model, trace);
    Planner planner = exact ? Planner.EXACT : byTable;
    // A table method's history is its own.
    Trace own = exact ? trace : trace.silent();
    Opening opening = new Opening(model, audit, own);
    Goal goal = null;
    try {
      Optimum cheapest = opening.cheapest(solver);
      if (cheapest == null) {
        return new Answer(
            Outcome.INFEASIBLE,
            null,
            null,
            null,
            null,
            List.of(Objects.requireNonNull(opening.obstacle())),
            List.of());
      }
      goal = goal(Objects.requireNonNull(opening.search()), planner, own);
      Answer answer = goal.reach(cheapest);
      return byTable.finished() || answer.outcome() == Outcome.OPTIMAL
          ? answer
          : answer.with(Warnings.TIME_LIMIT);
    } catch (Stopped late) {
      Search search = opening.search();
      if (search == null || !exact) {
        return null;
      }
      Schedule incumbent = search.incumbent();
      return Answers.unfinished(
          search,
          incumbent,
          (goal == null ? goal(search, planner, own) : goal).describe(incumbent));
    }
  }

  private static Goal goal(Search search, Planner planner, Trace trace) {
    if (search.model().objectives() > 1) {
      return new Compromises(search, planner, trace);
    }
    return search.model().whole().options().aggregate() == Options.Aggregate.MAX
        ? new LeastBottleneck(search, planner, trace)
        : new LeastTotal(search, planner);
  }
}
