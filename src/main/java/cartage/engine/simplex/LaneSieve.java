package cartage.engine.simplex;

import cartage.number.NumberArray;
import cartage.problem.Lanes;

/**
 * Passes over the lanes whose reduced costs are surely positive in floating point, and yields the
 * rest.
 */
final class LaneSieve {
  /**
   * Covers the approximations of the costs, and the far smaller errors of the potentials and the
   * sums.
   */
  private static final double TOLERANCE = 2 * NumberArray.RELATIVE_ERROR;

  /** Takes the lanes that the sieve cannot clear. */
  @FunctionalInterface
  interface Catch {
    /**
     * @param head the destination's node
     * @param least a lower bound on the reduced cost
     */
    void accept(int lane, int head, double least);
  }

  private final BasicPlan plan;
  private final ExactPotentials potentials;
  private final Lanes lanes;
  private final double[] costs;
  private final double[] highestPrices;
  private final double[] tiers;

  LaneSieve(BasicPlan plan, ExactPotentials potentials) {
    this.plan = plan;
    this.potentials = potentials;
    this.lanes = plan.arcs().network().lanes();
    this.costs = new double[lanes.destinations()];
    this.highestPrices = new double[lanes.destinations()];
    this.tiers = new double[lanes.destinations()];
    for (int destination = 0; destination < tiers.length; destination++) {
      highestPrices[destination] =
          -lowered(-potentials.value(lanes.sources() + destination).doubleValue());
      tiers[destination] = potentials.tier(lanes.sources() + destination);
    }
  }

  /** Sifts a source's unlisted lanes, with a tier worth {@code tierCost}. */
  void sift(int source, double tierCost, Catch doubtful) {
    int start = lanes.start(source);
    int count = lanes.end(source) - start;
    plan.arcs().network().cost().approximate(start, count, costs);
    double potential = lowered(potentials.value(source).doubleValue());
    double tier = potentials.tier(source);
    double leastTierCost = lowered(tierCost);
    for (int k = 0; k < count; k++) {
      int destination = lanes.destination(source, start + k);
      double least =
          lowered(costs[k])
              + potential
              - highestPrices[destination]
              + (tier - tiers[destination]) * leastTierCost;
      if (least < 0 && plan.shortlist().lacks(start + k)) {
        doubtful.accept(start + k, lanes.sources() + destination, least);
      }
    }
  }

  private static double lowered(double value) {
    return value - Math.abs(value) * TOLERANCE;
  }
}
