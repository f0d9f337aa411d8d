package cartage.format.assembly;

import cartage.format.cell.CellReader;
import cartage.format.cell.CellRef;
import cartage.format.cell.Grid;
import cartage.format.cell.PointColumns;
import cartage.format.heading.Roles;
import cartage.format.input.OptionalValues;
import cartage.fuzzy.FuzzyArray;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One role's figure for each lane, or none, in flat arrays and in the order in which they came. */
final class LaneFigures {
  private static final int NONE = -1;

  private final String role;
  private final boolean isBound;
  private final CellRef first;
  private final OptionalValues values = new OptionalValues();

  /** For each lane the position of its figure; null while that is the lane's own number. */
  private int @Nullable [] positions;

  LaneFigures(String role, CellRef first) {
    this.role = role;
    this.isBound = role.equals(Roles.CAPACITY) || role.equals(Roles.MINIMUM);
    this.first = first;
  }

  /** Where the first of them is. */
  CellRef first() {
    return first;
  }

  void expect(int laneCount) {
    values.expect(laneCount);
  }

  /** Reads the figure of a lane that comes after all that have one. */
  void append(
      int lane,
      CellReader cells,
      Grid grid,
      int row,
      PointColumns columns,
      Supplier<String> pointer) {
    while (values.size() < lane) {
      values.addNone();
    }
    read(cells, grid, row, columns, pointer);
  }

  /**
   * As {@link #append}, for lanes whose figures lie side by side, as far as those are plain.
   * Returns how many it took, which may be none.
   */
  int appendPlain(int lane, CellReader cells, Grid grid, int row, int column, int most) {
    return isBound || values.size() < lane
        ? 0
        : cells.addPlain(grid, row, column, column + most, values) - column;
  }

  /** Reads the figure of any lane, once all are known. False if it has one already. */
  boolean put(int lane, int laneCount, CellReader cells, Grid grid, int row, PointColumns columns) {
    if (positions == null) {
      BitSet absent = values.absent();
      positions =
          IntStream.range(0, laneCount)
              .map(k -> k < values.size() && !absent.get(k) ? k : NONE)
              .toArray();
    }
    boolean isNew = positions[lane] == NONE;
    positions[lane] = values.size();
    read(cells, grid, row, columns, () -> "");
    return isNew;
  }

  /** Programs write -1 for a bound that is not there. */
  private void read(
      CellReader cells, Grid grid, int row, PointColumns columns, Supplier<String> pointer) {
    if (isBound && grid.estimate(row, columns.first()) == -1) {
      cells
          .diagnostics()
          .assume(
              new CellRef(grid, row, columns.first()),
              "-1 was read as no %s. Write 0 if that is meant.",
              role.equals(Roles.CAPACITY) ? "limit" : role);
      values.addNone();
    } else {
      cells.add(grid, row, columns, role, values, pointer);
    }
  }

  /** By lane. */
  OptionalValues inOrder(int laneCount) {
    if (positions == null) {
      while (values.size() < laneCount) {
        values.addNone();
      }
      return values;
    }
    FuzzyArray read = values.values();
    OptionalValues sorted = new OptionalValues();
    for (int position : positions) {
      sorted.add(position == NONE || !values.has(position) ? null : read.get(position));
    }
    return sorted;
  }
}
