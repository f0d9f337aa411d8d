package cartage.engine.solver;

import cartage.engine.flow.Flow;
import cartage.engine.flow.LaneList;
import cartage.engine.flow.MinimumCut;
import cartage.engine.flow.MinimumCutSearch;
import cartage.engine.flow.Range;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.engine.flow.TransportationProblem;
import cartage.engine.formulation.graph.FlowGraph;
import cartage.engine.solver.simplex.Basis;
import cartage.engine.solver.simplex.NetworkSimplex;
import cartage.engine.solver.simplex.Solution;
import cartage.engine.sort.Buckets;
import cartage.number.Rational;
import cartage.problem.Capacities;
import cartage.problem.Lanes;
import cartage.problem.Places;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link FlowGraph} with the kernel, each time from where it last ended. Each arc's low is
 * shipped beforehand. A node then has a row that sends exactly K and a column that receives K less
 * what those lows brought it, with a free return lane between them (Orden's reduction). The root's
 * row and column have no limits.
 */
public final class GraphSolver {
  /** What a solve finds. */
  public sealed interface GraphAnswer {}

  /**
   * An optimal flow.
   *
   * @param flows the positive ones, by arc
   * @param potentials by node
   */
  public record Circulation(Map<Integer, Rational> flows, List<Rational> potentials)
      implements GraphAnswer {}

  /**
   * Nodes that break Hoffman's condition, so that there is no flow.
   *
   * @param starved whether more must leave them than can enter, or else the reverse
   */
  public record TightCut(BitSet nodes, boolean starved) implements GraphAnswer {}

  private final FlowGraph graph;

  /** By lane, its arc, or {@link Lanes#NONE} for a return lane. */
  private final int[] arcs;

  private final int[] returnLanes;
  private final TransportationProblem problem;
  private @Nullable Basis basis;

  /** The amount must be at least the graph's {@link FlowGraph#ample} under any room that is set. */
  public GraphSolver(FlowGraph graph, Rational ample) {
    this.graph = graph;
    int root = graph.root();
    returnLanes = new int[root];
    LaneList lanes = listLanes();
    arcs = lanes.origins();
    Rational[] received = new Rational[root + 1];
    Arrays.fill(received, ample);
    graph
        .lows()
        .forEach(
            (arc, low) -> {
              received[graph.tails()[arc]] = received[graph.tails()[arc]].plus(low);
              received[graph.heads()[arc]] = received[graph.heads()[arc]].minus(low);
            });
    List<Range> sends = new ArrayList<>(Collections.nCopies(root, Range.exactly(ample)));
    List<Range> receives =
        new ArrayList<>(Arrays.stream(received, 0, root).map(Range::exactly).toList());
    sends.add(Range.atLeast(Rational.ZERO));
    receives.add(Range.atLeast(Rational.ZERO));
    Places names = Places.named(root + 1, String::valueOf);
    problem =
        new TransportationProblem(
            names,
            names,
            lanes.lanes(),
            graph.cost().pick(arcs),
            Capacities.UNLIMITED,
            sends,
            receives,
            null);
  }

  /** Has it start where a solver of a graph with the same nodes ended, if there is one. */
  public GraphSolver startingFrom(@Nullable GraphSolver earlier) {
    basis = earlier == null ? null : earlier.basis;
    return this;
  }

  /** By tail and then by head. Past the graph's arcs come the return lanes, one a node. */
  private LaneList listLanes() {
    int size = graph.arcs() + graph.root();
    IntUnaryOperator tail = k -> k < graph.arcs() ? graph.tails()[k] : k - graph.arcs();
    IntUnaryOperator head = k -> k < graph.arcs() ? graph.heads()[k] : k - graph.arcs();
    LaneList lanes = new LaneList(graph.nodes(), graph.nodes(), size);
    int[][] byTail = Buckets.of(size, graph.nodes(), tail);
    for (int node = 0; node < graph.nodes(); node++) {
      long[] byHead =
          Arrays.stream(byTail[node])
              .mapToLong(k -> (long) head.applyAsInt(k) << Integer.SIZE | k)
              .toArray();
      Arrays.sort(byHead);
      for (long entry : byHead) {
        boolean returns = (int) entry >= graph.arcs();
        int lane =
            lanes.add((int) (entry >>> Integer.SIZE), returns ? Lanes.NONE : (int) entry, true);
        if (returns) {
          returnLanes[node] = lane;
        }
      }
      lanes.endSource();
    }
    return lanes;
  }

  /** Solves the graph with this room on its arcs. Throws {@link SolveStopped}. */
  public GraphAnswer solve(Capacities room, SolveContext context) {
    context.stopIfDue();
    TransportationProblem limited = problem.withCapacities(room.pick(arcs));
    Solution solution =
        NetworkSimplex.solve(
            limited, basis == null ? Basis.hanging(limited, returnLanes) : basis, context.silent());
    List<Rational> potentials = new ArrayList<>(solution.provenPrices().destinations());
    basis = solution.basis();
    if (!limited.meetsLows(solution.flows())) {
      return cut(new MinimumCutSearch(limited, solution.flows()));
    }
    potentials.set(graph.root(), Rational.ZERO);
    Map<Integer, Rational> flows = new HashMap<>(graph.lows());
    for (Flow flow : solution.flows()) {
      if (arcs[flow.lane()] != Lanes.NONE) {
        flows.merge(arcs[flow.lane()], flow.quantity(), Rational::plus);
      }
    }
    return new Circulation(flows, potentials);
  }

  private static TightCut cut(MinimumCutSearch search) {
    MinimumCut starved = Objects.requireNonNull(search.starvedDestinations());
    boolean isStarved = !starved.places().isEmpty();
    BitSet nodes = new BitSet();
    (isStarved ? starved : Objects.requireNonNull(search.strandedSources()))
        .places()
        .forEach(node -> nodes.set(node.index()));
    return new TightCut(nodes, isStarved);
  }
}
