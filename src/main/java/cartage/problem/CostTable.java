package cartage.problem;

import cartage.fuzzy.FuzzyArray;
import cartage.fuzzy.FuzzyArrayBuilder;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lanes with their costs, by lane number. */
public record CostTable(Lanes lanes, FuzzyArray cost) {
  public CostTable {
    if (lanes.size() != cost.size()) {
      throw new IllegalArgumentException(
          "There are %d costs for %d lanes. Give one for each lane."
              .formatted(cost.size(), lanes.size()));
    }
  }

  /** These costs by another table's lane numbers. A lane is open if it is open in both. */
  CostTable onto(Lanes other) {
    if (lanes.isDense() && other.isDense()) {
      return new CostTable(other.closing(lanes.closed()), cost);
    }
    int[] own = new int[other.size()];
    Arrays.setAll(own, lane -> lanes.find(other.source(lane), other.destination(lane)));
    BitSet closed = new BitSet();
    IntStream.range(0, own.length).filter(lane -> !lanes.isOpen(own[lane])).forEach(closed::set);
    return new CostTable(other.closing(closed), cost.pick(own));
  }

  /** A dense table from a row per source, in which null closes a lane. */
  public static CostTable ofRows(List<? extends List<? extends @Nullable FuzzyNumber>> rows) {
    int width = rows.isEmpty() ? 0 : rows.get(0).size();
    FuzzyArrayBuilder cost = new FuzzyArrayBuilder();
    BitSet closed = new BitSet();
    for (List<? extends @Nullable FuzzyNumber> row : rows) {
      if (row.size() != width) {
        throw new IllegalArgumentException(
            "A row has %d costs and the first has %d. Give one for each destination."
                .formatted(row.size(), width));
      }
      for (FuzzyNumber value : row) {
        closed.set(cost.size(), value == null);
        cost.add(value == null ? Trapezoid.ZERO : value);
      }
    }
    return new CostTable(Lanes.dense(rows.size(), width).closing(closed), cost.build());
  }
}
