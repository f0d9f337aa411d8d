package cartage.engine.solver.simplex;

import java.util.Arrays;

/** Arcs with their ends and costs, in flat arrays for a {@link BlockSearch}. */
class ArcSlots {
  private int[] arcs;
  private int[] tails;
  private int[] heads;
  private long[] costs;
  private int size;

  ArcSlots(int expectedSize) {
    arcs = new int[expectedSize];
    tails = new int[expectedSize];
    heads = new int[expectedSize];
    costs = new long[expectedSize];
  }

  final int size() {
    return size;
  }

  final int arc(int slot) {
    return arcs[slot];
  }

  final int tail(int slot) {
    return tails[slot];
  }

  final int head(int slot) {
    return heads[slot];
  }

  final long cost(int slot) {
    return costs[slot];
  }

  final long reducedCost(int slot, SpanningTree tree) {
    return costs[slot] + tree.potential(tails[slot]) - tree.potential(heads[slot]);
  }

  final void append(int arc, int tail, int head, long cost) {
    if (size == arcs.length) {
      grow();
    }
    set(size++, arc, tail, head, cost);
  }

  final void set(int slot, int arc, int tail, int head, long cost) {
    arcs[slot] = arc;
    tails[slot] = tail;
    heads[slot] = head;
    costs[slot] = cost;
  }

  final void setCost(int slot, long cost) {
    costs[slot] = cost;
  }

  /** Makes the arc in a slot the entering one. */
  final void enter(int slot, Cycle cycle, SpanningTree tree) {
    cycle.arc = arc(slot);
    cycle.tail = tail(slot);
    cycle.head = head(slot);
    cycle.cost = cost(slot);
    cycle.reducedCost = reducedCost(slot, tree);
  }

  /** The leaving arc takes the entering one's slot, pointing against the push that blocked it. */
  final void listLeavingArc(int slot, Cycle cycle, SpanningTree tree) {
    int node = cycle.leavingNode();
    if (cycle.isBlockedOnTailSide()) {
      set(slot, tree.arc(node), node, tree.parent(node), tree.costUp(node));
    } else {
      set(slot, tree.arc(node), tree.parent(node), node, -tree.costUp(node));
    }
  }

  /** Keeps only so many of the first slots. */
  final void truncate(int kept) {
    size = kept;
  }

  final void copy(int from, int to) {
    set(to, arcs[from], tails[from], heads[from], costs[from]);
  }

  final void swap(int one, int other) {
    int arc = arcs[one];
    int tail = tails[one];
    int head = heads[one];
    long cost = costs[one];
    copy(other, one);
    set(other, arc, tail, head, cost);
  }

  /** The slots before this one are left out of a search. */
  int firstActive() {
    return 0;
  }

  private void grow() {
    int capacity = size + size / 2 + 1;
    arcs = Arrays.copyOf(arcs, capacity);
    tails = Arrays.copyOf(tails, capacity);
    heads = Arrays.copyOf(heads, capacity);
    costs = Arrays.copyOf(costs, capacity);
  }
}
