package cartage.engine.simplex;

import java.util.Arrays;

/**
 * The basic arcs, hung from the root, with potentials that give each a reduced cost of 0. An arc's
 * reduced cost is its cost, plus the potential of its tail, less that of its head.
 *
 * <p>Only nodes with children have a stored depth and potential, and they are threaded in preorder.
 * A leaf's potential is read off its parent's, so moving a subtree costs nothing for its leaves:
 * nearly all the nodes of a wide table.
 */
final class SpanningTree {
  private final int root;
  private final int[] parent;
  private final int[] arc;
  private final long[] costUp;
  private final int[] children;
  private final int[] depth;
  private final long[] potential;
  private final int[] next;
  private final int[] previous;

  /** A tree of the root alone. */
  SpanningTree(int root) {
    this.root = root;
    parent = new int[root + 1];
    arc = new int[root + 1];
    costUp = new long[root + 1];
    children = new int[root + 1];
    depth = new int[root + 1];
    potential = new long[root + 1];
    next = new int[root + 1];
    previous = new int[root + 1];
    parent[root] = root;
    link(root, root);
    // The root counts as its own child, so that it never becomes a leaf.
    children[root] = 1;
  }

  /** Adds a leaf below a node that is in the tree already. */
  void attach(int node, int above, int over, long costOfGoingUp) {
    addChildTo(above);
    setParent(node, above, over, costOfGoingUp);
  }

  int parent(int node) {
    return parent[node];
  }

  /** The arc between a node and its parent. */
  int arc(int node) {
    return arc[node];
  }

  /** The cost of moving a unit from a node to its parent, with or against the arc. */
  long costUp(int node) {
    return costUp[node];
  }

  long potential(int node) {
    return potential[parent[node]] - costUp[node];
  }

  boolean joins(int one, int other) {
    return parent[one] == other || parent[other] == one;
  }

  /** The places, each after its parent. */
  int[] topDown() {
    int[] order = new int[root];
    int count = 0;
    for (int node = next[root]; node != root; node = next[node]) {
      order[count++] = node;
    }
    for (int node = 0; node < root; node++) {
      if (children[node] == 0) {
        order[count++] = node;
      }
    }
    return order;
  }

  /** Makes every basic arc free, for going on with reduced costs in the place of costs. */
  void clearCosts() {
    Arrays.fill(costUp, 0);
    Arrays.fill(potential, 0);
  }

  /** Fills in the two sides of the loop. */
  void close(Loop loop) {
    int[] tailSide = loop.tailSide;
    int[] headSide = loop.headSide;
    int tail = loop.tail;
    int head = loop.head;
    int tailLength = 0;
    int headLength = 0;
    int deeper = depthOf(tail) - depthOf(head);
    for (; tailLength < deeper; tail = parent[tail]) {
      tailSide[tailLength++] = tail;
    }
    for (; headLength < -deeper; head = parent[head]) {
      headSide[headLength++] = head;
    }
    for (; tail != head; tail = parent[tail], head = parent[head]) {
      tailSide[tailLength++] = tail;
      headSide[headLength++] = head;
    }
    loop.tailLength = tailLength;
    loop.headLength = headLength;
  }

  /** Cuts the loop's leaving arc, and hangs what falls off from the entering arc. */
  void exchange(Loop loop) {
    boolean tailMoves = loop.isBlockedOnTailSide();
    int[] stem = loop.stem();
    int anchor = tailMoves ? loop.head : loop.tail;
    int leaving = loop.leavingNode();
    int formerAnchor = parent[leaving];
    addChildTo(anchor);
    addChildTo(stem[0]);
    int last = anchor;
    for (int k = 0; k < loop.stemLength(); k++) {
      last =
          moveSubtree(
              stem[k],
              last,
              depth[anchor] + 1 + k,
              tailMoves ? -loop.reducedCost : loop.reducedCost);
    }
    for (int k = loop.stemLength() - 1; k > 0; k--) {
      int below = stem[k - 1];
      setParent(stem[k], below, arc[below], -costUp[below]);
    }
    setParent(stem[0], anchor, loop.arc, tailMoves ? loop.cost : -loop.cost);
    removeChildFrom(leaving);
    removeChildFrom(formerAnchor);
  }

  /** Rethreads what is left of a subtree to follow {@code after}, and returns its last node. */
  private int moveSubtree(int top, int after, int newDepth, long shift) {
    int oldDepth = depth[top];
    int last;
    int node = top;
    do {
      depth[node] += newDepth - oldDepth;
      potential[node] += shift;
      last = node;
      node = next[node];
    } while (depth[node] > oldDepth);
    link(previous[top], node);
    link(last, next[after]);
    link(after, top);
    return last;
  }

  private int depthOf(int node) {
    return node == root ? 0 : depth[parent[node]] + 1;
  }

  private void setParent(int node, int above, int over, long costOfGoingUp) {
    parent[node] = above;
    arc[node] = over;
    costUp[node] = costOfGoingUp;
  }

  private void addChildTo(int node) {
    if (children[node]++ == 0) {
      depth[node] = depthOf(node);
      potential[node] = potential(node);
      link(node, next[parent[node]]);
      link(parent[node], node);
    }
  }

  private void removeChildFrom(int node) {
    if (--children[node] == 0) {
      link(previous[node], next[node]);
    }
  }

  private void link(int first, int second) {
    next[first] = second;
    previous[second] = first;
  }
}
