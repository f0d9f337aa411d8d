package cartage.engine.solver.simplex;

import cartage.engine.flow.SolveContext;

/**
 * Takes a plan that is optimal for rounded costs to the true optimum, by iterative refinement.
 *
 * <p>Each round works out exact reduced costs, scales them up until the most negative fills the
 * working range, and lets the 64-bit pivots go on with those as costs. They are rounded up, so
 * whatever the pivots gain is a true gain, and the rounds end. Priorities were never rounded and
 * stay as they are.
 */
final class IterativeRefinement {
  /** How many times the worst reduced cost a positive one may be and still take part in a round. */
  private static final double REACH = 0x1p10;

  /** A cost that no potential within a round can make up for. */
  private static final long PROHIBITIVE = WorkingCosts.PRIORITY;

  /** Above any cost, and still finite when multiplied by a number of priorities. */
  private static final double PRIORITY_COST = Double.MAX_VALUE / 8;

  private final BasicSolution plan;
  private final CandidateList candidates;
  private final ExactPotentials potentials;
  private final ReducedCostFilter filter;

  private int bestLane;
  private int bestHead;
  private double bestOfSource;

  /** Prepares one round. */
  IterativeRefinement(BasicSolution plan, ExactPotentials potentials) {
    this.plan = plan;
    this.candidates = plan.candidates();
    this.potentials = potentials;
    this.filter = new ReducedCostFilter(plan, potentials);
  }

  /** Lists each source's best lane, if one would truly improve the plan. */
  void listImprovingLanes(SolveContext context) {
    for (int source = 0; source < plan.arcs().sources(); source++) {
      context.stopIfDue();
      int tail = source;
      bestOfSource = 0;
      filter.scan(source, PRIORITY_COST, (lane, head, least) -> consider(lane, tail, head, least));
      if (bestOfSource < 0) {
        candidates.add(bestLane, source, bestHead, PROHIBITIVE);
      }
    }
  }

  private void consider(int lane, int tail, int head, double least) {
    if (least < bestOfSource && potentials.reducedCost(lane, tail, head).signum() < 0) {
      bestOfSource = least;
      bestLane = lane;
      bestHead = head;
    }
  }

  /**
   * Makes rescaled reduced costs the working costs. False if none is negative: the plan is optimal.
   */
  boolean rescale() {
    double[] reducedCosts = new double[candidates.size()];
    double worst = 0;
    for (int slot = 0; slot < reducedCosts.length; slot++) {
      plan.stop().countPlace();
      reducedCosts[slot] =
          potentials.reducedPriority(slot) > 0
              ? Double.POSITIVE_INFINITY
              : filter.reducedCost(slot);
      worst = Math.min(worst, reducedCosts[slot]);
    }
    if (worst == 0) {
      return false;
    }
    double limit = (double) plan.costs().limit();
    for (int slot = 0; slot < reducedCosts.length; slot++) {
      double units = reducedCosts[slot] / -worst * (limit / REACH);
      long roundedUp = (long) Math.ceil(units);
      candidates.setCost(
          slot,
          units > limit
              ? PROHIBITIVE
              : reducedCosts[slot] > 0 ? Math.max(1, roundedUp) : roundedUp);
    }
    plan.tree().clearCosts();
    return true;
  }
}
