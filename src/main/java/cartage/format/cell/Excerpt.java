package cartage.format.cell;

import cartage.format.input.MessageText;
import cartage.format.sheet.Addresses;
import cartage.problem.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The cells of a refused sheet as they were written: its top left, where the names are, and the
 * neighbours of each cell at fault.
 *
 * @param sheet empty for a lone text file
 * @param columns their letters
 */
public record Excerpt(String sheet, List<String> columns, List<ExcerptRow> rows) {
  private static final int TOP_ROWS = 6;
  private static final int LEFT_COLUMNS = 8;
  private static final int NEIGHBOURS = 2;

  /** A row, numbered as a spreadsheet shows it. */
  public record ExcerptRow(int number, List<ExcerptCell> cells) {}

  /** A cell's text, and the positions in the list of the faults that are about it. */
  public record ExcerptCell(String text, List<Integer> faults) {}

  private record FaultPosition(int fault, int row, int column) {}

  /** An excerpt of each sheet that a fault points into, or else of the first. */
  public static List<Excerpt> of(List<Grid> sheets, List<Fault> faults) {
    List<Excerpt> excerpts = new ArrayList<>();
    for (Grid sheet : sheets) {
      List<FaultPosition> marks = marks(sheet, faults);
      if (!marks.isEmpty()) {
        excerpts.add(of(sheet, marks));
      }
    }
    return excerpts.isEmpty() && !sheets.isEmpty()
        ? List.of(of(sheets.get(0), List.of()))
        : excerpts;
  }

  private static Excerpt of(Grid sheet, List<FaultPosition> marks) {
    SortedSet<Integer> rows = new TreeSet<>();
    IntStream.range(0, Math.min(sheet.height(), TOP_ROWS)).forEach(rows::add);
    marks.forEach(
        mark ->
            IntStream.range(
                    sheet.rowFrom(mark.row() - NEIGHBOURS),
                    sheet.rowFrom(mark.row() + NEIGHBOURS + 1))
                .forEach(rows::add));
    int width = rows.stream().mapToInt(sheet::end).max().orElse(0);
    SortedSet<Integer> columns = new TreeSet<>();
    IntStream.range(0, Math.min(width, LEFT_COLUMNS)).forEach(columns::add);
    for (FaultPosition mark : marks) {
      IntStream.rangeClosed(mark.column() - NEIGHBOURS, mark.column() + NEIGHBOURS)
          .filter(column -> column == mark.column() || (column >= 0 && column < width))
          .forEach(columns::add);
    }
    return new Excerpt(
        sheet.origin().label(),
        columns.stream().map(Addresses::letters).toList(),
        rows.stream()
            .map(
                row ->
                    new ExcerptRow(
                        sheet.number(row),
                        columns.stream().map(column -> cell(sheet, row, column, marks)).toList()))
            .toList());
  }

  private static ExcerptCell cell(Grid sheet, int row, int column, List<FaultPosition> marks) {
    return new ExcerptCell(
        MessageText.excerpt(sheet.text(row, column)),
        marks.stream()
            .filter(mark -> mark.row() == sheet.number(row) && mark.column() == column)
            .map(FaultPosition::fault)
            .toList());
  }

  private static List<FaultPosition> marks(Grid sheet, List<Fault> faults) {
    List<FaultPosition> marks = new ArrayList<>();
    for (int k = 0; k < faults.size(); k++) {
      CellRange cell = CellRange.saidIn(faults.get(k).detail(), sheet);
      if (cell != null) {
        marks.add(new FaultPosition(k, cell.top(), cell.left()));
      }
    }
    return marks;
  }
}
