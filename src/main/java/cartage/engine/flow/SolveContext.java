package cartage.engine.flow;

import cartage.number.Rational;
import cartage.problem.step.Cell;
import cartage.problem.step.Detail;
import cartage.problem.step.Scope;
import cartage.problem.step.Step;
import cartage.problem.step.StepListener;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A solver's line to the outside: where its steps go, and whether it must stop. */
public final class SolveContext {
  /** What the contexts of one solve have in common. */
  private static final class SolveState {
    private final StepListener listener;
    private final long started = System.nanoTime();
    private long allowedNanos;
    private long steps;

    private SolveState(StepListener listener, long allowedNanos) {
      this.listener = listener;
      this.allowedNanos = allowedNanos;
    }
  }

  private final SolveState run;
  private final Scope scope;
  private final boolean silent;
  private final @Nullable ToIntFunction<Cell> stageOf;
  private final @Nullable LaneLabels labels;

  /** Starts the clock. */
  public SolveContext(StepListener listener, Duration timeLimit) {
    this(
        new SolveState(listener, TimeUnit.NANOSECONDS.convert(timeLimit)),
        Scope.WHOLE,
        false,
        null,
        null);
  }

  private SolveContext(
      SolveState run,
      Scope scope,
      boolean silent,
      @Nullable ToIntFunction<Cell> stageOf,
      @Nullable LaneLabels labels) {
    this.run = run;
    this.scope = scope;
    this.silent = silent;
    this.stageOf = stageOf;
    this.labels = labels;
  }

  /** The same solve, with steps labelled as belonging to one part of the model. */
  public SolveContext within(Scope part) {
    return new SolveContext(run, part, silent, null, null);
  }

  /** The same solve, over all stages at once: each step is labelled with the stage of its lane. */
  public SolveContext withStages(ToIntFunction<Cell> stageOfLane) {
    return new SolveContext(run, scope, silent, stageOfLane, null);
  }

  /** The same solve, of a problem whose lanes are not the request's own. */
  public SolveContext withLabels(LaneLabels own) {
    return new SolveContext(run, scope, silent, null, own);
  }

  /** The same solve, for work behind the scenes: steps are neither told nor counted. */
  public SolveContext silent() {
    return new SolveContext(run, scope, true, null, null);
  }

  /** Whether the steps belong to one of the request's tables, so that it can be shown. */
  public boolean isOneTable() {
    return stageOf == null && labels == null;
  }

  public LaneLabels labels(TransportationProblem problem) {
    return labels == null ? LaneLabels.byEnds(problem) : labels;
  }

  public Scope scope() {
    return scope;
  }

  /** How much to record of the next step. */
  public Detail detail() {
    return silent ? Detail.NONE : run.listener.detail();
  }

  /** Reports a step, at any detail. The supplier must not read state that changes afterwards. */
  public void step(Supplier<Step> step) {
    if (!silent) {
      run.steps++;
      run.listener.onStep(scopeOf(step), step);
    }
  }

  /** Tells an {@link Examiner} of the choice that the next step makes. */
  public void ask(Supplier<Question> question) {
    if (!silent && run.listener instanceof Examiner examiner) {
      examiner.onQuestion(question);
    }
  }

  private Scope scopeOf(Supplier<Step> step) {
    if (stageOf == null || detail() == Detail.NONE) {
      return scope;
    }
    Cell lane = step.get().lane();
    return lane == null
        ? scope
        : new Scope(stageOf.applyAsInt(lane), scope.objective(), scope.alpha());
  }

  public long steps() {
    return run.steps;
  }

  /**
   * Whether time is up or the solve is cancelled. It reads the clock, so tight loops ask sparingly.
   */
  public boolean mustStop() {
    return run.listener.isCancelled() || System.nanoTime() - run.started >= run.allowedNanos;
  }

  /** Throws {@link SolveStopped} if the solve {@link #mustStop}. */
  public void stopIfDue() {
    if (mustStop()) {
      throw new SolveStopped();
    }
  }

  /** Tells how a search over yes-or-no choices stands, even behind the scenes. */
  public void bounds(@Nullable Rational best, @Nullable Rational bound) {
    run.listener.onBounds(best, bound);
  }

  /** Shortens the time limit to this, counted from the start, unless it is shorter already. */
  public void endSearchesBy(Duration limit) {
    run.allowedNanos = Math.min(run.allowedNanos, TimeUnit.NANOSECONDS.convert(limit));
  }

  /** What is left of the time limit. */
  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, run.allowedNanos - (System.nanoTime() - run.started)));
  }

  /**
   * For work behind the scenes that has a time limit of its own, from now. It can still be
   * cancelled.
   */
  public SolveContext aside(Duration timeLimit) {
    return new SolveContext(run.listener, timeLimit).silent();
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - run.started);
  }
}
