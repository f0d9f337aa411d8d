package cartage.engine.analysis.sensitivity;

import cartage.engine.flow.SolveContext;
import cartage.engine.formulation.graph.RequestGraph;
import cartage.engine.solver.GraphSolver.Circulation;
import cartage.engine.sort.Buckets;
import cartage.number.Rational;
import cartage.problem.Options;
import cartage.problem.change.Baseline;
import cartage.problem.result.Sensitivity;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How far each lane's cost may move before a plan stops being optimal, and whether another ties
 * with it now.
 */
final class CostRanging {
  private final RequestGraph request;
  private final Circulation optimum;
  private final ResidualGraph residual;
  private final FreeForest forest;
  private final ShortestPaths paths;
  private final ShortestPaths pathsBack;
  private final Options options;
  private final SolveContext context;

  /** By edge, once it is known. */
  private final Map<Integer, Optional<Rational>> cycles = new HashMap<>();

  CostRanging(
      RequestGraph request,
      Circulation optimum,
      ResidualGraph residual,
      ResidualGraph reversed,
      Options options,
      SolveContext context) {
    this.request = request;
    this.optimum = optimum;
    this.residual = residual;
    this.forest = new FreeForest(residual);
    this.paths = new ShortestPaths(residual);
    this.pathsBack = new ShortestPaths(reversed);
    this.options = options;
    this.context = context;
  }

  /** It is sought from the end with the fewer nodes on its side. */
  private @Nullable Rational cycleThrough(int edge) {
    if (!residual.has(edge)) {
      return null;
    }
    return cycles
        .computeIfAbsent(
            edge,
            unused -> {
              context.stopIfDue();
              return Optional.ofNullable(
                  (forest.isHeadSideSmaller(edge) ? paths : pathsBack).cycleThrough(edge, forest));
            })
        .orElse(null);
  }

  /** Another plan ties just if some cycle costs nothing. */
  boolean isUnique() {
    for (int node = 0; node < residual.nodes(); node++) {
      for (int k = 0; k < residual.degree(node) && residual.bound(node, k) == 0; k++) {
        int edge = residual.edge(node, k);
        if (residual.length(edge).isZero() && Rational.ZERO.equals(cycleThrough(edge))) {
          return false;
        }
      }
    }
    return true;
  }

  List<Sensitivity.LaneRange> ranges() {
    int[] listed = listedLanes();
    int[] unused =
        Arrays.stream(listed)
            .filter(lane -> !optimum.flows().containsKey(lane) && residual.has(2 * lane))
            .toArray();
    // No shortest path from an empty lane's head comes back to it, so one search serves all that
    // end there.
    for (int[] together :
        Buckets.of(
            unused.length, residual.nodes(), k -> forest.top(residual.head(2 * unused[k])))) {
      if (together.length > 0) {
        findCycles(Arrays.stream(together).map(k -> 2 * unused[k]).toArray());
      }
    }
    Map<Baseline.Route, Sensitivity.LaneRange> ranges = new TreeMap<>(Baseline.Route.PLAN_ORDER);
    for (int lane : listed) {
      Sensitivity.LaneRange range = range(lane);
      ranges.put(Baseline.Route.of(range.lane()), range);
    }
    return List.copyOf(ranges.values());
  }

  private void findCycles(int[] edges) {
    context.stopIfDue();
    paths.search(residual.head(edges[0]), Arrays.stream(edges).map(residual::tail).toArray());

    for (int edge : edges) {
      cycles.put(
          edge,
          Optional.ofNullable(paths.distance(residual.tail(edge)))
              .map(residual.length(edge)::plus));
    }
  }

  private Sensitivity.LaneRange range(int lane) {
    boolean profits = options.sense() == Options.Sense.MAX;
    Rational fall = cycleThrough(profits ? 2 * lane + 1 : 2 * lane);
    Rational rise = cycleThrough(profits ? 2 * lane : 2 * lane + 1);
    Rational cost = request.unitCost(lane);
    return new Sensitivity.LaneRange(
        request.name(lane),
        cost,
        fall == null ? null : cost.minus(fall),
        rise == null ? null : cost.plus(rise));
  }

  /** All lanes, or else the used ones and then those of least reduced cost. */
  private int[] listedLanes() {
    int lanes = request.lanes();
    if (lanes <= Sensitivity.MAX_LANES) {
      return IntStream.range(0, lanes).toArray();
    }
    BitSet listed = new BitSet();
    optimum.flows().keySet().stream().filter(arc -> arc < lanes).forEach(listed::set);
    // Each node's edges are in order, so this merges them.
    int[] taken = new int[residual.nodes()];
    PriorityQueue<Integer> nodes =
        new PriorityQueue<>(Comparator.comparingDouble(node -> residual.bound(node, taken[node])));
    IntStream.range(0, residual.nodes())
        .filter(node -> residual.degree(node) > 0)
        .forEach(nodes::add);
    for (int count = listed.cardinality(); count < Sensitivity.MAX_LANES && !nodes.isEmpty(); ) {
      int node = nodes.remove();
      int arc = residual.edge(node, taken[node]++) / 2;
      if (arc < lanes && !listed.get(arc)) {
        listed.set(arc);
        count++;
      }
      if (taken[node] < residual.degree(node)) {
        nodes.add(node);
      }
    }
    return listed.stream().toArray();
  }
}
