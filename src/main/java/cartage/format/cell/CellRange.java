package cartage.format.cell;

import cartage.format.sheet.Addresses;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A range in A1 syntax: {@code B2}, {@code $B$2:$E$4}, {@code 'Plan B'!B2:E4} or {@code C:C}. Rows
 * count from 1 and columns from 0, and both corners are in it.
 *
 * @param sheet empty if it names none
 */
public record CellRange(String sheet, int top, int left, int bottom, int right) {
  public static final int LAST_ROW = Integer.MAX_VALUE - 1;

  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?:(.+)!)?\\$?([A-Za-z]{1,3})(?:\\$?([1-9]\\d{0,7}))?(?::\\$?([A-Za-z]{1,3})(?:\\$?([1-9]\\d{0,7}))?)?");

  /** Null if the text is no range. */
  public static @Nullable CellRange parse(String text) {
    Matcher parts = SYNTAX.matcher(text.strip());
    if (!parts.matches()
        || (parts.group(4) == null
            ? parts.group(3) == null
            : (parts.group(3) == null) != (parts.group(5) == null))) {
      return null;
    }
    String sheet = Objects.requireNonNullElse(parts.group(1), "");
    if (sheet.length() > 1 && sheet.startsWith("'") && sheet.endsWith("'")) {
      sheet = sheet.substring(1, sheet.length() - 1).replace("''", "'");
    }
    int left = Addresses.column(parts.group(2));
    int right = parts.group(4) == null ? left : Addresses.column(parts.group(4));
    int top = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
    int bottom =
        parts.group(3) == null
            ? LAST_ROW
            : parts.group(5) == null ? top : Integer.parseInt(parts.group(5));
    return new CellRange(
        sheet,
        Math.min(top, bottom),
        Math.min(left, right),
        Math.max(top, bottom),
        Math.max(left, right));
  }

  /** Reads back the address that {@link CellRef#says} wrote. Null unless it is on this sheet. */
  public static @Nullable CellRange saidIn(String message, Grid sheet) {
    String prefix = Addresses.of(sheet.origin().label(), 1, 0).replaceFirst("A1$", "");
    Matcher written =
        Pattern.compile("Cell " + Pattern.quote(prefix) + "([A-Z]+\\d+): ").matcher(message);
    return written.lookingAt() ? parse(written.group(1)) : null;
  }

  /** Whether it names this grid, or none. */
  public boolean isOn(Grid grid) {
    return sheet.isEmpty()
        || sheet.equalsIgnoreCase(grid.origin().label())
        || sheet.equalsIgnoreCase(grid.origin().name());
  }

  public boolean contains(Grid grid, int row, int column) {
    return column >= left
        && column <= right
        && isOn(grid)
        && grid.number(row) >= top
        && grid.number(row) <= bottom;
  }
}
