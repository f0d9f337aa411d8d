package cartage.format.block;

import cartage.format.cell.CellRef;
import cartage.format.cell.CellType;
import cartage.format.cell.Grid;
import cartage.format.input.IntList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Rows of figures that belong together, with the rows of words above them. One with no such rows is
 * a note.
 *
 * @param head the rows above the figures: titles, headings and units
 * @param rows the rows from the first that has a figure on
 * @param left the first column
 * @param right one past the last column
 */
public record Block(
    Grid grid, IntList head, IntList rows, int left, int right, ColumnCounts counts) {
  /** Where it starts. */
  public CellRef corner() {
    return firstCell(Area.of(this).top());
  }

  /** The first cell of a row that is not empty, or else its last. */
  public CellRef firstCell(int row) {
    int column = Math.max(left, grid.start(row));
    while (column < right - 1 && grid.isEmpty(row, column)) {
      column++;
    }
    return new CellRef(grid, row, column);
  }

  /** The cells of a row that are not empty. */
  public List<CellRef> cells(int row) {
    return IntStream.range(Math.max(left, grid.start(row)), Math.min(right, grid.end(row)))
        .filter(column -> !grid.isEmpty(row, column))
        .mapToObj(column -> new CellRef(grid, row, column))
        .toList();
  }

  public boolean hasValues(int row) {
    return Area.of(this).has(row, CellType.VALUE);
  }

  /** Whether two rows say the same, as a header that is repeated on each page does. */
  public boolean areAlike(int row, int other) {
    for (int column = left; column < right; column++) {
      if (grid.type(row, column) != grid.type(other, column)
          || !grid.text(row, column).equals(grid.text(other, column))) {
        return false;
      }
    }
    return true;
  }

  /** The same block without some of its rows. It is this one if it has none of them. */
  public Block without(IntPredicate isLeftOut) {
    IntList kept = new IntList();
    IntStream.range(0, rows.size()).map(rows::get).filter(isLeftOut.negate()).forEach(kept::add);
    if (kept.size() == rows.size()) {
      return this;
    }
    ColumnCounts recounted = new ColumnCounts(left, right);
    IntStream.range(0, kept.size()).forEach(k -> recounted.add(grid, kept.get(k)));
    return new Block(grid, head, kept, left, right, recounted);
  }

  public String range() {
    Area area = Area.of(this);
    return grid.range(area.top(), left, area.bottom() - 1, right - 1);
  }
}
