package cartage.format.table;

import cartage.format.sheet.Row;
import cartage.format.sheet.Sheet;
import cartage.format.table.Heading.Role;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the rows of a list apart: headers, lanes, supplies, demands, totals and notes. */
final class LaneLayout {
  private static final int MOST_TOTALS = 1000;

  private record Total(Row row, LaneColumns columns) {}

  private final LaneDraft draft;
  private final Notes notes;
  private final List<Total> totals = new ArrayList<>();

  private LaneLayout(CellReader cells) {
    this.draft = new LaneDraft(cells);
    this.notes = cells.notes();
  }

  /** One of the sheets has the lanes. Any of them may have supplies and demands. */
  static Located read(List<Sheet> sheets, CellReader cells) throws IOException {
    LaneLayout layout = new LaneLayout(cells);
    for (Sheet sheet : sheets) {
      try (Sheet.Rows rows = sheet.open()) {
        layout.readSheet(rows, LaneHeader.sideOf(sheet.name()));
      }
    }
    layout.settleTotals();
    return layout.draft.build();
  }

  /** A further header starts a further list, so that amounts may stand below the lanes. */
  private void readSheet(Sheet.Rows rows, @Nullable Role side) throws IOException {
    LaneColumns columns = null;
    RowWidths widths = null;
    Row row = rows.next();
    while (row != null) {
      LaneHeader header = Cells.anyValue(row) ? null : new LaneHeader(row);
      Row next = rows.next();
      if (header != null
          && (header.isOverLanes() || (header.isOverAmounts(side) && !isPlace(row, columns)))) {
        next = next != null && header.addPoints(next) ? rows.next() : next;
        columns = header.columns(side, notes);
        widths = new RowWidths(columns.end(), row, notes);
      } else {
        if (columns == null
            && side != null
            && row.end() - row.start() == 2
            && Cells.isValue(row, row.end() - 1)) {
          columns = withoutHeader(row, side);
          widths = new RowWidths(columns.end(), null, notes);
        }
        if (columns != null && widths != null) {
          widths.check(row);
          take(row, columns);
        }
      }
      row = next;
    }
  }

  /** A closed lane from Stock to York has no value, and yet is no header. */
  private static boolean isPlace(Row row, @Nullable LaneColumns columns) {
    return columns != null && columns.cost().exist() && Cells.isMark(row, columns.cost().first());
  }

  private static LaneColumns withoutHeader(Row row, Role side) {
    PointColumns amount = PointColumns.single(row.end() - 1);
    return side == Role.SUPPLY
        ? LaneColumns.ofAmounts(null, row.end(), row.start(), -1, amount, PointColumns.NONE)
        : LaneColumns.ofAmounts(null, row.end(), -1, row.start(), PointColumns.NONE, amount);
  }

  private void take(Row row, LaneColumns columns) {
    boolean from = !row.isEmpty(columns.from());
    boolean to = !row.isEmpty(columns.to());
    if (from && to && columns.cost().exist()) {
      draft.readPair(row, columns);
    } else if (!from && !to) {
      if (Cells.anyValue(row) && columns.hasValues(row) && !saysTotal(row)) {
        notes.fault(
            "",
            row,
            columns.from() >= 0 ? columns.from() : columns.to(),
            "The row has values but names no place. Fill in the name, or remove the row.");
      }
    } else if (!columns.hasValues(row)) {
      notes.ignoredRow(row);
    } else if (totals.size() < MOST_TOTALS
        && Heading.of(row.text(from ? columns.from() : columns.to())).is(Role.TOTAL)) {
      totals.add(new Total(row, columns));
    } else {
      draft.readPlace(row, columns);
    }
  }

  /** Total is a place after all if a lane leads from it or to it. */
  private void settleTotals() {
    for (Total total : totals) {
      if (draft.hasLanes(total.row(), total.columns())) {
        draft.readPlace(total.row(), total.columns());
      }
    }
  }

  private static boolean saysTotal(Row row) {
    return IntStream.range(0, row.end())
        .anyMatch(column -> Heading.of(row.text(column)).is(Role.TOTAL));
  }
}
