package cartage.engine.solver.geometric;

import cartage.engine.flow.SolveContext;
import cartage.engine.formulation.network.RateGraph;
import cartage.engine.spatial.PointSet;
import java.util.function.IntToLongFunction;

/** Adds to a pool the best of the lanes that one block has between the clusters of its level. */
final class BlockPricing {
  private static final int SEARCHES_BETWEEN_CHECKS = 64;

  /** An end with so many times the other's nodes makes all the searches. */
  private static final int LOPSIDED = 4;

  /** Whether a lane that the pool lacks is wanted. */
  @FunctionalInterface
  interface LaneTest {
    LaneTest ANY = (tail, head, distance) -> true;

    boolean passes(int tail, int head, long distance);
  }

  private final RateGraph graph;
  private final ArcPool arcs;
  private final int number;
  private final RateGraph.RateBlock block;
  private final WorkingUnits.CostLine line;
  private final ClusterTree tails;
  private final ClusterTree heads;

  /** For the block with this number, among these of its nodes. Neither end may be empty. */
  BlockPricing(
      RateGraph graph, ArcPool arcs, WorkingUnits units, int number, int[] tails, int[] heads) {
    this.graph = graph;
    this.arcs = arcs;
    this.number = number;
    this.block = graph.blocks().get(number);
    this.line = units.line(block.line());
    this.tails = new ClusterTree(tails, graph);
    this.heads = new ClusterTree(heads, graph);
  }

  /**
   * Gives each node at one end its lanes of least reduced cost, up to so many and below a limit. So
   * if it adds none, no lane outside the pool is below the limit. The ends take turns by round.
   *
   * @param potentials by cluster
   */
  void scan(
      long[] potentials, int round, int most, long limit, LaneTest test, SolveContext context) {
    long senders = tails.points().size();
    long receivers = heads.points().size();
    boolean forwards =
        senders > LOPSIDED * receivers || (receivers <= LOPSIDED * senders && round % 2 == 0);
    ClusterLevel level = arcs.level();
    // A reduced cost is cost − worth(far end) + worth(near end).
    IntToLongFunction worth = node -> (forwards ? 1 : -1) * potentials[level.cluster(node)];
    ClusterTree far = forwards ? heads : tails;
    far.update(worth, Math.abs(line.slope()) * graph.distances().scale());
    LaneSearch.LaneFilter lacking =
        (tail, head, distance) ->
            !arcs.holds(number, tail, head)
                && graph.joins(block, tail, head)
                && test.passes(tail, head, distance);
    LaneSearch search =
        new LaneSearch(
            graph,
            far,
            line,
            most,
            forwards ? lacking : (head, tail, distance) -> lacking.accepts(tail, head, distance));
    PointSet near = (forwards ? tails : heads).points();
    for (int k = 0; k < near.size(); k++) {
      if (k % SEARCHES_BETWEEN_CHECKS == 0) {
        context.stopIfDue();
      }
      int node = near.member(k);
      int found = search.run(node, limit - worth.applyAsLong(node));
      for (int rank = 0; rank < found; rank++) {
        int other = search.member(rank);
        arcs.add(number, forwards ? node : other, forwards ? other : node, search.cost(rank));
      }
    }
  }

  /** Adds the lane between two of its nodes, if there is one and the pool lacks it. */
  void offer(int tail, int head) {
    long distance = graph.distance(tail, head);
    if (distance <= line.longest()
        && graph.joins(block, tail, head)
        && !arcs.holds(number, tail, head)) {
      arcs.add(number, tail, head, line.at(distance));
    }
  }
}
