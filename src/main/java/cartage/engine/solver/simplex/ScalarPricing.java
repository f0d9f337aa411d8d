package cartage.engine.solver.simplex;

import cartage.problem.Lanes;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * One scalar pass over all lanes, which lists each source's best few and each destination's best.
 */
final class ScalarPricing {
  private final BasicSolution plan;
  private final Lanes lanes;
  private final long[] costs;
  private final long[] prices;

  /** A source's best so far, in rising order of reduced cost. Only negative ones count. */
  private final long[] rowBest;

  private final int[] rowLanes;
  private final long[] columnBest;
  private final int[] columnSources;
  private final int[] columnLanes;
  private final CandidateSelection selection;

  ScalarPricing(BasicSolution plan, int perSource) {
    this.plan = plan;
    this.lanes = plan.arcs().problem().lanes();
    int destinations = lanes.destinations();
    this.costs = new long[plan.arcs().maxLanesPerSource()];
    this.prices = new long[destinations];
    Arrays.setAll(prices, destination -> plan.tree().potential(lanes.sources() + destination));
    this.selection = new CandidateSelection(plan);
    this.rowBest = new long[perSource];
    this.rowLanes = new int[perSource];
    this.columnBest = new long[destinations];
    this.columnSources = new int[destinations];
    this.columnLanes = new int[destinations];
  }

  /** Whether any lane out of the chosen sources would improve the plan. */
  boolean run(IntPredicate chosen) {
    for (int source = 0; source < lanes.sources(); source++) {
      if (chosen.test(source)) {
        scanRow(source);
      }
      for (int k = 0; k < rowBest.length && rowBest[k] < 0; k++) {
        offer(source, rowLanes[k], rowBest[k]);
        rowBest[k] = 0;
      }
    }
    for (int destination = 0; destination < columnBest.length; destination++) {
      if (columnBest[destination] < 0) {
        plan.stop().countPlace();
        selection.ofDestination(columnSources[destination], columnLanes[destination]);
      }
    }
    return selection.improve();
  }

  private void offer(int source, int lane, long reducedCost) {
    if (selection.ofSource(source, lane)) {
      int destination = lanes.destination(source, lane);
      prices[destination] += reducedCost;
      columnBest[destination] = Math.min(0, columnBest[destination] - reducedCost);
    }
  }

  private void scanRow(int source) {
    int start = lanes.start(source);
    int count = lanes.end(source) - start;
    plan.stop().countRow(count);
    plan.costs().copy(start, count, costs);
    long potential = plan.tree().potential(source);
    long worstKept = 0;
    for (int k = 0; k < count; k++) {
      int destination = lanes.destination(source, start + k);
      long reducedCost = costs[k] + potential - prices[destination];
      if ((reducedCost < worstKept || reducedCost < columnBest[destination])
          && plan.candidates().isUnlisted(start + k)) {
        worstKept = keep(start + k, source, destination, reducedCost);
      }
    }
  }

  /** Returns what a further lane must beat to be among the source's best. */
  private long keep(int lane, int source, int destination, long reducedCost) {
    if (reducedCost < columnBest[destination]) {
      columnBest[destination] = reducedCost;
      columnSources[destination] = source;
      columnLanes[destination] = lane;
    }
    int last = rowBest.length - 1;
    if (reducedCost < rowBest[last]) {
      int rank = last;
      for (; rank > 0 && reducedCost < rowBest[rank - 1]; rank--) {
        rowBest[rank] = rowBest[rank - 1];
        rowLanes[rank] = rowLanes[rank - 1];
      }
      rowBest[rank] = reducedCost;
      rowLanes[rank] = lane;
    }
    return rowBest[last];
  }
}
