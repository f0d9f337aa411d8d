package cartage.engine.solver.geometric;

import cartage.engine.formulation.network.RateGraph;
import cartage.engine.sort.Buckets;
import cartage.engine.spatial.PointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Makes ever coarser {@link ClusterLevel levels}. A cluster is the nodes of one kind in one cell of
 * a k-d tree, where nodes of a kind are in the same period and at the same ends of the same rates.
 */
final class Coarsening {
  /** Each level has at most this share of the clusters of the next finer. */
  private static final double SHRINKAGE = 0.4;

  /** A level this small is quickly solved from nothing. */
  private static final int FEW_CLUSTERS = 16;

  private static final int APART = Integer.MAX_VALUE;

  private final RateGraph graph;
  private final int[] kinds;

  /** By place, its position in the order of the tree. Those with no coordinates come last. */
  private final int[] positions;

  /** By position, how many places the cell had that was split just before it. */
  private final int[] splitSizes;

  private Coarsening(RateGraph graph) {
    this.graph = graph;
    int places = graph.network().places();
    int[] located =
        IntStream.range(0, places)
            .filter(place -> !Double.isNaN(graph.distances().coordinate(place, 0)))
            .toArray();
    PointSet points = new PointSet(located, graph.distances()::point);
    splitSizes = new int[places];
    Arrays.fill(splitSizes, APART);
    split(points, 0, points.size());
    positions = new int[places];
    int next = points.size();
    for (int place = 0; place < places; place++) {
      positions[place] = Arrays.binarySearch(located, place) < 0 ? next++ : 0;
    }
    for (int position = 0; position < points.size(); position++) {
      positions[points.member(position)] = position;
    }
    kinds = kinds();
  }

  /** The coarsest first. */
  static List<ClusterLevel> of(RateGraph graph, Runnable cancellationCheck) {
    Coarsening coarsening = new Coarsening(graph);
    ClusterLevel level = coarsening.finest();
    List<ClusterLevel> levels = new ArrayList<>(List.of(level));
    for (int size = 2; size < 2L * graph.network().places(); size *= 2) {
      cancellationCheck.run();
      int[] merged = coarsening.merge(level, size);
      int count = Arrays.stream(merged).max().orElse(0) + 1;
      if (level.size() > FEW_CLUSTERS && count <= SHRINKAGE * level.size()) {
        level = coarsening.coarser(level, merged, count);
        levels.add(0, level);
      }
    }
    return levels;
  }

  private void split(PointSet points, int from, int to) {
    if (to - from > 1) {
      int second = points.split(from, to);
      splitSizes[second] = to - from;
      split(points, from, second);
      split(points, second, to);
    }
  }

  /** A sender is never merged with a receiver, which could close a loop that pays. */
  private int[] kinds() {
    int[] found = new int[graph.root()];
    Arrays.setAll(
        found,
        node ->
            2 * graph.network().period(graph.owner(node)) + (graph.owner(node) == node ? 0 : 1));
    List<RateGraph.ListedArc> lanes =
        graph.arcs().stream().filter(arc -> arc.role() == RateGraph.ArcRole.LISTED_LANE).toList();
    List<int[]> ends = new ArrayList<>();
    ends.add(lanes.stream().mapToInt(RateGraph.ListedArc::tail).distinct().toArray());
    ends.add(lanes.stream().mapToInt(RateGraph.ListedArc::head).distinct().toArray());
    graph.blocks().forEach(block -> ends.addAll(List.of(block.tails(), block.heads())));
    int count = 2 * graph.network().periods();
    for (int[] end : ends) {
      Map<Integer, Integer> renamed = new HashMap<>();
      for (int node : end) {
        renamed.putIfAbsent(found[node], count + renamed.size());
        found[node] = Objects.requireNonNull(renamed.get(found[node]));
      }
      count += renamed.size();
    }
    return found;
  }

  private ClusterLevel finest() {
    int[][] nodes = Buckets.of(graph.root(), positions.length, this::position);
    int[] representatives = Arrays.stream(nodes).flatMapToInt(Arrays::stream).toArray();
    int[] clusters = new int[graph.root() + 1];
    clusters[graph.root()] = graph.root();
    for (int cluster = 0; cluster < representatives.length; cluster++) {
      clusters[representatives[cluster]] = cluster;
    }
    return new ClusterLevel(clusters, representatives);
  }

  private int position(int node) {
    return positions[graph.place(node)];
  }

  /** By cluster, its number once the cells of up to so many places are merged. */
  private int[] merge(ClusterLevel level, int cellSize) {
    int[] cells = new int[splitSizes.length];
    for (int position = 1; position < cells.length; position++) {
      cells[position] = cells[position - 1] + (splitSizes[position] > cellSize ? 1 : 0);
    }
    int[] lastCells = new int[Arrays.stream(kinds).max().orElse(0) + 1];
    int[] lastNumbers = new int[lastCells.length];
    Arrays.fill(lastCells, -1);
    int[] merged = new int[level.size()];
    int count = 0;
    for (int cluster = 0; cluster < merged.length; cluster++) {
      int node = level.representative(cluster);
      if (lastCells[kinds[node]] != cells[position(node)]) {
        lastCells[kinds[node]] = cells[position(node)];
        lastNumbers[kinds[node]] = count++;
      }
      merged[cluster] = lastNumbers[kinds[node]];
    }
    return merged;
  }

  private ClusterLevel coarser(ClusterLevel level, int[] merged, int count) {
    int[] representatives =
        Arrays.stream(Buckets.of(merged.length, count, cluster -> merged[cluster]))
            .mapToInt(parts -> central(Arrays.stream(parts).map(level::representative).toArray()))
            .toArray();
    int[] clusters = new int[graph.root() + 1];
    Arrays.setAll(clusters, node -> node == graph.root() ? count : merged[level.cluster(node)]);
    return new ClusterLevel(clusters, representatives);
  }

  /** The node that is nearest to the mean of some. */
  private int central(int[] nodes) {
    double[] squares = new double[nodes.length];
    for (int axis = 0; axis < PointSet.AXES; axis++) {
      double mean = 0;
      for (int node : nodes) {
        mean += graph.distances().coordinate(graph.place(node), axis) / nodes.length;
      }
      for (int k = 0; k < nodes.length; k++) {
        double offset = graph.distances().coordinate(graph.place(nodes[k]), axis) - mean;
        squares[k] += offset * offset;
      }
    }
    int best = 0;
    for (int k = 1; k < nodes.length; k++) {
      best = squares[k] < squares[best] ? k : best;
    }
    return nodes[best];
  }
}
