package cartage.format.cell;

import cartage.format.sheet.Addresses;
import java.util.function.LongPredicate;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The cells of a sheet. Rows count from 0 and leave out the blank ones. Going along rows is fast,
 * and going down the columns of a large sheet is not. One thread may use it.
 */
public final class Grid {
  static final int ROW_LONGS = 3;

  /**
   * Where a sheet came from.
   *
   * @param label what its addresses start with; empty for a lone text file
   * @param name that of the sheet, or of a text file without its extension
   * @param delimiter 0 for a sheet of a workbook
   */
  public record Origin(String label, String name, char delimiter) {}

  private final CellStore store;
  private final Origin origin;
  private final long firstRow;
  private final int height;
  private final int width;
  private int currentRow = -1;
  private long offset;
  private int start;
  private int end;

  Grid(CellStore store, Origin origin, long firstRow, int height, int width) {
    this.store = store;
    this.origin = origin;
    this.firstRow = firstRow;
    this.height = height;
    this.width = width;
  }

  public Origin origin() {
    return origin;
  }

  public boolean isText() {
    return origin.delimiter() != 0;
  }

  public int height() {
    return height;
  }

  public int width() {
    return width;
  }

  /** From 1, as a spreadsheet shows it. */
  public int number(int row) {
    return (int) (store.rows.get(firstRow + (long) ROW_LONGS * row + 1) >>> Integer.SIZE);
  }

  /** The first row whose number is at least this, or else the height. */
  public int rowFrom(int number) {
    int low = 0;
    int high = height;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (number(middle) < number) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The row of this number, or -1 if it is blank. */
  public int rowAt(int number) {
    int row = rowFrom(number);
    return row < height && number(row) == number ? row : -1;
  }

  /** How many cells the row was written with, empty ones included. */
  public int written(int row) {
    return (int) store.rows.get(firstRow + (long) ROW_LONGS * row + 1);
  }

  /** The first column that is not empty. */
  public int start(int row) {
    seek(row);
    return start;
  }

  /** One past the last column that is not empty. */
  public int end(int row) {
    seek(row);
    return end;
  }

  /** Any cell outside the sheet is empty. */
  public CellType type(int row, int column) {
    return CellStore.type(code(row, column));
  }

  public String text(int row, int column) {
    return store.text(code(row, column));
  }

  public boolean isEmpty(int row, int column) {
    return code(row, column) == 0;
  }

  public boolean isValue(int row, int column) {
    return type(row, column) == CellType.VALUE;
  }

  /** Where a run of values ends that may start in this column: at the limit, if not before. */
  public int endOfValues(int row, int column, int limit) {
    return endOfRun(row, column, limit, CellStore::isValue);
  }

  /** Shows the test each cell's code from this column on, and returns the first that it refuses. */
  int endOfRun(int row, int column, int limit, LongPredicate test) {
    seek(row);
    return column < start
        ? column
        : column
            + store.cells.countWhile(offset + column - start, Math.min(limit, end) - column, test);
  }

  /** Whether a workbook holds the cell as a number. */
  public boolean isTyped(int row, int column) {
    return CellStore.isTyped(code(row, column));
  }

  public boolean isWords(int row, int column) {
    return type(row, column) == CellType.TEXT;
  }

  /** Whether the cell has more than a blank or a dash. */
  public boolean isFilled(int row, int column) {
    CellType type = type(row, column);
    return type != CellType.EMPTY && type != CellType.BLANK && type != CellType.MARK;
  }

  /** Whether any cell of the problem is a number with a needless 0 at its start. */
  public boolean mayHavePadding() {
    return store.hasPadding();
  }

  /**
   * A crisp number as it is most likely meant, or NaN. It serves to tell layouts, never as data.
   */
  public double estimate(int row, int column) {
    long code = code(row, column);
    if (CellStore.isDecimal(code) && !CellStore.hasComma(code)) {
      return digits(code) / Math.pow(10, CellStore.scale(code));
    }
    NumberText figures =
        isValue(row, column) ? NumberText.of(NumberText.ascii(text(row, column))) : null;
    String plain =
        figures == null
            ? null
            : figures.withPoint() != null ? figures.withPoint() : figures.withComma();
    return plain == null ? Double.NaN : NumberUtils.toDouble(plain, Double.NaN);
  }

  /** Such as {@code C4}, or {@code Lanes!C4} where there may be several sheets. */
  public String address(int row, int column) {
    return Addresses.of(origin.label(), number(row), column);
  }

  /** Such as {@code Lanes!C4:E9}. Both corners are in it. */
  public String range(int top, int left, int bottom, int right) {
    return address(top, left)
        + (top == bottom && left == right ? "" : ":" + Addresses.of("", number(bottom), right));
  }

  long digits(long code) {
    return store.digits(code);
  }

  long code(int row, int column) {
    if (row < 0 || row >= height) {
      return 0;
    }
    seek(row);
    return column < start || column >= end ? 0 : store.cells.get(offset + column - start);
  }

  private void seek(int row) {
    if (row != currentRow) {
      long at = firstRow + (long) ROW_LONGS * row;
      long extent = store.rows.get(at + 2);
      offset = store.rows.get(at);
      start = (int) (extent >>> Integer.SIZE);
      end = (int) extent;
      currentRow = row;
    }
  }
}
