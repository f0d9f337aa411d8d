package cartage.format.block;

import cartage.format.cell.CellType;
import cartage.format.cell.Grid;
import cartage.format.input.IntList;
import java.util.stream.IntStream;

/** A rectangle of a grid. The bottom row and the right column are outside it. */
record Area(Grid grid, int top, int bottom, int left, int right) {
  static Area of(Block block) {
    IntList first = block.head().size() > 0 ? block.head() : block.rows();
    IntList last = block.rows().size() > 0 ? block.rows() : block.head();
    return new Area(
        block.grid(), first.get(0), last.get(last.size() - 1) + 1, block.left(), block.right());
  }

  int start(int row) {
    return Math.max(left, grid.start(row));
  }

  int end(int row) {
    return Math.min(right, grid.end(row));
  }

  /** The first column of the row that is not empty, or -1. */
  int first(int row) {
    for (int column = start(row); column < end(row); column++) {
      if (!grid.isEmpty(row, column)) {
        return column;
      }
    }
    return -1;
  }

  /** The last column of a row that is not empty. */
  int last(int row) {
    int column = end(row) - 1;
    while (column > left && grid.isEmpty(row, column)) {
      column--;
    }
    return column;
  }

  /** The first row from this one on that is not empty, or -1. */
  int rowFrom(int first) {
    for (int row = first; row < bottom; row++) {
      if (first(row) >= 0) {
        return row;
      }
    }
    return -1;
  }

  boolean has(int row, CellType type) {
    for (int column = end(row) - 1, first = start(row); column >= first; column--) {
      if (grid.type(row, column) == type) {
        return true;
      }
    }
    return false;
  }

  int[] columnsOf(int row, CellType type) {
    return IntStream.range(start(row), end(row))
        .filter(column -> grid.type(row, column) == type)
        .toArray();
  }
}
