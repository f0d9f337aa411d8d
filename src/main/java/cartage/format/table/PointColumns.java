package cartage.format.table;

import cartage.format.sheet.Row;
import cartage.format.table.Heading.Point;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The columns that hold one value: a single one, or one for each point, lowest first. */
final class PointColumns {
  static final PointColumns NONE = new PointColumns(new int[0], false);

  private static final List<List<Point>> NAMED =
      List.of(
          List.of(Point.WHOLE),
          List.of(Point.LIKELY),
          List.of(Point.LOW, Point.HIGH),
          List.of(Point.LOW, Point.WHOLE, Point.HIGH),
          List.of(Point.LOW, Point.LIKELY, Point.HIGH),
          List.of(Point.LOW, Point.CORE_LOW, Point.CORE_HIGH, Point.HIGH));
  private static final List<Point> NUMBERED =
      List.of(Point.FIRST, Point.SECOND, Point.THIRD, Point.FOURTH);

  private final int[] columns;
  private final boolean numbered;

  private PointColumns(int[] columns, boolean numbered) {
    this.columns = columns;
    this.numbered = numbered;
  }

  static PointColumns single(int column) {
    return new PointColumns(new int[] {column}, false);
  }

  /** Null if the points do not make up a value. */
  static @Nullable PointColumns of(SortedMap<Point, Integer> byPoint) {
    List<Point> points = List.copyOf(byPoint.keySet());
    boolean numbered =
        points.size() <= NUMBERED.size() && points.equals(NUMBERED.subList(0, points.size()));
    return numbered || NAMED.contains(points)
        ? new PointColumns(
            byPoint.values().stream().mapToInt(Integer::intValue).toArray(), numbered)
        : null;
  }

  boolean exist() {
    return columns.length > 0;
  }

  int first() {
    return columns[0];
  }

  int get(int point) {
    return columns[point];
  }

  boolean areAll(IntPredicate test) {
    for (int column : columns) {
      if (!test.test(column)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the row has more in these columns than blanks and dashes. */
  boolean areFilled(Row row) {
    return !areAll(column -> Cells.isBlank(row, column) || Cells.isMark(row, column));
  }

  /** How many points the row gives. Among numbered columns, a triangle leaves the fourth empty. */
  int countIn(Row row) {
    int count = columns.length;
    while (numbered && count > 1 && row.isEmpty(columns[count - 1])) {
      count--;
    }
    return count;
  }

  /** The column that holds the row's whole value, or -1. A likely value alone is a crisp one. */
  int standingAlone(Row row) {
    if (countIn(row) == 1) {
      return columns[0];
    }
    return !numbered && columns.length == 3 && row.isEmpty(columns[0]) && row.isEmpty(columns[2])
        ? columns[1]
        : -1;
  }
}
