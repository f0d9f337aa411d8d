package cartage.engine;

import cartage.engine.model.CrispModel;
import cartage.engine.model.SingleTable;
import cartage.engine.network.Trace;
import cartage.engine.rules.Rules;
import cartage.engine.verify.Claim;
import cartage.engine.verify.Refutation;
import cartage.engine.verify.Verifier;
import cartage.problem.Fault;
import cartage.problem.Options;
import cartage.problem.Problem;
import cartage.problem.result.Result;
import cartage.problem.step.StepListener;
import java.util.List;
import java.util.Objects;

/** Solves a problem and has the answer verified. It keeps no state, so any thread may call it. */
public final class Engine {
  private Engine() {}

  /** Why this problem cannot be solved with these options; empty if it can. */
  public static List<Fault> check(Problem problem, Options options) {
    return Rules.faults(problem, options);
  }

  /** Solves without keeping the steps. */
  public static Result solve(Problem problem, Options options) {
    return solve(problem, options, StepListener.NONE);
  }

  /**
   * Solves, telling the listener of each step.
   *
   * @throws SolveException if {@link #check} finds a fault, the listener cancels, time runs out
   *     before there is a plan, or the answer fails verification
   */
  public static Result solve(Problem problem, Options options, StepListener listener) {
    Trace trace =
        new Trace(
            listener, Objects.requireNonNullElse(options.timeLimit(), Options.DEFAULT_TIME_LIMIT));
    List<Fault> faults = check(problem, options);
    if (!faults.isEmpty()) {
      throw SolveException.invalid(faults);
    }
    Claim claim = SingleTable.solve(CrispModel.of(problem, options), trace);
    if (listener.isCancelled()) {
      throw SolveException.cancelled();
    }
    if (claim == null) {
      throw SolveException.outOfTime();
    }
    try {
      Verifier.verify(problem, options, claim);
    } catch (Refutation refutation) {
      throw SolveException.unverified(refutation);
    }
    return new Result(
        claim.answer(), options.method(), options.ranking(), trace.steps(), trace.elapsed());
  }
}
