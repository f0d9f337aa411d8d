package cartage.engine.solver.simplex;

import cartage.engine.flow.TransportationProblem;
import cartage.number.Ints;
import cartage.number.NumberArray;
import java.util.BitSet;
import java.util.function.BooleanSupplier;

/**
 * A dense table's costs in 32 bits: the network's own array if it will do, or else a copy, rounded
 * if need be, in which the lanes that a scan must pass over are masked.
 */
final class IntCostTable {
  /**
   * No cost in the table is larger. The rest of the range is for potentials, priorities and the
   * mask.
   */
  static final int MAX_COST = (1 << 30) / 47;

  private static final int MASKED = 1 << 30;
  private static final double HEADROOM = 0x1p10;
  private static final double MAX_UNSCALED = WorkingCosts.PRIORITY / 64.0;

  private final BasicSolution plan;
  private final TransportationProblem problem;
  private final boolean exact;

  /** How many low bits of a working cost are dropped. */
  private final int shift;

  private final int[] table;

  IntCostTable(BasicSolution plan) {
    this.plan = plan;
    this.problem = plan.arcs().problem();
    this.exact =
        plan.costs().isExact()
            && problem.cost() instanceof NumberArray.Scaled scaled
            && scaled.magnitude() <= MAX_COST;
    this.shift =
        exact
            ? 0
            : Math.max(
                0,
                1
                    + Math.getExponent(
                        CostSample.ceiling(problem, HEADROOM)
                            / plan.costs().unit().doubleValue()
                            / MAX_COST));
    if (exact && problem.cost() instanceof Ints ints) {
      this.table =
          problem.lanes().anyClosed() || !problem.capacities().isEmpty()
              ? ints.units().clone()
              : ints.units();
    } else {
      this.table = exact ? narrowed() : rounded();
    }
    BitSet closed = problem.lanes().closed();
    for (int lane = closed.nextSetBit(0); lane >= 0; lane = closed.nextSetBit(lane + 1)) {
      table[lane] = MASKED;
    }
  }

  boolean isExact() {
    return exact;
  }

  int[] table() {
    return table;
  }

  /** A working cost or potential in the table's unit. */
  long scale(long working) {
    return working >> shift;
  }

  /** The other way, cut down to what is still far from a priority. */
  long unscale(long cost) {
    return (long) Math.max(-MAX_UNSCALED, Math.min(MAX_UNSCALED, Math.scalb((double) cost, shift)));
  }

  /** A full lane has a negative reduced cost by right, and would crowd out those that can enter. */
  boolean withFullLanesMasked(BooleanSupplier scan) {
    if (problem.capacities().isEmpty()) {
      return scan.getAsBoolean();
    }
    addToFullLanes(MASKED);
    boolean found = scan.getAsBoolean();
    addToFullLanes(-MASKED);
    return found;
  }

  private void addToFullLanes(int amount) {
    CandidateList candidates = plan.candidates();
    for (int slot = 0; slot < candidates.size(); slot++) {
      if (candidates.isFullLane(slot)) {
        table[candidates.arc(slot)] += amount;
      }
    }
  }

  private int[] narrowed() {
    int[] copy = new int[problem.lanes().size()];
    for (int lane = 0; lane < copy.length; lane++) {
      plan.stop().countLanes(1);
      copy[lane] = (int) plan.costs().of(lane);
    }
    return copy;
  }

  private int[] rounded() {
    int width = problem.lanes().destinations();
    int[] copy = new int[problem.lanes().size()];
    double[] row = new double[width];
    double perUnit = Math.scalb(1 / plan.costs().unit().doubleValue(), -shift);
    for (int start = 0; start < copy.length; start += width) {
      plan.stop().countRow(width);
      problem.cost().approximate(start, width, row);
      round(row, perUnit, copy, start);
    }
    return copy;
  }

  private static void round(double[] costs, double perUnit, int[] into, int start) {
    for (int k = 0; k < costs.length; k++) {
      into[start + k] = Math.max(-MAX_COST, Math.min(MAX_COST, (int) (costs[k] * perUnit)));
    }
  }
}
