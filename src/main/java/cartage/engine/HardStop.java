package cartage.engine;

import cartage.engine.flow.SolveContext;
import cartage.number.wide.ArithmeticMeter;
import cartage.problem.step.StepListener;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;

/**
 * Ends a solve from within its arithmetic, with no result. A search stops by itself at the time
 * limit, but its plan must then be costed and verified, and with long fractions that has no bound.
 * With short numbers it takes a few passes over the plan, so only a cancel ends it.
 */
final class HardStop implements ArithmeticMeter.Check {
  /** In CPU time, so that a crowded machine does not cost a job its plan. */
  private static final Duration GRACE = Duration.ofMillis(700);

  /**
   * A long search on wide numbers ends early enough to leave a twentieth of its limit, with the
   * grace, for its plan. Otherwise an hour's work could be lost for want of a second.
   */
  private static final int LIMIT_PER_FINISH = 20;

  private final StepListener listener;
  private final SolveContext context;
  private final Duration limit;
  private boolean overdue;
  private long overdueSince;

  HardStop(StepListener listener, SolveContext context, Duration limit) {
    this.listener = listener;
    this.context = context;
    this.limit = limit;
  }

  /** It throws what no strategy catches, since it may leave any state half changed. */
  @Override
  public void run(boolean wide) {
    if (listener.isCancelled()) {
      throw SolveException.cancelled();
    }
    if (wide) {
      context.endSearchesBy(limit.minus(limit.dividedBy(LIMIT_PER_FINISH)).plus(GRACE));
    }
    if (context.elapsed().compareTo(limit) < 0) {
      return;
    }
    if (!overdue) {
      overdue = true;
      overdueSince = workNanos();
    }
    if (wide && workNanos() - overdueSince > GRACE.toNanos()) {
      throw SolveException.outOfTime();
    }
  }

  private static long workNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long cpu = threads.isCurrentThreadCpuTimeSupported() ? threads.getCurrentThreadCpuTime() : -1;
    return cpu < 0 ? System.nanoTime() : cpu;
  }
}
