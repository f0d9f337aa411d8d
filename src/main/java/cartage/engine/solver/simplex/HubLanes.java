package cartage.engine.solver.simplex;

import cartage.problem.Lanes;
import java.util.Arrays;

/**
 * The lanes from one hub to another, by the destination that they lead to. Those of negative cost
 * are left out. So are all of them if they are too many to be worth the memory: then paths have few
 * lanes, and are found without this.
 */
final class HubLanes {
  private static final int MAX_PER_PLACE = 16;

  private final int[] starts;

  /**
   * Two numbers a lane, side by side for the cache: its cost, and its source's hub above its
   * number.
   */
  private final long[] entries;

  private final int[] sources;

  /** The array gives each source's hub as a destination, or a negative number if it has none. */
  HubLanes(BasicSolution plan, int[] hubs) {
    Lanes all = plan.arcs().problem().lanes();
    boolean[] isHub = new boolean[all.destinations()];
    Arrays.stream(hubs).filter(hub -> hub >= 0).forEach(hub -> isHub[hub] = true);
    starts = new int[all.destinations() + 1];
    forEach(plan, hubs, isHub, (lane, source, head) -> starts[head]++);
    for (int head = 1; head < starts.length; head++) {
      starts[head] += starts[head - 1];
    }
    if (start(all.destinations()) > (long) MAX_PER_PLACE * plan.arcs().root()) {
      Arrays.fill(starts, 0);
    }
    entries = new long[2 * start(all.destinations())];
    sources = new int[start(all.destinations())];
    if (entries.length > 0) {
      // Each destination's stretch is filled from its end, which leaves its start behind.
      forEach(
          plan,
          hubs,
          isHub,
          (lane, source, head) ->
              set(--starts[head], lane, source, hubs[source], plan.costs().of(lane)));
    }
  }

  private interface LaneAction {
    void accept(int lane, int source, int head);
  }

  private static void forEach(BasicSolution plan, int[] hubs, boolean[] isHub, LaneAction action) {
    Lanes all = plan.arcs().problem().lanes();
    for (int source = 0; source < hubs.length; source++) {
      plan.stop().countRow(all.end(source) - all.start(source));
      for (int lane = all.start(source); hubs[source] >= 0 && lane < all.end(source); lane++) {
        int head = all.destination(source, lane);
        if (isHub[head] && head != hubs[source] && plan.costs().of(lane) >= 0) {
          action.accept(lane, source, head);
        }
      }
    }
  }

  private void set(int entry, int lane, int source, int hub, long cost) {
    sources[entry] = source;
    entries[2 * entry] = cost;
    entries[2 * entry + 1] = (long) hub << Integer.SIZE | lane;
  }

  /** A destination's first entry, and one past the last of the destination before it. */
  int start(int destination) {
    return starts[destination];
  }

  int lane(int entry) {
    return (int) entries[2 * entry + 1];
  }

  int source(int entry) {
    return sources[entry];
  }

  int hub(int entry) {
    return (int) (entries[2 * entry + 1] >>> Integer.SIZE);
  }

  long cost(int entry) {
    return entries[2 * entry];
  }
}
