package cartage.cli.text;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Rows printed in columns. A column of figures is aligned on the decimal point, and a column with
 * nothing under its heading is left out.
 */
public final class TextTable {
  private static final Pattern FIGURE = Pattern.compile("|-|-?\\d+(\\.\\d+)?(E[+-]\\d+)?%?");
  private static final String GUTTER = "  ";

  private final List<String> headings;
  private final int nameColumns;
  private final List<List<String>> rows = new ArrayList<>();

  /** The first {@code nameColumns} hold names, which stay on the left even if they are digits. */
  TextTable(int nameColumns, List<String> headings) {
    this.nameColumns = nameColumns;
    this.headings = headings.stream().map(Text::sanitize).toList();
  }

  public TextTable(int nameColumns, String... headings) {
    this(nameColumns, List.of(headings));
  }

  public void add(String... cells) {
    add(List.of(cells));
  }

  void add(List<String> cells) {
    rows.add(List.copyOf(cells));
  }

  /** Prints a blank line and the table, or nothing if it has no rows. */
  void printBelow(PrintStream out, String indent) {
    if (!rows.isEmpty()) {
      out.println();
      print(out, indent);
    }
  }

  void printBelow(PrintStream out) {
    printBelow(out, "");
  }

  public void print(PrintStream out, String indent) {
    if (!rows.isEmpty()) {
      // A stream encodes each piece by itself, which is slow for thousands of lines.
      var lines = new StringBuilder();
      forEachLine(indent, line -> lines.append(line).append(System.lineSeparator()));
      out.print(lines);
    }
  }

  void forEachLine(String indent, Consumer<String> out) {
    var columns = new ArrayList<List<String>>();
    for (int index = 0; index < headings.size(); index++) {
      List<String> cells = column(index);
      if (!cells.isEmpty()) {
        boolean figures = index >= nameColumns && cells.stream().allMatch(TextTable::isFigure);
        columns.add(padded(headings.get(index), figures ? alignDecimals(cells) : cells, figures));
      }
    }
    int first = headings.stream().allMatch(String::isEmpty) ? 1 : 0;
    for (int row = first; row <= rows.size(); row++) {
      var line = new StringBuilder(indent);
      for (List<String> column : columns) {
        line.append(column.get(row)).append(GUTTER);
      }
      out.accept(line.toString().stripTrailing());
    }
  }

  /** The cells under a heading, or none if all are empty. */
  private List<String> column(int index) {
    var cells = new ArrayList<String>(rows.size());
    boolean isFilled = false;
    for (List<String> row : rows) {
      String cell = index < row.size() ? row.get(index) : "";
      isFilled |= !cell.isEmpty();
      cells.add(Text.sanitize(cell));
    }
    return isFilled ? cells : List.of();
  }

  private static List<String> alignDecimals(List<String> figures) {
    int longest = figures.stream().mapToInt(TextTable::fractionLength).max().orElse(0);
    return figures.stream().map(cell -> cell + " ".repeat(longest - fractionLength(cell))).toList();
  }

  private static boolean isFigure(String cell) {
    for (char c : cell.toCharArray()) {
      if (c < '0' || c > '9') {
        return FIGURE.matcher(cell).matches();
      }
    }
    return true;
  }

  private static int fractionLength(String figure) {
    int point = figure.indexOf('.');
    return point < 0 ? 0 : figure.length() - point;
  }

  private static List<String> padded(String heading, List<String> cells, boolean right) {
    var column = new ArrayList<>(cells);
    column.add(0, heading);
    int width = column.stream().mapToInt(Text::width).max().orElse(0);
    column.replaceAll(
        cell -> {
          String padding = " ".repeat(width - Text.width(cell));
          return right ? padding + cell : cell + padding;
        });
    return column;
  }
}
