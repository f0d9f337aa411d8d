package cartage.engine.solver.simplex;

import cartage.problem.Lanes;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Hangs hubs that carry nothing on their shortest paths, many at once.
 *
 * <p>A hub is a destination together with the sources whose return lanes to it are basic. Those
 * lanes are free, so the hub has one potential π. It is idle if it hangs from the tree by an empty
 * arc and has only idle hubs below it. In a sparse network most hubs are idle, and most pivots
 * would do no more than move one to a better empty lane. Here Dijkstra's method finds where that
 * ends,
 *
 * <pre>π(hub) = max over its empty lanes of π(head) − cost,</pre>
 *
 * and the tree is rebuilt once. Each move is a degenerate pivot that keeps the tree strongly
 * feasible and raises potentials, so cycling is still ruled out. Lanes of negative cost are left to
 * ordinary pivots, and so no hub can come to hang below itself.
 */
final class IdleHubs {
  private static final int NONE = -1;
  private static final int HUBS_PER_SETTLED = 8;
  private static final int MIN_SETTLED = 1024;
  private static final int WIDE_FRONT = 256;

  private final BasicSolution plan;
  private final SpanningTree tree;
  private final Lanes lanes;
  private final int sources;
  private final BitSet noCapacity;
  private final Cycle cycle;
  private final long[] costs;
  private final LabelHeap heap = new LabelHeap();
  private final HubLanes inbound;

  /** By source: the destination that its return lane leads to, or a negative number. */
  private final int[] hubs;

  /** By node: false if it is part of an idle hub. */
  private final boolean[] busy;

  /** By destination: its potential above the root's, and the lane that raised it, if one has. */
  private final long[] labels;

  private final int[] bestLanes;

  IdleHubs(BasicSolution plan, int[] hubs) {
    this.plan = plan;
    this.hubs = hubs;
    tree = plan.tree();
    lanes = plan.arcs().problem().lanes();
    sources = lanes.sources();
    noCapacity = plan.arcs().problem().capacities().zero();
    cycle = new Cycle(plan.arcs().root());
    costs = new long[plan.arcs().maxLanesPerSource()];
    inbound = new HubLanes(plan, hubs);
    busy = new boolean[plan.arcs().root() + 1];
    labels = new long[lanes.destinations()];
    bestLanes = new int[lanes.destinations()];
  }

  /** Finds the hubs that are idle now, and returns how many places are in none of them. */
  int find() {
    int root = plan.arcs().root();
    Arrays.fill(busy, false);
    busy[root] = true;
    for (int place = 0; place < root; place++) {
      if (!busy[place] && !hangsByReturnLane(place) && !topsHubWithEmptyArc(place)) {
        for (int node = place; !busy[node]; node = tree.parent(node)) {
          busy[node] = true;
        }
      }
    }
    // The rest of a busy hub: its destination first, and then the sources below that.
    int count = 0;
    for (int place = root - 1; place >= 0; place--) {
      busy[place] |= busy[tree.parent(place)] && hangsByReturnLane(place);
      count += busy[place] ? 1 : 0;
    }
    return count;
  }

  /** As of the last {@link #find}. */
  boolean isIdle(int node) {
    return !busy[node];
  }

  /** A return lane counts only if it has flow, so that it may point either way in the tree. */
  private boolean hangsByReturnLane(int node) {
    int source = Math.min(node, tree.parent(node));
    return source < sources
        && sources + hubs[source] == Math.max(node, tree.parent(node))
        && tree.costUp(node) == 0
        && plan.flows().hasResidualDown(node);
  }

  /** An arc to the root counts only if it has a priority, since the others must stay listed. */
  private boolean topsHubWithEmptyArc(int node) {
    int arc = tree.arc(node);
    return !plan.flows().hasResidualDown(node)
        && plan.arcs().leaves(arc, node)
        && (Arcs.isLane(arc) ? tree.costUp(node) >= 0 : plan.arcs().priority(arc) > 0)
        && (node >= sources || isAboveOwnHub(node));
  }

  private boolean isAboveOwnHub(int source) {
    int hub = sources + hubs[source];
    return hubs[source] >= 0 && tree.parent(hub) == source && hangsByReturnLane(hub);
  }

  /**
   * Moves the hubs that were found idle. Their empty lanes must not be listed.
   *
   * @return whether any has moved
   */
  boolean rehang() {
    long ofRoot = tree.potential(plan.arcs().root());
    Arrays.setAll(labels, destination -> tree.potential(sources + destination) - ofRoot);
    Arrays.fill(bestLanes, NONE);
    for (int source = 0; source < sources; source++) {
      if (isIdle(source)) {
        tryLanesOutOf(source);
      }
    }
    if (heap.isEmpty()) {
      return false;
    }
    // The best paths come first, and a wide front of others waits for the next round. A narrow one
    // is a chain, which would take a round for each part.
    for (int left = MIN_SETTLED + labels.length / HUBS_PER_SETTLED;
        !heap.isEmpty() && (left > 0 || heap.size() < WIDE_FRONT);
        left--) {
      long label = heap.topLabel();
      int hub = heap.removeTop();
      if (label == labels[hub]) {
        tryLanesInto(hub);
      }
    }
    heap.clear();
    for (int source = 0; source < sources; source++) {
      int lane = isIdle(source) ? bestLanes[hubs[source]] : NONE;
      if (lane >= lanes.start(source) && lane < lanes.end(source) && lane != tree.arc(source)) {
        hang(source, lane);
      }
    }
    tree.rebuild();
    return true;
  }

  private void tryLanesOutOf(int source) {
    int hub = hubs[source];
    int start = lanes.start(source);
    int count = lanes.end(source) - start;
    plan.stop().countRow(count);
    plan.costs().copy(start, count, costs);
    long before = labels[hub];
    for (int k = 0; k < count; k++) {
      long label = labels[lanes.destination(source, start + k)] - costs[k];
      if (label > labels[hub] && costs[k] >= 0) {
        raise(source, start + k, label);
      }
    }
    if (labels[hub] > before) {
      heap.add(hub, labels[hub]);
    }
  }

  private void tryLanesInto(int head) {
    plan.stop().countRow(inbound.start(head + 1) - inbound.start(head));
    for (int entry = inbound.start(head); entry < inbound.start(head + 1); entry++) {
      int hub = inbound.hub(entry);
      long label = labels[head] - inbound.cost(entry);
      if (label > labels[hub]
          && isIdle(inbound.source(entry))
          && raise(inbound.source(entry), inbound.lane(entry), label)) {
        heap.add(hub, label);
      }
    }
  }

  /**
   * False unless the lane is empty and can carry something. It may be the one that is basic now.
   */
  private boolean raise(int source, int lane, long label) {
    boolean usable =
        plan.candidates().isUnlisted(lane) ? !noCapacity.get(lane) : lane == tree.arc(source);
    if (usable) {
      labels[hubs[source]] = label;
      bestLanes[hubs[source]] = lane;
    }
    return usable;
  }

  /** A pivot whose cycle is cut short at the top of the hub, where it is blocked. */
  private void hang(int source, int lane) {
    cycle.arc = lane;
    cycle.tail = source;
    cycle.head = sources + lanes.destination(source, lane);
    cycle.cost = plan.costs().of(lane);
    cycle.headLength = 0;
    cycle.tailLength = 1;
    cycle.tailSide[0] = source;
    for (int node = source; plan.flows().hasResidualDown(node); node = tree.parent(node)) {
      cycle.tailSide[cycle.tailLength++] = tree.parent(node);
    }
    plan.flows().push(cycle);
    plan.candidates().release(tree.arc(cycle.leavingNode()));
    plan.candidates().take(lane);
    tree.relink(cycle);
  }
}
