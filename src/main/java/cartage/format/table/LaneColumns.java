package cartage.format.table;

import cartage.format.sheet.Row;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the columns under one header hold. A list of amounts has no cost, and its names may be in
 * one column that is both {@code from} and {@code to}. A column that is not there is -1.
 *
 * @param end one past the last column that has a heading
 * @param quantity a supply in the row of a source, and a demand in the row of a destination
 */
record LaneColumns(
    @Nullable Row header,
    int end,
    int from,
    int to,
    PointColumns cost,
    PointColumns capacity,
    PointColumns supply,
    PointColumns demand,
    PointColumns quantity) {
  static LaneColumns ofAmounts(
      @Nullable Row header, int end, int from, int to, PointColumns supply, PointColumns demand) {
    return new LaneColumns(
        header,
        end,
        from,
        to,
        PointColumns.NONE,
        PointColumns.NONE,
        supply,
        demand,
        PointColumns.NONE);
  }

  boolean uses(int column) {
    return column == from
        || column == to
        || values().anyMatch(group -> !group.areAll(other -> other != column));
  }

  /** The columns with no heading that follow one of values, as under a merged heading. */
  int[] unheaded() {
    IntStream.Builder found = IntStream.builder();
    boolean followsValues = false;
    for (int column = 0; header != null && column < end; column++) {
      if (uses(column) || !header.isEmpty(column)) {
        followsValues = uses(column) && column != from && column != to;
      } else if (followsValues) {
        found.add(column);
      }
    }
    return found.build().toArray();
  }

  /** Whether the row has anything in a column of values. */
  boolean hasValues(Row row) {
    return values().anyMatch(group -> group.areFilled(row));
  }

  private Stream<PointColumns> values() {
    return Stream.of(cost, capacity, supply, demand, quantity);
  }
}
