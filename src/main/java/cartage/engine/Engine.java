package cartage.engine;

import cartage.engine.analysis.PlanChanges;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.engine.pipeline.Pipeline;
import cartage.engine.pipeline.PlainTableAnswer;
import cartage.engine.solver.WarmSolver;
import cartage.engine.solver.program.ProgramSolver;
import cartage.engine.validation.NetworkWarnings;
import cartage.engine.validation.Validation;
import cartage.engine.verify.VerificationFailure;
import cartage.engine.verify.Verifier;
import cartage.number.wide.ArithmeticMeter;
import cartage.problem.Fault;
import cartage.problem.Instance;
import cartage.problem.Network;
import cartage.problem.OptionCatalog;
import cartage.problem.Options;
import cartage.problem.PlainTable;
import cartage.problem.Problem;
import cartage.problem.change.Baseline;
import cartage.problem.result.Answer;
import cartage.problem.result.PlanChange;
import cartage.problem.result.Proof;
import cartage.problem.result.Result;
import cartage.problem.result.Warning;
import cartage.problem.step.StepListener;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves a problem and has the answer verified. It keeps no state, so any thread may call it. */
public final class Engine {
  private Engine() {}

  /** Why this problem cannot be solved with these options; empty if it can. */
  public static List<Fault> check(Problem problem, Options options) {
    return Validation.faults(problem, options);
  }

  /** Why this table or network cannot be solved with these options; empty if it can. */
  public static List<Fault> check(Instance instance, Options options) {
    return Validation.faults(instance, options);
  }

  /** Solves a table or a network without keeping the steps. */
  public static Result solve(Instance instance, Options options) {
    return solve(instance, options, StepListener.NONE);
  }

  /** Solves a table or a network. It fails as the solve of a table does. */
  public static Result solve(Instance instance, Options options, StepListener listener) {
    return run(instance, options, null, listener);
  }

  /** Solves a changed table or network from where the solve of the original ended. */
  public static Result whatIf(
      Instance changed, Options options, byte[] baseline, StepListener listener) {
    return run(changed, options, Baseline.fromBytes(baseline), listener);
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
    return run(problem, options, null, listener);
  }

  /** What to keep of a result so that a {@link #whatIf} can start from it. */
  public static byte[] baseline(Result result) {
    return Baseline.of(result.answer().plan(), result.warmStart()).toBytes();
  }

  /**
   * Solves a changed problem from where the solve of the original ended, and adds a {@link
   * PlanChange} to the answer. It fails as {@link #solve} does.
   *
   * @param changed a problem with the same places as the original
   * @param baseline what {@link #baseline} gave for the original
   */
  public static Result whatIf(
      Problem changed, Options options, byte[] baseline, StepListener listener) {
    return run(changed, options, Baseline.fromBytes(baseline), listener);
  }

  private static Result run(
      Instance instance, Options options, @Nullable Baseline baseline, StepListener listener) {
    Duration limit = options.get(OptionCatalog.TIME_LIMIT);
    SolveContext context = new SolveContext(listener, limit);
    try (ArithmeticMeter unused = ArithmeticMeter.start(new HardStop(listener, context, limit))) {
      return run(instance, options, baseline, listener, context);
    }
  }

  private static Result run(
      Instance instance,
      Options options,
      @Nullable Baseline baseline,
      StepListener listener,
      SolveContext context) {
    List<Fault> faults = check(instance, options);
    if (!faults.isEmpty()) {
      throw SolveException.invalid(faults);
    }
    WarmSolver kernel = baseline == null ? new WarmSolver() : new WarmSolver(baseline.warmStart());
    Verified verified;
    try {
      verified = verified(instance, options, baseline, kernel, context);
    } catch (SolveStopped whileReading) {
      verified = null;
    } catch (ProgramSolver.Failure failure) {
      throw SolveException.solverFailed(failure);
    } catch (VerificationFailure failure) {
      throw SolveException.unverified(failure);
    }
    if (listener.isCancelled()) {
      throw SolveException.cancelled();
    }
    if (verified == null) {
      throw SolveException.outOfTime();
    }
    return new Result(
        withWarnings(instance, verified.answer()),
        options.method(),
        options.ranking(),
        context.steps(),
        context.elapsed(),
        kernel.warmStart(),
        verified.proof());
  }

  /** An answer that the verifier has confirmed. */
  private record Verified(Answer answer, Proof proof) {}

  /** Null if the solve was stopped before it had a valid plan. */
  private static @Nullable Verified verified(
      Instance instance,
      Options options,
      @Nullable Baseline baseline,
      WarmSolver kernel,
      SolveContext context) {
    PlainTable plain =
        instance instanceof Network network ? Validation.requiredTable(network, options) : null;
    Instance solved = plain == null ? instance : plain.table();
    Verifier verifier = new Verifier(solved, options, context::stopIfDue);
    Answer answer = Pipeline.solve(solved, options, kernel, verifier, context);
    if (answer == null) {
      return null;
    }
    Proof proof = verifier.verify(answer);
    if (plain != null) {
      answer = PlainTableAnswer.inNetwork(plain, answer);
    }
    if (baseline != null) {
      answer = answer.with(PlanChanges.since(baseline, instance, answer.plan()));
      Verifier.verifyChange(instance, baseline, answer);
    }
    return new Verified(answer, proof);
  }

  private static Answer withWarnings(Instance instance, Answer answer) {
    Answer warned = answer;
    if (instance instanceof Network network) {
      for (Warning warning : NetworkWarnings.of(network)) {
        warned = warned.with(warning);
      }
    }
    return warned;
  }
}
