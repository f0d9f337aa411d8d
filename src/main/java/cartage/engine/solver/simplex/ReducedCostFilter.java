package cartage.engine.solver.simplex;

import cartage.number.NumberArray;
import cartage.number.Rational;
import cartage.problem.Lanes;

/**
 * Bounds reduced costs in floating point, so that exact arithmetic is spent only on close calls.
 */
final class ReducedCostFilter {
  /**
   * Covers the approximations of the costs, and the far smaller errors of the potentials and the
   * sums.
   */
  private static final double TOLERANCE = 2 * NumberArray.RELATIVE_ERROR;

  /** Takes the lanes that the filter cannot clear. */
  @FunctionalInterface
  interface LaneConsumer {
    /**
     * @param head the destination's node
     * @param least a lower bound on the reduced cost
     */
    void accept(int lane, int head, double least);
  }

  private final BasicSolution plan;
  private final ExactPotentials potentials;
  private final Lanes lanes;
  private final double[] costs;
  private final double[] highestPrices;

  ReducedCostFilter(BasicSolution plan, ExactPotentials potentials) {
    this.plan = plan;
    this.potentials = potentials;
    this.lanes = plan.arcs().problem().lanes();
    this.costs = new double[Math.max(1, plan.arcs().maxLanesPerSource())];
    this.highestPrices = new double[lanes.destinations()];
    for (int destination = 0; destination < highestPrices.length; destination++) {
      highestPrices[destination] = -lowered(-potentials.approximate(lanes.sources() + destination));
    }
  }

  /** Filters a source's unlisted lanes, with a priority worth {@code priorityCost}. */
  void scan(int source, double priorityCost, LaneConsumer undecided) {
    int start = lanes.start(source);
    int count = lanes.end(source) - start;
    plan.stop().countRow(count);
    plan.arcs().problem().cost().approximate(start, count, costs);
    double potential = lowered(potentials.approximate(source));
    for (int k = nextUndecided(source, 0, potential);
        k < count;
        k = nextUndecided(source, k + 1, potential)) {
      int destination = lanes.destination(source, start + k);
      int head = lanes.sources() + destination;
      int priorities = potentials.priority(source) - potentials.priority(head);
      double least =
          lowered(costs[k])
              + potential
              - highestPrices[destination]
              + priorities * lowered(priorityCost);
      if (least < 0 && plan.candidates().isUnlisted(start + k)) {
        undecided.accept(start + k, head, least);
      }
    }
  }

  /**
   * Priorities can be left out here: by now they only ever add to an unlisted lane's reduced cost.
   */
  private int nextUndecided(int source, int from, double potential) {
    int start = lanes.start(source);
    int count = lanes.end(source) - start;
    for (int k = from; k < count; k++) {
      if (lowered(costs[k]) + potential
          < highestPrices[lanes.isDense() ? k : lanes.destination(start + k)]) {
        return k;
      }
    }
    return count;
  }

  /**
   * At least a listed arc's reduced cost within its priority, and of the same sign: from floating
   * point if it is surely positive, and else from the exact value.
   */
  double reducedCost(int slot) {
    CandidateList candidates = plan.candidates();
    int arc = candidates.arc(slot);
    if (Arcs.isLane(arc)) {
      plan.arcs().problem().cost().approximate(arc, 1, costs);
    } else {
      costs[0] = plan.arcs().cost(arc).doubleValue();
    }
    double tail = potentials.approximate(candidates.tail(slot));
    double head = potentials.approximate(candidates.head(slot));
    double estimate = (candidates.isFull(slot) ? -costs[0] : costs[0]) + tail - head;
    double error = (Math.abs(costs[0]) + Math.abs(tail) + Math.abs(head)) * TOLERANCE;
    if (estimate > error) {
      return estimate + error;
    }
    Rational exact = potentials.reducedCost(slot);
    double close = exact.doubleValue();
    return close == 0 ? exact.signum() * Double.MIN_VALUE : -lowered(-close);
  }

  private static double lowered(double value) {
    return value - Math.abs(value) * TOLERANCE;
  }
}
