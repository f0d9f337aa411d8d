package cartage.engine.simplex;

import cartage.engine.network.Trace;
import cartage.problem.step.StepKind;
import java.util.Arrays;

/** Improves a plan with the arcs on its shortlist. */
final class Pivots {
  private static final int PIVOTS_BETWEEN_CHECKS = 64;

  /** So many arcs are priced in a few milliseconds. */
  private static final int CAREFUL_PRICING = 1 << 23;

  private final BasicPlan plan;
  private final SpanningTree tree;
  private final Shortlist shortlist;
  private final Trace trace;
  private final Narrator narrator;
  private final Loop loop;
  private int carefulPricing;

  Pivots(BasicPlan plan, Narrator narrator, Trace trace) {
    this.plan = plan;
    this.tree = plan.tree();
    this.shortlist = plan.shortlist();
    this.narrator = narrator;
    this.trace = trace;
    this.loop = new Loop(plan.arcs().root());
  }

  /** The least-cost rule: ships all it can on each listed lane in turn, the cheapest first. */
  void shipGreedily() {
    int root = plan.arcs().root();
    for (long entry : lanesByCost()) {
      int slot = (int) entry;
      int source = shortlist.tail(slot);
      // A place hangs from the root until it is exhausted.
      if (tree.parent(source) == root
          && tree.parent(shortlist.head(slot)) == root
          && plan.flows().hasRoomDown(source)
          && shortlist.reducedCost(slot, tree) < 0) {
        pivot(slot, StepKind.ALLOCATE);
      }
    }
  }

  /** Pivots until no listed arc would improve the plan. False if it was stopped first. */
  boolean exhaustShortlist() {
    BlockSearch search = new BlockSearch(shortlist, tree);
    for (int done = 0; done % PIVOTS_BETWEEN_CHECKS != 0 || !trace.mustStop(); done++) {
      int slot = carefulPricing > 0 ? steepest() : search.next();
      if (slot == BlockSearch.NONE) {
        return true;
      }
      pivot(slot, StepKind.PIVOT);
    }
    return false;
  }

  /**
   * Next to an optimum, always taking the best listed arc needs a fraction of the pivots of a block
   * search, whose poorer choices have to be undone. It prices the whole list each time, so it gives
   * way to the block search if the optimum turns out to be far off.
   */
  void beginCarefully() {
    carefulPricing = CAREFUL_PRICING;
  }

  private int steepest() {
    carefulPricing -= shortlist.size();
    int best = BlockSearch.NONE;
    long least = 0;
    for (int slot = 0; slot < shortlist.size(); slot++) {
      long reducedCost = shortlist.reducedCost(slot, tree);
      if (reducedCost < least) {
        least = reducedCost;
        best = slot;
      }
    }
    return best;
  }

  private void pivot(int slot, StepKind kind) {
    enter(slot);
    narrator.expect(loop);
    tree.close(loop);
    if (!plan.flows().push(loop)) {
      throw new IllegalArgumentException(
          "The cost has no lower bound: a lane with a negative cost and no capacity joins two places with no upper limit");
    }
    narrator.tell(kind, loop);
    if (loop.changesTree()) {
      listLeavingArc(slot);
      tree.exchange(loop);
    } else {
      shortlist.set(slot, loop.arc, loop.head, loop.tail, -loop.cost);
    }
  }

  private void enter(int slot) {
    loop.arc = shortlist.arc(slot);
    loop.tail = shortlist.tail(slot);
    loop.head = shortlist.head(slot);
    loop.cost = shortlist.cost(slot);
    loop.reducedCost = shortlist.reducedCost(slot, tree);
  }

  /** The leaving arc takes the entering one's slot, pointing against the push that blocked it. */
  private void listLeavingArc(int slot) {
    int node = loop.leavingNode();
    if (loop.isBlockedOnTailSide()) {
      shortlist.set(slot, tree.arc(node), node, tree.parent(node), tree.costUp(node));
    } else {
      shortlist.set(slot, tree.arc(node), tree.parent(node), node, -tree.costUp(node));
    }
  }

  /** The slots of the listed lanes, each below the leading bits of its cost, in rising order. */
  private long[] lanesByCost() {
    long[] entries = new long[shortlist.size()];
    int count = 0;
    for (int slot = 0; slot < shortlist.size(); slot++) {
      if (Arcs.isLane(shortlist.arc(slot))) {
        long size = Float.floatToRawIntBits((float) Math.abs(shortlist.cost(slot)));
        entries[count++] = (shortlist.cost(slot) < 0 ? -size : size) << Integer.SIZE | slot;
      }
    }
    Arrays.sort(entries, 0, count);
    return Arrays.copyOf(entries, count);
  }
}
