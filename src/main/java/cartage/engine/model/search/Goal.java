package cartage.engine.model.search;

import cartage.engine.model.stage.Schedule;
import cartage.engine.network.Stopped;
import cartage.problem.result.Answer;
import cartage.problem.result.Finding;
import java.util.List;

/** What a model wants of a plan. */
public interface Goal {
  /**
   * Finds the best plan. Throws {@link Stopped} if it cannot finish.
   *
   * @param cheapest the least total under the first objective
   */
  Answer reach(Optimum cheapest);

  /** The findings about a plan that is valid but not known to be the best. */
  List<Finding> describe(Schedule unfinished);
}
