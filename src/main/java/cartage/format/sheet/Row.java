package cartage.format.sheet;

import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * A row of cells, each with the spaces around it removed. Columns count from 0. Its text is one
 * array, so that the numbers of a large table never become strings.
 */
public final class Row {
  /** Makes something of the characters from one position (inclusive) to another (exclusive). */
  @FunctionalInterface
  public interface CellScanner {
    long scan(char[] text, int from, int to);
  }

  private final int number;

  /** The cells end to end, with one character after each. */
  private final char[] characters;

  private final int[] starts;
  private final @Nullable CellKind[] kinds;
  private final @Nullable String[] formulas;
  private final int end;

  Row(
      int number,
      char[] characters,
      int[] starts,
      @Nullable CellKind[] kinds,
      @Nullable String[] formulas) {
    this.number = number;
    this.characters = characters;
    this.starts = starts;
    this.kinds = kinds;
    this.formulas = formulas;
    int filled = starts.length - 1;
    while (filled > 0 && length(filled - 1) == 0) {
      filled--;
    }
    this.end = filled;
  }

  /** A row of text. */
  public static Row of(int number, String[] cells) {
    return new RowBuilder(' ').addAll(cells).build(number);
  }

  /** From 1, as a spreadsheet shows it. */
  public int number() {
    return number;
  }

  /** Empty outside the row. */
  public String text(int column) {
    return isEmpty(column) ? "" : new String(characters, starts[column], length(column));
  }

  /** Shows the scanner the text of a cell that is in the row. It must not change the array. */
  public long scan(int column, CellScanner scanner) {
    return scanner.scan(characters, starts[column], starts[column + 1] - 1);
  }

  public boolean isEmpty(int column) {
    return column < 0 || column >= end || length(column) == 0;
  }

  public CellKind kind(int column) {
    if (isEmpty(column)) {
      return CellKind.EMPTY;
    }
    CellKind kind = column < kinds.length ? kinds[column] : null;
    return kind == null ? CellKind.TEXT : kind;
  }

  /**
   * The cell's formula in Excel's A1 syntax with no leading "=", or else empty. Only the rows of
   * {@link Sheet#openWithFormulas} have any.
   */
  public String formula(int column) {
    String formula = column >= 0 && column < formulas.length ? formulas[column] : null;
    return formula == null ? "" : formula;
  }

  /** The first column that is not empty. */
  public int start() {
    int column = 0;
    while (column < end && isEmpty(column)) {
      column++;
    }
    return column;
  }

  /** One past the last column that is not empty. */
  public int end() {
    return end;
  }

  /** How many cells were written, empty ones included. */
  public int written() {
    return starts.length - 1;
  }

  /** This row of text with a cell and the next made one. */
  public Row joined(int column) {
    String[] fewer =
        ArrayUtils.remove(
            IntStream.range(0, written()).mapToObj(this::text).toArray(String[]::new), column + 1);
    fewer[column] += " " + text(column + 1);
    return of(number, fewer);
  }

  private int length(int column) {
    return starts[column + 1] - starts[column] - 1;
  }
}
