package cartage.engine.solver.simplex;

import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;

/**
 * Paces the checks for the time limit and for a cancel, in the passes over all places or all lanes.
 * Each method may throw {@link SolveStopped}. A small problem never does enough work for a check,
 * so it has its first plan however short the limit.
 */
final class StopCheck {
  /** A few milliseconds' work. */
  private static final int LANES_BETWEEN_CHECKS = 1 << 20;

  /** A place has exact amounts, and its neighbours lie anywhere in memory. */
  private static final int LANES_PER_PLACE = 128;

  private final SolveContext context;
  private int left = LANES_BETWEEN_CHECKS;

  StopCheck(SolveContext context) {
    this.context = context;
  }

  void countPlace() {
    countLanes(LANES_PER_PLACE);
  }

  void countLanes(int lanes) {
    left -= lanes;
    if (left < 0) {
      left = LANES_BETWEEN_CHECKS;
      context.stopIfDue();
    }
  }

  /** A place and so many of its lanes. */
  void countRow(int lanes) {
    countLanes(LANES_PER_PLACE + lanes);
  }
}
