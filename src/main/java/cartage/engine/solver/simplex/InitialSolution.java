package cartage.engine.solver.simplex;

import cartage.number.Rational;
import cartage.problem.Lanes;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Fits a basis to a network. Flows are worked out from the leaves upwards. Where an arc is gone, or
 * cannot take its flow and leave residual capacity upwards, its node is hung from the root instead,
 * by a shortfall or an overflow that the pivots then drive out.
 */
final class InitialSolution {
  private static final int GONE = Integer.MIN_VALUE;

  private final Arcs arcs;
  private final WorkingCosts costs;
  private final Flows flows;
  private final CandidateList candidates;
  private final StopCheck stop;
  private final int root;

  /** What each node has yet to pass up. */
  private final Rational[] excess;

  private final int[] parents;
  private final int[] treeArcs;

  /** The places' own arcs that are in the tree or full, by the complement of their numbers. */
  private final BitSet placed = new BitSet();

  private InitialSolution(Arcs arcs, int expectedArcs, StopCheck stop) {
    this.stop = stop;
    this.arcs = arcs;
    this.root = arcs.root();
    this.costs = new WorkingCosts(arcs);
    this.flows = Flows.of(arcs, stop);
    this.candidates = new CandidateList(arcs, expectedArcs);
    this.parents = new int[root + 1];
    this.treeArcs = new int[root + 1];
    this.excess = new Rational[root];
    for (int place = 0; place < root; place++) {
      stop.countPlace();
      excess[place] =
          arcs.isSource(place) ? arcs.range(place).low() : arcs.range(place).low().negate();
    }
  }

  static BasicSolution of(Arcs arcs, Basis basis, StopCheck stop) {
    return new InitialSolution(arcs, 2 * arcs.root() + FullPricing.expectedLanes(arcs), stop)
        .fit(basis);
  }

  private BasicSolution fit(Basis basis) {
    for (int k = 0; k < basis.fullArcs(); k++) {
      stop.countPlace();
      int arc = arcOf(basis.fullPlace(k), basis.fullLink(k), true);
      if (arc != GONE) {
        fill(arc, basis.fullPlace(k), otherEnd(basis.fullLink(k)));
      }
    }
    Arrays.setAll(parents, node -> node == root ? root : otherEnd(basis.link(node)));
    for (int place : SpanningTree.bottomUp(parents)) {
      stop.countPlace();
      int arc = arcOf(place, basis.link(place), false);
      if (arc == GONE || !hang(place, otherEnd(basis.link(place)), arc)) {
        hangFromRoot(place);
      }
    }
    long[] costsUp = new long[root + 1];
    for (int place = 0; place < root; place++) {
      stop.countPlace();
      costsUp[place] = costFrom(place, treeArcs[place]);
      listIfEmpty(Arcs.shortfall(place), place);
      listIfEmpty(Arcs.of(place, Arcs.ArcKind.EXTRA), place);
    }
    SpanningTree tree = new SpanningTree(parents, treeArcs, costsUp, arcs.sources());
    return new BasicSolution(arcs, costs, tree, flows, candidates, stop);
  }

  private int otherEnd(int link) {
    return link < 0 ? root : link;
  }

  /**
   * The arc that a link of the basis names, unless this network lacks it or it is placed already.
   */
  private int arcOf(int place, int link, boolean full) {
    if (link < 0) {
      return isAvailable(link) ? link : GONE;
    }
    return cheapestLane(Math.min(place, link), Math.max(place, link) - arcs.sources(), full);
  }

  /**
   * A basis does not say which of several parallel lanes it means. An optimal plan fills them in
   * rising order of cost, and full lanes are placed first, so it is the cheapest that is left.
   */
  private int cheapestLane(int source, int destination, boolean full) {
    Lanes lanes = arcs.problem().lanes();
    int first = lanes.find(source, destination);
    if (first == Lanes.NONE) {
      return GONE;
    }
    while (first > lanes.start(source) && lanes.destination(source, first - 1) == destination) {
      first--;
    }
    int best = GONE;
    for (int lane = first;
        lane < lanes.end(source) && lanes.destination(source, lane) == destination;
        lane++) {
      if (candidates.isUnlisted(lane)
          && (!full || arcs.problem().capacities().isLimited(lane))
          && (best == GONE || costs.of(lane) < costs.of(best))) {
        best = lane;
      }
    }
    return best;
  }

  private boolean isAvailable(int arc) {
    int place = Arcs.place(arc);
    return !placed.get(~arc)
        && (Arcs.kind(arc) != Arcs.ArcKind.EXTRA
            || arcs.range(place).hasRoomAbove(arcs.range(place).low()));
  }

  /** Passes a place's excess up an arc. If the arc cannot be basic it is left empty or full. */
  private boolean hang(int place, int parent, int arc) {
    boolean pointsUp = arcs.leaves(arc, place);
    Rational flow = pointsUp ? excess[place] : excess[place].negate();
    Rational capacity = arcs.capacity(arc);
    Rational spare = capacity == null ? null : capacity.minus(flow);
    if (spare != null && spare.signum() < (pointsUp ? 1 : 0)) {
      fill(arc, place, parent);
      return false;
    }
    if (flow.signum() < (pointsUp ? 0 : 1)) {
      return false;
    }
    flows.set(place, pointsUp ? spare : flow, pointsUp ? flow : spare);
    parents[place] = parent;
    treeArcs[place] = arc;
    markPlaced(arc);
    addExcess(parent, excess[place]);
    return true;
  }

  private void hangFromRoot(int place) {
    boolean fallsShort = arcs.isSource(place) == (excess[place].signum() >= 0);
    hang(place, root, Arcs.of(place, fallsShort ? Arcs.ArcKind.SHORTFALL : Arcs.ArcKind.OVERFLOW));
  }

  private void fill(int arc, int one, int other) {
    Rational capacity = arcs.capacity(arc);
    if (capacity != null) {
      int from = arcs.leaves(arc, one) ? one : other;
      int to = from == one ? other : one;
      addExcess(from, capacity.negate());
      addExcess(to, capacity);
      markPlaced(arc);
      candidates.add(arc, to, from, costFrom(to, arc));
    }
  }

  private void listIfEmpty(int arc, int place) {
    if (isAvailable(arc)) {
      boolean towardsRoot = arcs.leaves(arc, place);
      candidates.add(arc, towardsRoot ? place : root, towardsRoot ? root : place, costs.of(arc));
    }
  }

  private void markPlaced(int arc) {
    if (Arcs.isLane(arc)) {
      candidates.take(arc);
    } else {
      placed.set(~arc);
    }
  }

  private void addExcess(int node, Rational amount) {
    if (node != root) {
      excess[node] = excess[node].plus(amount);
    }
  }

  private long costFrom(int node, int arc) {
    return arcs.leaves(arc, node) ? costs.of(arc) : -costs.of(arc);
  }
}
