package cartage.format.input;

import cartage.fuzzy.FuzzyArray;
import cartage.fuzzy.FuzzyArrayBuilder;
import cartage.number.NumberArray;
import cartage.problem.Capacities;
import cartage.problem.CostTable;
import cartage.problem.Lanes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Sorts lanes that were listed in any order into a problem's: by source, then by destination. */
public final class LaneOrder {
  /** Told of two positions in the list that name the same pair of places. */
  @FunctionalInterface
  public interface DuplicateHandler {
    void found(int first, int again);
  }

  private final Lanes lanes;
  private final int[] listed;
  private final boolean inOrder;

  /** The arrays give each listed lane's source and destination. */
  public LaneOrder(int sources, int destinations, int[] from, int[] to, DuplicateHandler repeats) {
    int[] starts = new int[sources + 1];
    for (int source : from) {
      starts[source + 1]++;
    }
    for (int source = 0; source < sources; source++) {
      starts[source + 1] += starts[source];
    }
    int[] next = starts.clone();
    long[] keys = new long[from.length];
    for (int position = 0; position < from.length; position++) {
      keys[next[from[position]]++] = (long) to[position] << Integer.SIZE | position;
    }
    int[] targets = new int[from.length];
    listed = new int[from.length];
    for (int source = 0; source < sources; source++) {
      Arrays.sort(keys, starts[source], starts[source + 1]);
      for (int lane = starts[source]; lane < starts[source + 1]; lane++) {
        targets[lane] = (int) (keys[lane] >>> Integer.SIZE);
        listed[lane] = (int) keys[lane];
        if (lane > starts[source] && targets[lane] == targets[lane - 1]) {
          repeats.found(listed[lane - 1], listed[lane]);
        }
      }
    }
    lanes = Lanes.sparse(destinations, starts, targets);
    inOrder = IntStream.range(0, listed.length).allMatch(lane -> listed[lane] == lane);
  }

  /** The position in the list of the lane with this number. */
  public int position(int lane) {
    return listed[lane];
  }

  public CostTable costs(OptionalValues costs) {
    return new CostTable(lanes.withClosed(sort(costs.absent())), sort(costs.values()));
  }

  public Capacities capacities(OptionalValues capacities) {
    Capacities unsorted = capacities.asCapacities();
    return inOrder || unsorted.isEmpty()
        ? unsorted
        : Capacities.of(sort(unsorted.limited()), sort(unsorted.limits()));
  }

  private BitSet sort(BitSet marks) {
    BitSet sorted = new BitSet(0);
    for (int lane = 0; lane < listed.length && !marks.isEmpty(); lane++) {
      sorted.set(lane, marks.get(listed[lane]));
    }
    return sorted;
  }

  private FuzzyArray sort(FuzzyArray values) {
    if (inOrder) {
      return values;
    }
    if (!values.shapes().isEmpty()) {
      FuzzyArrayBuilder sorted = new FuzzyArrayBuilder();
      Arrays.stream(listed).forEach(position -> sorted.add(values.get(position)));
      return sorted.build();
    }
    // Points that shared an array go on sharing one.
    Map<NumberArray, NumberArray> done = new IdentityHashMap<>();
    List<NumberArray> points =
        values.points().stream().map(array -> done.computeIfAbsent(array, this::sort)).toList();
    return FuzzyArray.trapezoids(points.get(0), points.get(1), points.get(2), points.get(3));
  }

  private NumberArray sort(NumberArray numbers) {
    // A wide array would be picked as a view, which is slow to scan out of order.
    return numbers instanceof NumberArray.Scaled
        ? numbers.pick(listed)
        : NumberArray.generate(listed.length, lane -> numbers.get(listed[lane]));
  }
}
