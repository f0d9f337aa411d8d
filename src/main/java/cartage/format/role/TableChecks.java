package cartage.format.role;

import cartage.format.block.SpilledNumbers;
import cartage.format.cell.CellRef;
import cartage.format.cell.Diagnostics;
import cartage.format.cell.Grid;
import cartage.format.heading.Heading;
import cartage.format.heading.Roles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the slips in a table that is to be read: cells with no heading, and cut numbers. */
record TableChecks(SheetTable table, Diagnostics diagnostics) {
  private static final int MAX_THOUSANDS = 100;
  private static final int DIGITS_SHOWN = 12;

  /** Every column of costs needs a name if any has one, and the columns of words are left out. */
  void checkCore() {
    if (!Band.areUnnamed(table.columns)) {
      table.columns.stream()
          .filter(column -> column.name().isEmpty())
          .forEach(column -> refuseUnheaded(table.vector(column, true), diagnostics));
      diagnostics.faults().refuseIfAny();
      table.columns.removeIf(column -> column.name().isEmpty());
    }
    int names = table.rows.get(0).label().column();
    for (Band label : table.labels) {
      if (label.name().isEmpty() && label.column() > names) {
        warnOfNotes(label.column());
      } else if (label.column() != names
          && !label.is(Roles.IGNORE)
          && !label.name().isEmpty()
          && (label.column() > names
              || Heading.rolesIn(label.name()).stream().noneMatch(Roles::isFigure))) {
        diagnostics.ignoredColumn(label.label());
      }
    }
  }

  private void warnOfNotes(int column) {
    table.rows.stream()
        .map(row -> new CellRef(table.grid, row.row(), column))
        .filter(cell -> !cell.text().isEmpty())
        .findFirst()
        .ifPresent(diagnostics::strayNote);
  }

  /** Makes a fault of the first number of a column with no heading. */
  static void refuseUnheaded(Vector column, Diagnostics diagnostics) {
    IntStream.range(0, column.places().size())
        .mapToObj(column::cell)
        .filter(cell -> !cell.text().isEmpty())
        .findFirst()
        .ifPresent(
            cell -> {
              if (cell.column() >= cell.grid().end(column.line().row())) {
                diagnostics.strayNumber(cell);
              } else {
                diagnostics.fault(
                    "",
                    cell,
                    "%s stands in a column with no name. Name its destination in the header.",
                    cell.quoted());
              }
            });
  }

  /** Looks for numbers that a comma has cut, and for a total in the corner that does not add up. */
  void checkNumbers(boolean isCosts) {
    if (table.block == null) {
      return;
    }
    BitSet figures = new BitSet();
    Stream.concat(isCosts ? table.columns.stream() : Stream.empty(), table.marginColumns.stream())
        .flatMapToInt(band -> band.columns().stream())
        .forEach(figures::set);
    SpilledNumbers.check(table.block, figures::get, diagnostics);
    Band row = table.amountRow();
    Band column = table.amountColumn();
    if (row != null && column != null && isCosts) {
      checkCorner(row, column);
    }
  }

  private void checkCorner(Band row, Band column) {
    CellRef cell = new CellRef(table.grid, row.row(), column.column());
    double corner = table.estimate(row, column);
    double down = Arrays.stream(table.vector(column, true).estimates()).sum();
    double across = Arrays.stream(table.vector(row, false).estimates()).sum();
    if (Double.isNaN(corner + down + across)
        || corner == 0
        || SheetTable.areClose(corner, down)
        || SheetTable.areClose(corner, across)
        || !isSettled(cell)) {
      return;
    }
    if (corner < Math.max(down, across)
        && table.columns.stream()
            .anyMatch(
                band ->
                    table.estimate(row, band) < MAX_THOUSANDS
                        && SpilledNumbers.isPair(table.grid, row.row(), band.column() + 1))) {
      diagnostics.fault(
          "",
          cell,
          "%s is no total, so a number in this row may have been cut in two by its comma. Put quotes round that number, or empty this cell.",
          cell.quoted());
    }
    boolean suppliesRunDown = !column.is(Roles.DEMAND);
    diagnostics.warn(
        Diagnostics.Topic.TOTAL,
        () ->
            cell.says(
                "The total is %s, but the supplies add up to %s and the demands to %s.",
                shown(corner),
                shown(suppliesRunDown ? down : across),
                shown(suppliesRunDown ? across : down)));
  }

  /** An estimate of 1.200 may be out by a factor of 1000, and so proves nothing. */
  private boolean isSettled(CellRef corner) {
    Grid grid = table.grid;
    return !grid.isText()
        || grid.origin().delimiter() == ','
        || Stream.concat(
                table.rows.stream().map(row -> grid.text(row.row(), corner.column())),
                Objects.requireNonNull(table.block).cells(corner.row()).stream().map(CellRef::text))
            .noneMatch(text -> text.matches(".*\\d[.,]\\d{3}\\D*"));
  }

  private static String shown(double estimate) {
    return Double.isFinite(estimate)
        ? new BigDecimal(estimate, new MathContext(DIGITS_SHOWN))
            .stripTrailingZeros()
            .toPlainString()
        : "too much";
  }
}
