package cartage.engine.solver.simplex;

import java.util.Arrays;

/**
 * The basic arcs, hung from the root, with potentials that give each a reduced cost of 0. An arc's
 * reduced cost is its cost, plus the potential of its tail, less that of its head.
 *
 * <p>Only inner nodes have a stored potential. A leaf's is read off its parent's, so moving a
 * subtree costs nothing for its leaves: nearly all the nodes of a wide table.
 */
final class SpanningTree {
  /** From this many places on the smaller side of a network, the potentials are kept in pieces. */
  static final int VERY_LARGE = 6_000;

  private final int root;
  private final int[] parent;
  private final int[] arc;
  private final long[] costUp;
  private final int[] size;
  private final boolean veryLarge;
  private Preorder inner;
  private Potentials potentials;

  /** Takes over arrays by node, the root last. */
  SpanningTree(int[] parent, int[] arc, long[] costUp, int sources) {
    this.root = parent.length - 1;
    this.parent = parent;
    this.arc = arc;
    this.costUp = costUp;
    this.size = new int[root + 1];
    this.veryLarge = Math.min(sources, root - sources) >= VERY_LARGE;
    parent[root] = root;
    rebuild();
  }

  /**
   * The places, each before its parent.
   *
   * @param parent by node, the root last
   * @throws IllegalArgumentException if the parents form a cycle
   */
  static int[] bottomUp(int[] parent) {
    int root = parent.length - 1;
    int[] children = new int[root + 1];
    for (int place = 0; place < root; place++) {
      children[parent[place]]++;
    }
    int[] order = new int[root];
    int count = 0;
    for (int leaf = 0; leaf < root; leaf++) {
      for (int place = leaf; place != root && children[place] == 0; ) {
        order[count++] = place;
        children[place] = -1;
        place = parent[place];
        children[place]--;
      }
    }
    Basis.require(count == root);
    return order;
  }

  /** Works out the order and the potentials afresh from the parents. */
  void rebuild() {
    int[] bottomUp = bottomUp(parent);
    Arrays.fill(size, 1);
    for (int place : bottomUp) {
      size[parent[place]] += size[place];
    }
    int[] innerNodes = new int[root];
    int count = 0;
    for (int k = root - 1; k >= 0; k--) {
      if (!isLeaf(bottomUp[k])) {
        innerNodes[count++] = bottomUp[k];
      }
    }
    inner = new Preorder(parent, root, Arrays.copyOf(innerNodes, count));
    potentials =
        veryLarge ? new PiecewisePotentials(inner, parent) : new FlatPotentials(inner, root + 1);
    reprice();
  }

  /** Changes the cost of a node's arc. The tree then needs to be {@link #reprice repriced}. */
  void setCostUp(int node, long cost) {
    costUp[node] = cost;
  }

  /** Works out the potentials afresh. */
  void reprice() {
    potentials.clear();
    for (int node = inner.next(root); node != root; node = inner.next(node)) {
      potentials.add(node, fromParent(node));
    }
  }

  /** A copy of every node's potential. */
  long[] potentials() {
    long[] all = new long[root + 1];
    for (int node = 0; node <= root; node++) {
      all[node] = potential(node);
    }
    return all;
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
    return potentials instanceof PiecewisePotentials all
        ? all.of(node)
        : ((FlatPotentials) potentials).of(parent[node]) - costUp[node];
  }

  private long fromParent(int node) {
    return potentials.of(parent[node]) - costUp[node];
  }

  /** The places, each after its parent. */
  int[] topDown() {
    int[] order = new int[root];
    int count = 0;
    for (int node = inner.next(root); node != root; node = inner.next(node)) {
      order[count++] = node;
    }
    for (int node = 0; node < root; node++) {
      if (isLeaf(node)) {
        order[count++] = node;
      }
    }
    return order;
  }

  /** Makes every basic arc free, for going on with reduced costs in the place of costs. */
  void clearCosts() {
    Arrays.fill(costUp, 0);
    potentials.clear();
  }

  /** Cuts the cycle's leaving arc, and hangs what falls off from the entering arc. */
  void exchange(Cycle cycle) {
    boolean tailMoves = cycle.isBlockedOnTailSide();
    int[] stem = cycle.stem();
    int anchor = tailMoves ? cycle.head : cycle.tail;
    int leaving = cycle.leavingNode();
    int formerAnchor = parent[leaving];
    boolean onlyALeafMoves = isLeaf(leaving);
    makeInner(anchor);
    if (!onlyALeafMoves) {
      makeInner(stem[0]);
      potentials.shift(
          cycle, size[leaving], anchor, tailMoves ? -cycle.reducedCost : cycle.reducedCost);
      inner.regraft(stem, cycle.stemLength(), anchor);
    }
    resizeAncestors(cycle);
    relink(cycle);
    if (!onlyALeafMoves) {
      dropIfLeaf(leaving);
    }
    dropIfLeaf(formerAnchor);
  }

  /**
   * The part of an exchange that changes parents. After it alone, the tree needs a {@link
   * #rebuild}.
   */
  void relink(Cycle cycle) {
    boolean tailMoves = cycle.isBlockedOnTailSide();
    reverseStem(cycle.stem(), cycle.stemLength());
    setParent(
        cycle.stem()[0],
        tailMoves ? cycle.head : cycle.tail,
        cycle.arc,
        tailMoves ? cycle.cost : -cycle.cost);
  }

  private void resizeAncestors(Cycle cycle) {
    int moved = size[cycle.leavingNode()];
    if (cycle.isBlockedOnTailSide()) {
      resize(cycle.tailSide, cycle.stemLength(), cycle.tailLength, -moved);
      resize(cycle.headSide, 0, cycle.headLength, moved);
    } else {
      resize(cycle.headSide, cycle.stemLength(), cycle.headLength, -moved);
      resize(cycle.tailSide, 0, cycle.tailLength, moved);
    }
  }

  private void resize(int[] side, int from, int to, int change) {
    for (int k = from; k < to; k++) {
      size[side[k]] += change;
    }
  }

  private void reverseStem(int[] stem, int length) {
    int moved = size[stem[length - 1]];
    for (int k = length - 1; k > 0; k--) {
      int below = stem[k - 1];
      setParent(stem[k], below, arc[below], -costUp[below]);
      size[stem[k]] = moved - size[below];
    }
    size[stem[0]] = moved;
  }

  private void setParent(int node, int above, int over, long costOfGoingUp) {
    parent[node] = above;
    arc[node] = over;
    costUp[node] = costOfGoingUp;
  }

  /** In a very large tree every node counts as an inner one. */
  private boolean isLeaf(int node) {
    return !veryLarge && size[node] == 1;
  }

  private void makeInner(int node) {
    if (isLeaf(node)) {
      potentials.add(node, fromParent(node));
      inner.add(node);
    }
  }

  private void dropIfLeaf(int node) {
    if (isLeaf(node)) {

      inner.remove(node);
    }
  }
}
