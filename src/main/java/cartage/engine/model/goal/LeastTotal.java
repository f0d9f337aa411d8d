package cartage.engine.model.goal;

import cartage.engine.model.search.Answers;
import cartage.engine.model.search.Goal;
import cartage.engine.model.search.Optimum;
import cartage.engine.model.search.Search;
import cartage.engine.model.stage.Planner;
import cartage.engine.model.stage.Schedule;
import cartage.engine.model.stage.StagedModel;
import cartage.number.Rational;
import cartage.problem.result.Answer;
import cartage.problem.result.Finding;
import java.util.List;

/** Minimises the sum of both stages, with any shortage penalty. */
public record LeastTotal(Search search, Planner planner) implements Goal {
  @Override
  public Answer reach(Optimum cheapest) {
    StagedModel model = search.model();
    Schedule best = search.confirmed(cheapest).schedule();
    Schedule schedule = planner.plan(0, stage -> model.table(stage, 0).network().lanes(), best);
    Rational optimum = model.plan(best, 0).costs().totalWithPenalty();
    Rational gap = model.plan(schedule, 0).costs().totalWithPenalty().minus(optimum);
    return Answers.judged(search, schedule, gap.isZero(), optimum, gap, List.of());
  }

  @Override
  public List<Finding> describe(Schedule unfinished) {
    return List.of();
  }
}
