package cartage.console;

import cartage.format.cell.CellRange;
import cartage.format.cell.CellType;
import cartage.format.cell.Grid;
import cartage.format.input.MessageText;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sheet as a page can show it. A large one is folded: it keeps its start, its end, and the lines
 * round each edge of a block and each remark, so that any block can still be selected whole.
 *
 * @param title empty for a lone text file
 * @param name what a mapping's ranges call it; empty if they need not
 * @param columns those that are shown, from 0
 */
public record SheetView(String title, String name, List<Integer> columns, List<SheetRow> rows) {
  private static final int CELLS_OF_ALL_SHEETS = 6_000;
  private static final int FIRST_COLUMNS = 30;
  private static final int MIN_FIRST_ROWS = 12;
  private static final int MAX_FIRST_ROWS = 100;
  private static final int NEIGHBOURS = 2;

  /** A row, numbered as a spreadsheet shows it. */
  public record SheetRow(int number, List<WrittenCell> cells) {}

  /** A cell's text, and whether that looks like a figure. */
  public record WrittenCell(String text, boolean figure) {}

  /** The marks are of any sheet, the most important first. */
  static SheetView of(int sheet, List<Grid> grids, List<SheetArea> marks) {
    Grid grid = grids.get(sheet);
    List<SheetArea> own = marks.stream().filter(area -> area.sheet() == sheet).toList();
    List<Integer> columns =
        kept(
            0,
            grid.width() - 1,
            FIRST_COLUMNS,
            own.stream().flatMap(area -> Stream.of(area.left(), area.right())).toList());
    int share = CELLS_OF_ALL_SHEETS / grids.size() / Math.max(1, columns.size());
    List<Integer> rows =
        kept(
            1,
            grid.height() == 0 ? 0 : grid.number(grid.height() - 1),
            Math.max(MIN_FIRST_ROWS, Math.min(share, MAX_FIRST_ROWS)),
            own.stream().flatMap(area -> Stream.of(area.top(), area.bottom())).toList());
    return new SheetView(
        grid.origin().label(),
        name(grid, grids),
        columns,
        rows.stream().map(number -> row(grid, number, columns)).toList());
  }

  /** The shorter name where it is enough, since a saved mapping then outlasts a file's name. */
  private static String name(Grid grid, List<Grid> grids) {
    Grid.Origin origin = grid.origin();
    CellRange named = new CellRange(origin.name(), 1, 0, 1, 0);
    boolean isEnough = !origin.name().isEmpty() && grids.stream().filter(named::isOn).count() == 1;
    return isEnough && !origin.label().isEmpty() ? origin.name() : origin.label();
  }

  /** So many lines from the first, and about as many again round the last and the edges. */
  private static List<Integer> kept(int first, int last, int count, List<Integer> edges) {
    SortedSet<Integer> lines = new TreeSet<>();
    IntStream.rangeClosed(first, Math.min(last, first + count - 1)).forEach(lines::add);
    for (int edge : Stream.concat(Stream.of(last), edges.stream()).toList()) {
      int line = Math.min(edge, last);
      if (lines.size() < 2 * count) {
        IntStream.rangeClosed(Math.max(first, line - NEIGHBOURS), Math.min(last, line + NEIGHBOURS))
            .forEach(lines::add);
      }
    }
    return List.copyOf(lines);
  }

  private static SheetRow row(Grid grid, int number, List<Integer> columns) {
    int row = grid.rowAt(number);
    return new SheetRow(number, columns.stream().map(column -> cell(grid, row, column)).toList());
  }

  private static WrittenCell cell(Grid grid, int row, int column) {
    CellType type = grid.type(row, column);
    return new WrittenCell(
        MessageText.excerpt(grid.text(row, column)),
        type == CellType.VALUE || type == CellType.MARK || type == CellType.BLANK);
  }
}
