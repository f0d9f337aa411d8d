package cartage.engine;

import cartage.engine.rules.Rules;
import cartage.problem.Fault;
import cartage.problem.Options;
import cartage.problem.Problem;
import java.util.List;

/** Solves a problem and has the answer verified. It keeps no state, so any thread may call it. */
public final class Engine {
  private Engine() {}

  /** Why this problem cannot be solved with these options; empty if it can. */
  public static List<Fault> check(Problem problem, Options options) {
    return Rules.faults(problem, options);
  }
}
