package cartage.engine.solver.simplex;

import cartage.problem.Lanes;
import java.util.Arrays;

/**
 * A vectorised scan of a dense table in 32 bits. Where the costs and potentials fit, it is exact;
 * where they had to be clamped, it only nominates lanes, and says so when it finds none.
 */
final class VectorPricing {
  /** What a scan came to. */
  enum ScanOutcome {
    IMPROVEMENT,
    /** No lane would improve the plan, or none by more than iterative refinement will look for. */
    NOTHING,
    INCONCLUSIVE
  }

  private static final int MIN_COLUMNS = 32;

  // A priority outweighs the gap between any two reduced costs, and the mask outweighs four
  // priorities.
  private static final int MAX_POTENTIAL = 2 * IntCostTable.MAX_COST;
  private static final int PRIORITY = 2 * (2 * MAX_POTENTIAL + IntCostTable.MAX_COST) + 1;

  private final BasicSolution plan;
  private final Lanes lanes;
  private final IntCostTable costs;
  private final int[] potentials;
  private boolean clamped;

  VectorPricing(BasicSolution plan, IntCostTable costs) {
    this.plan = plan;
    this.lanes = plan.arcs().problem().lanes();
    this.costs = costs;
    this.potentials = new int[plan.arcs().root()];
  }

  static boolean suits(Lanes lanes) {
    return lanes.isDense() && lanes.destinations() >= MIN_COLUMNS;
  }

  /** Lists each source's best few lanes and each destination's best. */
  ScanOutcome scan(int perSource) {
    narrowPotentials();
    if (costs.withFullLanesMasked(() -> scanTable(perSource))) {
      return ScanOutcome.IMPROVEMENT;
    }
    return clamped || (plan.costs().isExact() && !costs.isExact())
        ? ScanOutcome.INCONCLUSIVE
        : ScanOutcome.NOTHING;
  }

  private boolean scanTable(int perSource) {
    VectorScan scan =
        new VectorScan(
            costs.table(), Arrays.copyOfRange(potentials, lanes.sources(), potentials.length));
    CandidateSelection selection = new CandidateSelection(plan);
    for (int source = 0; source < lanes.sources(); source++) {
      plan.stop().countRow(lanes.destinations());
      scan.row(source, potentials[source]);
      for (int k = 0; k < perSource; k++) {
        int destination = scan.takeBestOfRow();
        if (destination == VectorScan.NONE) {
          break;
        }
        if (selection.ofSource(source, lanes.find(source, destination))) {
          scan.raiseThreshold(source, potentials[source], destination);
        }
      }
    }
    for (int destination = 0; destination < lanes.destinations(); destination++) {
      int source = scan.bestOfColumn(destination);
      if (source != VectorScan.NONE) {
        plan.stop().countPlace();
        selection.ofDestination(source, lanes.find(source, destination));
      }
    }
    return selection.improve();
  }

  /** Only differences count, so potentials are measured from one in the middle of the pack. */
  private void narrowPotentials() {
    long first = withinPriority(0);
    long second = withinPriority(potentials.length / 2);
    long third = withinPriority(potentials.length - 1);
    long middle = Math.max(Math.min(first, second), Math.min(Math.max(first, second), third));
    clamped = false;
    for (int place = 0; place < potentials.length; place++) {
      long scaled = costs.scale(withinPriority(place) - middle);
      long bounded = Math.max(-MAX_POTENTIAL, Math.min(MAX_POTENTIAL, scaled));
      clamped |= bounded != scaled;
      potentials[place] = (int) bounded + PRIORITY * WorkingCosts.priorityOf(aboveRoot(place));
    }
  }

  private long withinPriority(int place) {
    long potential = aboveRoot(place);
    return potential - WorkingCosts.PRIORITY * WorkingCosts.priorityOf(potential);
  }

  private long aboveRoot(int place) {
    return plan.tree().potential(place) - plan.tree().potential(plan.arcs().root());
  }
}
