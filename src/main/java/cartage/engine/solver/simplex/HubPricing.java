package cartage.engine.solver.simplex;

import cartage.problem.Lanes;
import java.util.stream.IntStream;

/**
 * Pricing for a network with hubs, where most arcs would only pad the candidate list. It leaves the
 * lanes of idle hubs to {@link IdleHubs}, and lists a shortfall that has a priority only while it
 * would improve the plan.
 */
final class HubPricing implements Pricing {
  private static final int CANDIDATES_PER_SOURCE = 8;

  /** A pivot here shifts a large subtree, so the other arcs of its block soon go stale. */
  private static final int PIVOTS_PER_BLOCK = 3;

  /** As many lanes as a place in a grid has, with its return lane. */
  private static final int SHORT_ROW = 5;

  private final BasicSolution plan;
  private final Arcs arcs;
  private final CandidateList candidates;
  private final IdleHubs idle;

  /** The places whose shortfall has a priority. */
  private final int[] firm;

  private int busyPlaces;

  /** The array is that of {@link Basis#hubs}. */
  HubPricing(BasicSolution plan, int[] hubs) {
    this.plan = plan;
    arcs = plan.arcs();
    candidates = plan.candidates();
    idle = new IdleHubs(plan, hubs);
    firm =
        IntStream.range(0, arcs.root())
            .filter(place -> arcs.priority(Arcs.shortfall(place)) > 0)
            .toArray();
  }

  @Override
  public void initialise() {
    refresh();
  }

  @Override
  public PivotRule rule() {
    PivotRule partial = PivotRule.partialPricing(plan, busyPlaces);
    // Pricing waits for memory here, so a block is smaller than a table's.
    return new PivotRule(1 + partial.block() / 2, PIVOTS_PER_BLOCK, partial.pivots());
  }

  @Override
  public boolean refresh() {
    busyPlaces = idle.find();
    candidates.dropIf(this::isLeftOut);
    boolean moved = idle.rehang();
    candidates.dropStale(plan.tree(), busyPlaces);
    // The last scan takes in the idle hubs too, whose lanes of negative cost nothing else prices.
    boolean found =
        new ScalarPricing(plan, CANDIDATES_PER_SOURCE)
            .run(source -> !moved || !idle.isIdle(source));
    found |= listShortRows();
    found |= listShortfalls(0);
    return moved || found;
  }

  /** Refinement and the prices look for every place's arcs on the list. */
  @Override
  public void finish() {
    listShortfalls(Long.MAX_VALUE);
  }

  @Override
  public long greedyCost(int slot) {
    return candidates.cost(slot);
  }

  private boolean isLeftOut(int slot) {
    return Arcs.isLane(candidates.arc(slot))
        ? idle.isIdle(candidates.tail(slot)) && !candidates.isFull(slot)
        : WorkingCosts.priorityOf(candidates.cost(slot)) > 0;
  }

  /**
   * Along a chain of places, a lane improves the plan only once the one before it has entered. If
   * it were not listed until then, each would cost a scan.
   */
  private boolean listShortRows() {
    Lanes lanes = arcs.problem().lanes();
    boolean improves = false;
    for (int source = 0; source < lanes.sources(); source++) {
      plan.stop().countPlace();
      if (!idle.isIdle(source) && lanes.end(source) - lanes.start(source) <= SHORT_ROW) {
        for (int lane = lanes.start(source); lane < lanes.end(source); lane++) {
          improves |= plan.offer(lane, source, lanes.destination(source, lane));
        }
      }
    }
    return improves;
  }

  /**
   * Lists the nonbasic shortfalls of firm places whose reduced costs are below a limit, if any are.
   */
  private boolean listShortfalls(long limit) {
    SpanningTree tree = plan.tree();
    int before = candidates.size();
    for (int place : firm) {
      int tail = arcs.isSource(place) ? place : arcs.root();
      int head = arcs.isSource(place) ? arcs.root() : place;
      if (WorkingCosts.PRIORITY + tree.potential(tail) - tree.potential(head) < limit
          && tree.arc(place) != Arcs.shortfall(place)) {
        candidates.add(Arcs.shortfall(place), tail, head, WorkingCosts.PRIORITY);
      }
    }
    return candidates.size() > before;
  }
}
