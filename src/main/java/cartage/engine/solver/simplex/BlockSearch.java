package cartage.engine.solver.simplex;

/**
 * Chooses entering arcs. It prices the candidate list a block at a time, and takes several arcs
 * from each block: the best, and then the best of those that are still worth a fair share of it.
 */
final class BlockSearch {
  static final int NONE = -1;

  /** A candidate is dropped once it gains less than the last arc taken, divided by this. */
  private static final int DROP_RATIO = 16;

  private final ArcSlots candidates;
  private final SpanningTree tree;
  private final int pivotsPerBlock;
  private final int[] eligible;
  private final long[] reducedCosts;
  private int count;
  private int pivotsLeft;
  private long lastTaken;
  private int cursor;

  /** Good for as long as the same slots of the candidate list are active. */
  BlockSearch(ArcSlots candidates, SpanningTree tree, PivotRule rule) {
    this.candidates = candidates;
    this.tree = tree;
    this.cursor = candidates.firstActive();
    this.pivotsPerBlock = rule.pivotsPerBlock();
    this.eligible = new int[rule.block()];
    this.reducedCosts = new long[rule.block()];
  }

  /** The slot of an arc with a negative reduced cost, or {@link #NONE} if there is none. */
  int next() {
    if (pivotsLeft-- > 0) {
      priceEligible();
    } else {
      count = 0;
    }
    for (int priced = candidates.firstActive(); count == 0; ) {
      if (priced >= candidates.size()) {
        return NONE;
      }
      priced += priceBlock();
    }
    return best();
  }

  // Both loops write every arc and count only those that pass: a branch here is a coin toss.
  // They spell out the reduced cost, since a method for it compiles too large to be inlined.
  private int priceBlock() {
    int from = cursor;
    int to = Math.min(candidates.size(), from + eligible.length);
    int found = 0;
    for (int slot = from; slot < to; slot++) {
      long reducedCost =
          candidates.cost(slot)
              + tree.potential(candidates.tail(slot))
              - tree.potential(candidates.head(slot));
      eligible[found] = slot;
      reducedCosts[found] = reducedCost;
      found += oneIfNegative(reducedCost);
    }
    count = found;
    pivotsLeft = pivotsPerBlock - 1;
    cursor = to == candidates.size() ? candidates.firstActive() : to;
    return to - from;
  }

  private void priceEligible() {
    long threshold = lastTaken / DROP_RATIO;
    int found = 0;
    for (int k = 0; k < count; k++) {
      int slot = eligible[k];
      long reducedCost =
          candidates.cost(slot)
              + tree.potential(candidates.tail(slot))
              - tree.potential(candidates.head(slot));
      eligible[found] = slot;
      reducedCosts[found] = reducedCost;
      found += oneIfNegative(reducedCost - threshold);
    }
    count = found;
  }

  private int best() {
    int best = 0;
    long least = reducedCosts[0];
    for (int k = 1; k < count; k++) {
      if (reducedCosts[k] < least) {
        least = reducedCosts[k];
        best = k;
      }
    }
    lastTaken = least;
    return eligible[best];
  }

  private static int oneIfNegative(long value) {
    return (int) (value >>> (Long.SIZE - 1));
  }
}
