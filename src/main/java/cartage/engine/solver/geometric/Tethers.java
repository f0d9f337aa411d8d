package cartage.engine.solver.geometric;

import cartage.engine.formulation.network.RateGraph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Carries a basis from one level to the next. Each new cluster is tied to the one that stood for it
 * by a tether, which can take any flow either way. The old flows then stay as they are, and the old
 * potentials nearly so. A tether costs more than its length adds to any lane, so that by the
 * triangle inequality the pivots soon replace it by lanes of the new cluster's own.
 */
final class Tethers {
  /** How many times its length a tether is charged for. */
  private static final double DETOUR = 1.1;

  /** What its cost is multiplied by in each round that it survives. */
  private static final int TIGHTENING = 4;

  private final RateGraph graph;
  private final ArcPool arcs;
  private final long limit;
  private final double steepestOfAll;

  /** By node, the steepest slope of its rates, or NaN if it has none. */
  private final double[] slopes;

  /** By node, what a lane to a neighbour of its own kind costs at no distance. */
  private final double[] bases;

  Tethers(RateGraph graph, ArcPool arcs, WorkingUnits units) {
    this.graph = graph;
    this.arcs = arcs;
    limit = units.limit();
    slopes = new double[graph.root()];
    bases = new double[graph.root()];
    Arrays.fill(slopes, Double.NaN);
    double steepest = 0;
    for (RateGraph.RateBlock block : graph.blocks()) {
      WorkingUnits.CostLine line = units.line(block.line());
      double slope = Math.abs(line.slope());
      steepest = Math.max(steepest, slope);
      for (int[] end : List.of(block.tails(), block.heads())) {
        Arrays.stream(end)
            .forEach(node -> slopes[node] = slopes[node] > slope ? slopes[node] : slope);
      }
      Arrays.stream(block.tails())
          .filter(node -> Arrays.binarySearch(block.heads(), node) >= 0)
          .forEach(node -> bases[node] = Math.max(bases[node], line.base()));
    }
    steepestOfAll = steepest;
  }

  /** Ties the clusters of the pool's level to those of the coarser one that it has just left. */
  void tie(ClusterLevel coarser) {
    for (int cluster = 0; cluster < arcs.level().size(); cluster++) {
      int node = arcs.level().representative(cluster);
      int anchor = coarser.representative(coarser.cluster(node));
      if (node != anchor) {
        double slope = Double.isNaN(slopes[node]) ? steepestOfAll : slopes[node];
        double cost = bases[node] + slope * (DETOUR * (double) graph.distance(node, anchor) + 1);
        arcs.enter(arcs.add(ArcPool.TETHER, node, anchor, Math.min(limit, 1 + (long) cost)));
      }
    }
  }

  /** Raises the costs of those that are left, and tells how many they are. */
  int tighten() {
    int[] left = basic();
    Arrays.stream(left)
        .forEach(arc -> arcs.setCost(arc, Math.min(limit, TIGHTENING * arcs.cost(arc))));
    return left.length;
  }

  /** Takes those that are left out of the basis. */
  void cut() {
    Arrays.stream(basic()).forEach(arc -> arcs.leave(arc, false));
  }

  private int[] basic() {
    return IntStream.range(0, arcs.size())
        .filter(
            arc -> arcs.kind(arc) == ArcPool.TETHER && arcs.state(arc) == ArcPool.ArcState.BASIC)
        .toArray();
  }
}
