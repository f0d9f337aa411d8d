package cartage.format.delimiter;

import cartage.format.cell.BracketedFuzzy;
import cartage.format.cell.CellType;
import cartage.format.heading.Heading;
import cartage.format.heading.Roles;
import cartage.format.sheet.CsvSheet;
import cartage.format.sheet.Row;
import cartage.format.sheet.Sheet;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Text whose cells are parted by spaces. If its columns are aligned, only two spaces or more part
 * cells, so that names may have one. If not, as a PDF gives it, each space does, and labels such as
 * "Fuzzy demand" and "Supply (t)" are put together again.
 */
record SpacedText(Sheet lines, UnaryOperator<Row> cut) implements Sheet {
  /** No text has this delimiter, so each line is one cell. */
  private static final char NONE = '\1';

  private static final int MAX_LINE = 20_000;
  private static final Pattern WIDE_SPACE = Pattern.compile("(?<![,;]) {2,}");
  private static final Pattern NUMBERS =
      Pattern.compile("[^(\\[]*\\d\\S* [-(\\[.]?\\d.*|[-.x] .*|.* [-.]|.*[)\\]] .*\\d.*");

  static Sheet of(CsvSheet words) throws IOException {
    Sheet aligned =
        new SpacedText(
            new CsvSheet(words.file(), words.encoding(), NONE, words.limits()),
            line -> Row.of(line.number(), WIDE_SPACE.split(line.text(0), -1)));
    List<String> start =
        CsvSheet.start(words.file(), words.encoding(), 2 * MAX_LINE).lines().toList();
    return withCorners(
        areShort(start) && isAligned(DelimiterDetector.top(aligned))
            ? aligned
            : new SpacedText(words, SpacedText::mended),
        start);
  }

  /**
   * A header that begins to the right of the names below it gets the empty corner that its indent
   * stands for. Each heading is then in the column in which it is seen.
   */
  private static Sheet withCorners(Sheet sheet, List<String> lines) throws IOException {
    List<Row> rows = DelimiterDetector.top(sheet);
    Set<Integer> headers = new HashSet<>();
    for (int k = 0; k + 1 < rows.size() && rows.get(k + 1).number() <= lines.size(); k++) {
      Row row = rows.get(k);
      Row next = rows.get(k + 1);
      if (!hasValue(row)
          && hasValue(next)
          && is(next, 0, CellType.TEXT)
          && row.end() == next.end() - 1
          && indent(lines, row) >= indent(lines, next) + next.text(0).length()) {
        headers.add(row.number());
      }
    }
    return headers.isEmpty()
        ? sheet
        : new SpacedText(sheet, row -> headers.contains(row.number()) ? indented(row) : row);
  }

  private static int indent(List<String> lines, Row row) {
    String line = lines.get(row.number() - 1);
    return line.length() - line.stripLeading().length();
  }

  private static Row indented(Row row) {
    return Row.of(
        row.number(),
        IntStream.rangeClosed(0, row.end())
            .mapToObj(column -> column == 0 ? "" : row.text(column - 1))
            .toArray(String[]::new));
  }

  /** A line is read as one cell, which can be only so long. */
  private static boolean areShort(List<String> lines) {
    return lines.stream().allMatch(line -> line.length() < MAX_LINE && !line.contains("\""));
  }

  /** It is if no cell has two numbers, and each header has a cell for every column of figures. */
  private static boolean isAligned(List<Row> rows) {
    boolean anyName = false;
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      boolean isHeader = !hasValue(row) && k + 1 < rows.size() && hasValue(rows.get(k + 1));
      if (isHeader
          && row.end() < rows.get(k + 1).end() - 1
          && (row.end() > 1 || row.text(0).split(" ", -1).length >= rows.get(k + 1).end() - 1)) {
        return false;
      }
      for (int column = 0; column < row.end() && (row.end() > 1 || k > 0); column++) {
        String text = row.text(column);
        if (NUMBERS.matcher(text).matches()
            || (column == 0 && hasValue(row) && text.matches("(?i)demands? \\d+"))) {
          return false;
        }
        anyName |=
            row.end() > 1 && text.contains(" ") && CellType.of(text) != CellType.VALUE
                || text.matches("\\d.* \\p{L}+");
      }
    }
    return anyName;
  }

  private static boolean hasValue(Row row) {
    return IntStream.range(0, row.end()).anyMatch(column -> is(row, column, CellType.VALUE));
  }

  @Override
  public String name() {
    return lines.name();
  }

  @Override
  public Rows open() throws IOException {
    Rows rows = lines.open();
    return new Rows() {
      @Override
      public @Nullable Row next() throws IOException {
        Row row = rows.next();
        return row == null ? null : cut.apply(row);
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }

  private static Row mended(Row words) {
    Row row = words;
    for (int column = row.end() - 1; column > 0; column--) {
      if (BracketedFuzzy.opens(row.text(column))
          && is(row, column - 1, CellType.TEXT)
          && row.text(column).chars().noneMatch(Character::isDigit)) {
        row = row.joined(column - 1);
      }
    }
    if (is(row, 1, CellType.TEXT) && is(row, 2, CellType.VALUE) && pair(row, 0).is(Roles.DEMAND)) {
      row = row.joined(0);
    }
    while (row.end() > 2
        && is(row, row.end() - 1, CellType.TEXT)
        && (pair(row, row.end() - 2).is(Roles.SUPPLY)
            || pair(row, row.end() - 2).is(Roles.CAPACITY))) {
      row = row.joined(row.end() - 2);
    }
    return row;
  }

  private static boolean is(Row row, int column, CellType type) {
    return CellType.of(row.text(column)) == type;
  }

  private static Heading pair(Row row, int column) {
    return Heading.of(row.text(column) + " " + row.text(column + 1));
  }
}
