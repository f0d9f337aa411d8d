package cartage.engine.solver.simplex;

import cartage.engine.flow.Flow;
import cartage.engine.sort.RadixSort;
import cartage.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The state of a solve: a tree, the flows on it, and the listed arcs outside it, each empty or
 * full.
 */
record BasicSolution(
    Arcs arcs,
    WorkingCosts costs,
    SpanningTree tree,
    Flows flows,
    CandidateList candidates,
    StopCheck stop) {
  /**
   * Lists an empty lane if it is not yet listed, and tells whether that gives the pivots work to
   * do.
   */
  boolean offer(int lane, int source, int destination) {
    if (!candidates.isUnlisted(lane)) {
      return false;
    }
    long cost = costs.of(lane);
    int head = arcs.sources() + destination;
    candidates.add(lane, source, head, cost);
    return cost + tree.potential(source) - tree.potential(head) < 0;
  }

  /** The flow between a place and its parent. */
  Rational flowAbove(int place) {
    return flows.flow(place, arcs.leaves(tree.arc(place), place));
  }

  /** Whether some place still moves more than its high, as it may soon after a warm start. */
  boolean overflows() {
    for (int place = 0; place < arcs.root(); place++) {
      if (Arcs.is(tree.arc(place), Arcs.ArcKind.OVERFLOW) && !flowAbove(place).isZero()) {
        return true;
      }
    }
    return false;
  }

  /** What the lanes carry, in lane order. */
  List<Flow> shipments() {
    long[] carriers = carriers();
    List<Flow> shipments = new ArrayList<>(carriers.length);
    for (long carrier : carriers) {
      int lane = (int) (carrier >>> Integer.SIZE);
      int place = (int) carrier;
      Rational quantity =
          place == arcs.root() ? Objects.requireNonNull(arcs.capacity(lane)) : flowAbove(place);
      if (!quantity.isZero()) {
        shipments.add(new Flow(lane, quantity));
      }
    }
    return shipments;
  }

  /**
   * Basic and full lanes in order, each with its lower node in the low bits, or the root if it is
   * full.
   */
  private long[] carriers() {
    long[] carriers = new long[arcs.root() + candidates.size()];
    int count = 0;
    for (int place = 0; place < arcs.root(); place++) {
      if (Arcs.isLane(tree.arc(place))) {
        carriers[count++] = (long) tree.arc(place) << Integer.SIZE | place;
      }
    }
    for (int slot = 0; slot < candidates.size(); slot++) {
      if (candidates.isFullLane(slot)) {
        carriers[count++] = (long) candidates.arc(slot) << Integer.SIZE | arcs.root();
      }
    }
    return RadixSort.byHighWord(carriers, count);
  }
}
