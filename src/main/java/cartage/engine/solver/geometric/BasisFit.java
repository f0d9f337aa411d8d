package cartage.engine.solver.geometric;

import cartage.engine.formulation.network.RateGraph;
import cartage.engine.solver.simplex.GraphSimplex;
import cartage.engine.sort.Buckets;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Makes the basic arcs of a pool, which must hold no cycle, into a strongly feasible tree of its
 * level. Flows are worked out from the leaves upwards. A cluster that nothing joins to the root, or
 * whose arc cannot take its flow, is hung from a temporary arc that the pivots then drive out.
 */
final class BasisFit {
  private static final int NONE = -1;

  private final RateGraph graph;
  private final ArcPool arcs;
  private final int root;
  private final int[] parents;
  private final int[] treeArcs;
  private final BigInteger[] carried;

  /** What each cluster has yet to pass up. */
  private final BigInteger[] excess;

  /** The imbalances are by node. */
  BasisFit(RateGraph graph, ArcPool arcs, BigInteger[] imbalances) {
    this.graph = graph;
    this.arcs = arcs;
    root = arcs.level().size();
    parents = new int[root + 1];
    treeArcs = new int[root + 1];
    carried = new BigInteger[root];
    excess = new BigInteger[root + 1];
    Arrays.fill(excess, BigInteger.ZERO);
    for (int node = 0; node < imbalances.length; node++) {
      addExcess(arcs.level().cluster(node), imbalances[node]);
    }
    for (int arc = 0; arc < arcs.size(); arc++) {
      if (arcs.isFull(arc)) {
        fill(arc);
      }
    }
  }

  /** A lane that is over its capacity gets a tether beside it, if those are allowed. */
  GraphSimplex fit(WorkingUnits units, boolean allowsTethers) {
    int[] order = breadthFirst();
    for (int k = root; k > 0; k--) {
      int cluster = order[k];
      int arc = treeArcs[cluster];
      if (arc != NONE && hang(cluster, arc)) {
        continue;
      }
      if (arc != NONE && allowsTethers) {
        long cost = Math.min(units.limit(), Math.abs(arcs.cost(arc)) + 1);
        hang(cluster, arcs.add(ArcPool.TETHER, arcs.tailNode(arc), arcs.headNode(arc), cost));
      } else {
        int node = arcs.level().representative(cluster);
        parents[cluster] = root;
        hang(cluster, arcs.add(ArcPool.ARTIFICIAL, node, graph.root(), 2 * WorkingUnits.PRIORITY));
      }
    }
    long sending = graph.blocks().stream().mapToLong(BasisFit::smallerEnd).sum();
    GraphSimplex simplex =
        new GraphSimplex(
            arcs, parents, treeArcs, carried, units.quantityBits(), (int) Math.min(root, sending));
    simplex.price(arcs::cost);
    return simplex;
  }

  private static int smallerEnd(RateGraph.RateBlock block) {
    return Math.min(block.tails().length, block.heads().length);
  }

  /** Finds the parents, and returns the root and then each cluster after its parent. */
  private int[] breadthFirst() {
    int[] basic =
        IntStream.range(0, arcs.size())
            .filter(arc -> arcs.state(arc) == ArcPool.ArcState.BASIC)
            .toArray();
    int[][] ends =
        Buckets.of(
            2 * basic.length,
            root + 1,
            end -> end % 2 == 0 ? arcs.tail(basic[end / 2]) : arcs.head(basic[end / 2]));
    Arrays.fill(parents, NONE);
    Arrays.fill(treeArcs, NONE);
    int[] order = new int[root + 1];
    int count = 0;
    for (int top = root; top >= 0; top--) {
      if (parents[top] != NONE) {
        continue;
      }
      parents[top] = root;
      order[count++] = top;
      for (int next = count - 1; next < count; next++) {
        for (int end : ends[order[next]]) {
          int arc = basic[end / 2];
          int other = end % 2 == 0 ? arcs.head(arc) : arcs.tail(arc);
          if (parents[other] == NONE) {
            parents[other] = order[next];
            treeArcs[other] = arc;
            order[count++] = other;
          }
        }
      }
    }
    return order;
  }

  /** Passes a cluster's excess up an arc. If the arc cannot be basic it is left empty or full. */
  private boolean hang(int cluster, int arc) {
    if (arcs.isTemporary(arc) && (arcs.tail(arc) == cluster) != (excess[cluster].signum() >= 0)) {
      arcs.reverse(arc);
    }
    boolean pointsUp = arcs.tail(arc) == cluster;
    BigInteger flow = pointsUp ? excess[cluster] : excess[cluster].negate();
    BigInteger capacity = arcs.capacity(arc);
    boolean overfull = capacity != null && capacity.compareTo(flow) < (pointsUp ? 1 : 0);
    if (overfull || flow.signum() < (pointsUp ? 0 : 1)) {
      arcs.leave(arc, overfull);
      if (overfull) {
        fill(arc);
      }
      return false;
    }
    arcs.enter(arc);
    treeArcs[cluster] = arc;
    carried[cluster] = flow;
    addExcess(parents[cluster], excess[cluster]);
    return true;
  }

  private void fill(int arc) {
    BigInteger capacity = Objects.requireNonNull(arcs.capacity(arc));
    addExcess(arcs.tail(arc), capacity.negate());
    addExcess(arcs.head(arc), capacity);
  }

  private void addExcess(int cluster, BigInteger amount) {
    excess[cluster] = excess[cluster].add(amount);
  }
}
