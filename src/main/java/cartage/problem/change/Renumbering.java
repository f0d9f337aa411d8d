package cartage.problem.change;

import cartage.fuzzy.FuzzyArray;
import cartage.problem.Capacities;
import cartage.problem.Lanes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Lanes with a number for every pair that a change names. A lane added for one starts closed. */
final class Renumbering {
  private final Lanes lanes;

  /** Each lane's old number or {@link Lanes#NONE}; empty if no number changed. */
  private final int[] origins;

  private Renumbering(Lanes lanes, int[] origins) {
    this.lanes = lanes;
    this.origins = origins;
  }

  static Renumbering toInclude(Lanes old, List<Change.Lane> edits) {
    NavigableSet<Change.Lane> missing =
        new TreeSet<>(
            Comparator.comparingInt(Change.Lane::source)
                .thenComparingInt(Change.Lane::destination));
    edits.stream()
        .filter(edit -> old.find(edit.source(), edit.destination()) == Lanes.NONE)
        .forEach(missing::add);
    return missing.isEmpty() ? new Renumbering(old, new int[0]) : merged(old, missing);
  }

  private static Renumbering merged(Lanes old, NavigableSet<Change.Lane> missing) {
    int[] starts = new int[old.sources() + 1];
    int[] targets = new int[old.size() + missing.size()];
    int[] origins = new int[targets.length];
    BitSet closed = new BitSet();
    int count = 0;
    for (int source = 0; source < old.sources(); source++) {
      for (int lane = old.start(source); lane < old.end(source); lane++) {
        targets[count++] = old.destination(source, lane);
      }
      while (!missing.isEmpty() && missing.first().source() == source) {
        targets[count++] = missing.first().destination();
        missing.remove(missing.first());
      }
      Arrays.sort(targets, starts[source], count);
      for (int lane = starts[source]; lane < count; lane++) {
        origins[lane] = old.find(source, targets[lane]);
        closed.set(lane, !old.isOpen(origins[lane]));
      }
      starts[source + 1] = count;
    }
    return new Renumbering(
        Lanes.sparse(old.destinations(), starts, targets).withClosed(closed), origins);
  }

  Lanes lanes() {
    return lanes;
  }

  int of(Change.Lane edit) {
    return lanes.find(edit.source(), edit.destination());
  }

  FuzzyArray carry(FuzzyArray old) {
    return origins.length == 0 ? old : old.pick(origins);
  }

  Capacities carry(Capacities old) {
    return origins.length == 0 ? old : old.pick(origins);
  }
}
