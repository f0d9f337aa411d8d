package cartage.format.cell;

import cartage.format.heading.Heading.Point;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns that hold one value: a single one, or one for each point, lowest first. */
public final class PointColumns {
  public static final PointColumns NONE = new PointColumns(new int[0], false);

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

  public static PointColumns single(int column) {
    return new PointColumns(new int[] {column}, false);
  }

  /** Null if the points do not make up a value. */
  public static @Nullable PointColumns of(SortedMap<Point, Integer> byPoint) {
    List<Point> points = List.copyOf(byPoint.keySet());
    boolean numbered =
        points.size() <= NUMBERED.size() && points.equals(NUMBERED.subList(0, points.size()));
    return numbered || NAMED.contains(points)
        ? new PointColumns(
            byPoint.values().stream().mapToInt(Integer::intValue).toArray(), numbered)
        : null;
  }

  public int size() {
    return columns.length;
  }

  /** That of the lowest point, or -1 if there are none. */
  public int first() {
    return columns.length == 0 ? -1 : columns[0];
  }

  public IntStream stream() {
    return Arrays.stream(columns);
  }

  int get(int point) {
    return columns[point];
  }

  /** Whether the row has more in these columns than blanks and dashes. */
  public boolean areFilled(Grid grid, int row) {
    for (int column : columns) {
      if (grid.isFilled(row, column)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the row says in one of these columns that a lane is closed, or has no limit. */
  boolean haveMark(Grid grid, int row) {
    for (int column : columns) {
      if (grid.type(row, column) == CellType.MARK) {
        return true;
      }
    }
    return false;
  }

  /** Whether the row has a number here, or says that there is no limit. */
  public boolean holdAmount(Grid grid, int row) {
    return areFilled(grid, row)
        || (grid.type(row, first()) == CellType.MARK
            && CellType.isUnlimited(grid.text(row, first())));
  }

  /** The row's value as one cell would have it. */
  String text(Grid grid, int row) {
    int alone = standingAlone(grid, row);
    return alone >= 0
        ? grid.text(row, alone)
        : stream()
            .limit(countIn(grid, row))
            .mapToObj(column -> grid.text(row, column))
            .collect(Collectors.joining(", ", "(", ")"));
  }

  /** How many points the row gives. Among numbered columns, a triangle leaves the fourth empty. */
  int countIn(Grid grid, int row) {
    int count = columns.length;
    while (numbered && count > 1 && grid.isEmpty(row, columns[count - 1])) {
      count--;
    }
    return count;
  }

  /** The column that holds the row's whole value, or -1. A likely value alone is a crisp one. */
  int standingAlone(Grid grid, int row) {
    if (countIn(grid, row) == 1) {
      return columns[0];
    }
    return !numbered
            && columns.length == 3
            && grid.isEmpty(row, columns[0])
            && grid.isEmpty(row, columns[2])
        ? columns[1]
        : -1;
  }
}
