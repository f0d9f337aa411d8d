package cartage.format.sheet;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell's formula, as it was written for a cell so many rows above and columns to the left. XLSX
 * saves one text for all the cells that a formula was filled into.
 */
record Formula(String written, int rows, int columns) {
  private static final int MAX_ROWS = 1 << 20;

  private static final String COLUMN = "\\$?[A-Z]{1,3}";
  private static final String ROW = "\\$?\\d{1,7}";

  /** Text, a quoted sheet or a bracketed name, which stay; or else a cell, columns or rows. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "\"[^\"]*+\"?|'[^']*+'?|\\[[^\\]]*+\\]?|(?<![\\p{L}\\p{N}_.$])("
              + String.join("|", COLUMN + ROW, COLUMN + ":" + COLUMN, ROW + ":" + ROW)
              + ")(?![\\p{L}\\p{N}_.(!])");

  private static final Pattern COORDINATE = Pattern.compile("\\$?(?:[A-Z]+|\\d+)");

  Formula(String text) {
    this(text, 0, 0);
  }

  /** With each relative reference moved. */
  String text() {
    if (rows == 0 && columns == 0) {
      return written;
    }
    return REFERENCE
        .matcher(written)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) == null
                        ? found.group()
                        : COORDINATE.matcher(found.group()).replaceAll(this::moved)));
  }

  private String moved(MatchResult found) {
    String coordinate = found.group();
    if (coordinate.startsWith("$")) {
      return Matcher.quoteReplacement(coordinate);
    }
    // As in Excel, a reference that leaves the sheet comes in at the other side.
    return Character.isDigit(coordinate.charAt(0))
        ? Integer.toString(Math.floorMod(Long.parseLong(coordinate) - 1 + rows, MAX_ROWS) + 1)
        : Addresses.letters(
            Math.floorMod(Addresses.column(coordinate) + columns, WorkbookLimits.MAX_COLUMNS));
  }
}
