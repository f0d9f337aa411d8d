package cartage.format.sheet;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects the cells of one row after another, each without the spaces around it. */
final class RowBuilder {
  private static final CellKind[] NO_KINDS = {};
  private static final String[] NO_FORMULAS = {};
  private static final char END_OF_FILE = 0x1A;

  private final char separator;
  private char[] characters = new char[64];
  private int[] starts = new int[16];
  private int size;

  /** The separator stands between cells that are joined. */
  RowBuilder(char separator) {
    this.separator = separator;
  }

  /** How many cells there are so far. */
  int size() {
    return size;
  }

  /** How many characters there are so far. */
  int length() {
    return starts[size];
  }

  RowBuilder addAll(String[] cells) {
    for (String cell : cells) {
      add(cell.toCharArray(), 0, cell.length());
    }
    return this;
  }

  void add(char[] text, int from, int to) {
    int start = firstVisible(text, from, to);
    int end = to;
    while (start < end && isInvisible(text[end - 1])) {
      end--;
    }
    int stop = starts[size] + end - start;
    if (stop >= characters.length) {
      characters = Arrays.copyOf(characters, stop + stop / 2);
    }
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, size + size / 2);
    }
    System.arraycopy(text, start, characters, starts[size], end - start);
    characters[stop] = separator;
    starts[++size] = stop + 1;
  }

  /**
   * Adds the cells that have only figures and letters and are followed by the separator, up to the
   * first that is not so, and returns where that starts. They lie as a row keeps them, so one copy
   * moves them all.
   */
  int addPlain(char[] text, int from, int to) {
    int shift = starts[size] - from;
    for (int at = from; at < to; at++) {
      char c = text[at];
      if (c == separator) {
        if (size + 1 == starts.length) {
          starts = Arrays.copyOf(starts, size + size / 2);
        }
        starts[++size] = at + 1 + shift;
      } else if ((c < '+' || c > '9') && (c < 'A' || c > 'Z') && (c < 'a' || c > 'z')) {
        break;
      }
    }
    int stop = starts[size];
    if (stop > characters.length) {
      characters = Arrays.copyOf(characters, stop + stop / 2);
    }
    System.arraycopy(text, from, characters, from + shift, stop - shift - from);
    return stop - shift;
  }

  /** Makes one cell of this one and all that follow it. */
  void joinFrom(int column) {
    starts[column + 1] = starts[size];
    size = column + 1;
  }

  /** Drops these from the two ends of the last cell, if it has both. */
  void unwrapLast(String prefix, String suffix) {
    int start = starts[size - 1];

    String cell = new String(characters, start, starts[size] - start - 1);
    if (cell.length() >= prefix.length() + suffix.length()
        && cell.startsWith(prefix)
        && cell.endsWith(suffix)) {
      size--;
      add(cell.toCharArray(), prefix.length(), cell.length() - suffix.length());
    }
  }

  /** A row of text. The next starts empty. */
  Row build(int number) {
    return build(number, NO_KINDS, NO_FORMULAS);
  }

  /** The row takes ownership of the arrays. A cell with no kind is text. */
  Row build(int number, @Nullable CellKind[] kinds, @Nullable String[] formulas) {
    Row row =
        new Row(
            number,
            Arrays.copyOf(characters, starts[size]),
            Arrays.copyOf(starts, size + 1),
            kinds,
            formulas);
    size = 0;
    return row;
  }

  static int firstVisible(char[] text, int from, int to) {
    int at = from;
    while (at < to && isInvisible(text[at])) {
      at++;
    }
    return at;
  }

  /**
   * Spaces of any width, padding, and the marks of direction and byte order that pasting leaves.
   */
  private static boolean isInvisible(char c) {
    if (c < 0x80) {
      return c <= ' ' && (Character.isWhitespace(c) || c == 0 || c == END_OF_FILE);
    }
    return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }
}
