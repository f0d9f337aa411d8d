package cartage.engine.tableau.table;

import cartage.engine.network.Stopped;
import cartage.engine.network.Trace;

/**
 * Counts work, and asks whether to stop often enough to be prompt and seldom enough to be cheap.
 */
public final class Clock {
  /** Work is counted in glances at a cell. One exact sum takes about as long as this many. */
  public static final int EXACT_SUM = 32;

  private static final int WORK_BETWEEN_CHECKS = 1 << 16;

  private final Trace trace;
  private long work;

  public Clock(Trace trace) {
    this.trace = trace;
  }

  /** May throw {@link Stopped}. */
  public void spend(long glances) {
    work += glances;
    if (work >= WORK_BETWEEN_CHECKS) {
      check();
    }
  }

  void check() {
    work = 0;
    trace.stopIfDue();
  }
}
