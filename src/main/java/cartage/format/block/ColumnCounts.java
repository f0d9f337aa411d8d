package cartage.format.block;

import cartage.format.cell.CellType;
import cartage.format.cell.Grid;
import java.util.Arrays;

/** What kinds of cell each column has, over some rows. */
public final class ColumnCounts {
  // The figures of a column, which lie side by side.
  private static final int VALUES = 0;
  private static final int WORDS = 1;
  private static final int SIGNS = 2;
  private static final int MARKS = 3;
  private static final int LABELS = 4;
  private static final int TOP = 5;
  private static final int FIGURES = 6;

  private final int left;
  private final int right;
  private final int[] counts;

  ColumnCounts(int left, int right) {
    this.left = left;
    this.right = right;
    this.counts = new int[(right - left) * FIGURES];
  }

  void add(Grid grid, int row) {
    int first = Math.max(left, grid.start(row));
    int end = Math.min(right, grid.end(row));
    int lastValue = end - 1;
    while (lastValue >= first && !grid.isValue(row, lastValue)) {
      lastValue--;
    }
    for (int column = first; column < end; column++) {
      int afterValues = grid.endOfValues(row, column, end);
      addValues(row, column, afterValues);
      column = afterValues;
      if (column < end) {
        addOther(row, column, grid.type(row, column), column < lastValue);
      }
    }
  }

  private void addValues(int row, int from, int to) {
    for (int at = start(from), end = start(to); at < end; at += FIGURES) {
      if (counts[at + VALUES]++ == 0 && counts[at + TOP] == 0) {
        counts[at + TOP] = row + 1;
      }
    }
  }

  private void addOther(int row, int column, CellType type, boolean valueFollows) {
    if (type == CellType.EMPTY) {
      return;
    }
    int at = start(column);
    if (counts[at + TOP] == 0) {
      counts[at + TOP] = row + 1;
    }
    if (type == CellType.TEXT) {
      counts[at + WORDS]++;
      counts[at + LABELS] += valueFollows ? 1 : 0;
    } else {
      counts[at + (type == CellType.SIGN ? SIGNS : MARKS)]++;
    }
  }

  /** Hands over the counts of some columns, and starts those afresh. */
  ColumnCounts remove(int from, int to) {
    ColumnCounts part = new ColumnCounts(from, to);
    System.arraycopy(counts, start(from), part.counts, 0, part.counts.length);
    Arrays.fill(counts, start(from), start(to), 0);
    return part;
  }

  public int values(int column) {
    return get(VALUES, column);
  }

  public int words(int column) {
    return get(WORDS, column);
  }

  public int signs(int column) {
    return get(SIGNS, column);
  }

  public int marks(int column) {
    return get(MARKS, column);
  }

  public boolean isEmpty(int column) {
    return top(column) < 0;
  }

  /** How many of its words have a figure to their right. */
  int labels(int column) {
    return get(LABELS, column);
  }

  /** The first row that has a cell in it, or -1. */
  int top(int column) {
    return get(TOP, column) - 1;
  }

  private int get(int figure, int column) {
    return column >= left && column < right ? counts[start(column) + figure] : 0;
  }

  private int start(int column) {
    return (column - left) * FIGURES;
  }
}
