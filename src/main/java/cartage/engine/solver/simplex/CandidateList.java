package cartage.engine.solver.simplex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/**
 * The arcs outside the tree that pivots choose from: all those of the places, every full lane, and
 * a few promising empty lanes. Each is listed in the direction that it has residual capacity in, so
 * a full arc is listed backwards, and any arc is worth entering just when its reduced cost is
 * negative.
 *
 * <p>Arcs that are far from entering, and that no scan would find again, wait in a reserve. The
 * pivots search only the active ones, whose order is random, since neighbouring lanes tend to offer
 * the same improvement.
 */
final class CandidateList extends ArcSlots {
  private static final int SAMPLE = 128;

  private final Arcs graph;
  private final SplittableRandom random = new SplittableRandom(0);

  /** The lanes that are listed, in the tree or closed. */
  private final BitSet taken;

  /** The reserve takes up this many of the first slots. */
  private int reserved;

  CandidateList(Arcs graph, int expectedSize) {
    super(expectedSize);
    this.graph = graph;
    this.taken = new BitSet(graph.problem().lanes().size());
    taken.or(graph.problem().lanes().closed());
  }

  @Override
  int firstActive() {
    return reserved;
  }

  int activeSize() {
    return size() - reserved;
  }

  boolean isFullLane(int slot) {
    return Arcs.isLane(arc(slot)) && !graph.isSource(tail(slot));
  }

  boolean isFull(int slot) {
    return !graph.leaves(arc(slot), tail(slot));
  }

  /** Whether a lane is open, and neither listed nor in the tree. */
  boolean isUnlisted(int lane) {
    return !taken.get(lane);
  }

  /** Notes that an arc is listed or in the tree. */
  void take(int arc) {
    if (Arcs.isLane(arc)) {
      taken.set(arc);
    }
  }

  /** Notes that an empty arc has left the tree, and is not to be listed. */
  void release(int arc) {
    if (Arcs.isLane(arc)) {
      taken.clear(arc);
    }
  }

  void add(int arc, int tail, int head, long cost) {
    take(arc);
    int slot = reserved + randomBelow(activeSize() + 1);
    append(arc, tail, head, cost);
    copy(slot, size() - 1);
    set(slot, arc, tail, head, cost);
  }

  private int randomBelow(int bound) {
    return (int) ((random.nextLong() >>> Integer.SIZE) * bound >>> Integer.SIZE);
  }

  /**
   * Leaves about so many arcs active, and all that would improve the plan. Of those that are
   * further from entering, the empty lanes are dropped, since a scan can find them again, and the
   * others go to the reserve.
   *
   * @return whether any listed arc would improve the plan
   */
  boolean review(SpanningTree tree, int arcsToKeep) {
    long[] potentials = tree.potentials();
    long threshold = staleAbove(arcsToKeep, slot -> reducedCost(slot, potentials));
    int formerlyReserved = reserved;
    long signs = 0;
    int kept = reserved;
    for (int slot = reserved; slot < size(); slot++) {
      long reducedCost = reducedCost(slot, potentials);
      signs |= reducedCost;
      if (reducedCost <= threshold) {
        copy(slot, kept++);
      } else if (isEmptyLane(slot)) {
        release(arc(slot));
      } else {
        copy(slot, kept);
        swap(kept++, reserved++);
      }
    }
    truncate(kept);
    // With room to spare on the list there is no threshold, and only what would enter comes back.
    long recall = threshold == Long.MAX_VALUE ? -1 : threshold;
    for (int slot = formerlyReserved - 1; slot >= 0; slot--) {
      long reducedCost = reducedCost(slot, potentials);
      if (reducedCost <= recall) {
        signs |= reducedCost;
        swap(slot, --reserved);
        swap(reserved, reserved + randomBelow(activeSize()));
      }
    }
    return signs < 0;
  }

  /** Makes every arc active. */
  void recallReserve() {
    reserved = 0;
  }

  private long reducedCost(int slot, long[] potentials) {
    return cost(slot) + potentials[tail(slot)] - potentials[head(slot)];
  }

  /** Drops the empty lanes that are furthest from entering, to leave about so many. */
  void dropStale(SpanningTree tree, int lanesToKeep) {
    long threshold =
        staleAbove(
            lanesToKeep, slot -> isEmptyLane(slot) ? reducedCost(slot, tree) : Long.MAX_VALUE);
    if (threshold != Long.MAX_VALUE) {
      dropIf(slot -> isEmptyLane(slot) && reducedCost(slot, tree) > threshold);
    }
  }

  /** Drops the arcs in the slots that pass a test. They must be empty. */
  void dropIf(IntPredicate test) {
    int kept = reserved;
    for (int slot = reserved; slot < size(); slot++) {
      if (test.test(slot)) {
        release(arc(slot));
      } else {
        copy(slot, kept++);
      }
    }
    truncate(kept);
  }

  private long staleAbove(int toKeep, IntToLongFunction staleness) {
    if (activeSize() <= toKeep) {
      return Long.MAX_VALUE;
    }
    long[] sample = new long[SAMPLE];
    for (int k = 0; k < SAMPLE; k++) {
      sample[k] = Math.max(0, staleness.applyAsLong(reserved + random.nextInt(activeSize())));
    }
    Arrays.sort(sample);
    return sample[(int) ((long) SAMPLE * toKeep / activeSize())];
  }

  private boolean isEmptyLane(int slot) {
    return Arcs.isLane(arc(slot)) && graph.isSource(tail(slot));
  }
}
