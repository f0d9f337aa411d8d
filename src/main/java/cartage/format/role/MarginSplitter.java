package cartage.format.role;

import cartage.format.block.Block;
import cartage.format.cell.CellRef;
import cartage.format.cell.CellType;
import cartage.format.cell.Grid;
import cartage.format.heading.Heading;
import cartage.format.heading.Roles;
import cartage.format.input.MessageText;
import cartage.problem.Site;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Moves the rows and columns that are not places from a table's core to its margins. */
final class MarginSplitter {
  private static final int CODE_LENGTH = 3;
  private static final String PENALTY = Site.SHORTAGE_PENALTY.name();
  private static final Pattern COST_TO =
      Pattern.compile("(?i)(.+?)[\\s_-]++(?:to|from)[\\s_-]++(.+)");

  private final SheetTable table;
  private final Grid grid;

  private MarginSplitter(SheetTable table) {
    this.table = table;
    this.grid = table.grid;
  }

  static SheetTable split(SheetTable table) {
    MarginSplitter margins = new MarginSplitter(table);
    margins.bySigns(table.columns, false);
    margins.bySigns(table.rows, true);
    margins.byHeadings();
    margins.shortenNames();
    margins.dropPenalties();
    return table;
  }

  /** Destinations are called X or LON, so those are roles only once the core proves no matrix. */
  private static boolean hasRole(Band band) {
    return Roles.isFigure(band.role()) && !Roles.COORDINATES.contains(band.role());
  }

  /** In "total <= limit", the line before the signs is a total and the one after an amount. */
  private void bySigns(List<Band> bands, boolean areRows) {
    for (int at = 1; at + 1 < bands.size(); at++) {
      String sign = signOf(bands.get(at), areRows);
      if (sign != null) {
        Band limit = bands.get(at + 1);
        boolean demandsRunDown = table.columns.stream().anyMatch(band -> band.is(Roles.DEMAND));
        boolean isDemand = sign.matches("[≥≧>]|>=|=>") || (areRows && !demandsRunDown);
        if (!limit.isAmount()) {
          Band amounts = limit.as(isDemand ? Roles.DEMAND : Roles.SUPPLY);
          table.reasons.put(amounts, "It follows the signs " + MessageText.quote(sign) + ".");
          bands.set(at + 1, amounts);
        }
        // Nothing is before the signs but the core, if they stand beside the costs themselves.
        if (hasRole(bands.get(at - 1)) || addsUp(bands, at - 1, areRows)) {
          bands.set(at - 1, bands.get(at - 1).as(Roles.TOTAL));
        }
        bands.remove(at);
        return;
      }
    }
  }

  private @Nullable String signOf(Band band, boolean isRow) {
    Block block = Objects.requireNonNull(table.block);
    if (!isRow && block.counts().signs(band.column()) <= block.counts().values(band.column())) {
      return null;
    }
    if (isRow && block.hasValues(band.row())) {
      return null;
    }
    return (isRow ? table.columns : table.rows)
        .stream()
            .map(
                other ->
                    isRow
                        ? new CellRef(grid, band.row(), other.column())
                        : new CellRef(grid, other.row(), band.column()))
            .filter(cell -> grid.type(cell.row(), cell.column()) == CellType.SIGN)
            .map(CellRef::text)
            .findFirst()
            .orElse(null);
  }

  /** Whether a line is the sum of those before it, judged by the first line that crosses them. */
  private boolean addsUp(List<Band> bands, int at, boolean areRows) {
    List<Band> crossing = areRows ? table.columns : table.rows;
    if (crossing.isEmpty() || at == 0) {
      return false;
    }
    double[] line =
        bands.subList(0, at + 1).stream()
            .mapToDouble(
                band ->
                    areRows
                        ? table.estimate(band, crossing.get(0))
                        : table.estimate(crossing.get(0), band))
            .map(value -> Double.isNaN(value) ? 0 : value)
            .toArray();
    return SheetTable.areClose(2 * line[at], Arrays.stream(line).sum());
  }

  /**
   * Columns such as "Cost to York" must go by the place alone to find its amount in another block.
   */
  private void shortenNames() {
    if (!table.hasAmounts(false)
        && table.columns.stream()
            .map(column -> COST_TO.matcher(column.name()))
            .allMatch(name -> name.matches() && Heading.of(name.group(1)).is(Roles.COST))) {
      table.columns.replaceAll(
          column -> column.named(COST_TO.matcher(column.name()).replaceFirst("$2")));
    }
  }

  /**
   * Penalties for the rows and the columns both are Vogel's working, and not the cost of a
   * shortage.
   */
  private void dropPenalties() {
    Band column = first(table.marginColumns, PENALTY);
    Band row = first(table.marginRows, PENALTY);
    if (column != null && row != null) {
      table.marginColumns.removeIf(band -> band.is(PENALTY));
      table.marginRows.removeIf(band -> band.is(PENALTY));
      table.remarks.add(say -> say.ignoredColumn(column.label()));
      table.remarks.add(say -> say.ignoredRow(row.label()));
    }
  }

  private void byHeadings() {
    if (table.columns.stream().allMatch(MarginSplitter::hasRole)) {
      table.marginColumns.addAll(table.columns);
      table.columns.clear();
      return;
    }
    Band demands = first(table.rows, Roles.DEMAND);
    Band supplies = unlessCode(best(table.columns, Roles.SUPPLY, Roles.CAPACITY, Roles.THROUGHPUT));
    boolean transposed = demands == null && first(table.columns, Roles.DEMAND) != null;
    Band amountColumn = transposed ? first(table.columns, Roles.DEMAND) : supplies;
    Band amountRow =
        demands == null && (transposed || supplies == null)
            ? best(table.rows, Roles.SUPPLY, Roles.CAPACITY, Roles.THROUGHPUT)
            : demands;
    if (transposed
        && supplies != null
        && amountRow != null
        && grid.isFilled(amountRow.row(), supplies.column())) {
      amountRow = null;
    }
    splitColumns(amountRow, amountColumn);
    splitRows(amountRow, amountColumn);
  }

  /**
   * CAP is the code of a destination if a column with no heading follows it, to be the supplies.
   */
  private @Nullable Band unlessCode(@Nullable Band supplies) {
    Band last = table.lastColumn();
    boolean isCode =
        supplies != null
            && supplies.name().length() <= CODE_LENGTH
            && supplies.is(Roles.CAPACITY)
            && last.name().isEmpty()
            && last.column() == supplies.column() + 1;
    return isCode ? null : supplies;
  }

  /** A destination may be called Stock, which shows in the demand that stands under it. */
  private void splitColumns(@Nullable Band amountRow, @Nullable Band amountColumn) {
    List<Band> all = List.copyOf(table.columns);
    table.columns.clear();
    for (int at = 0; at < all.size(); at++) {
      Band column = all.get(at);
      // A code such as CAP is a name if anything that may be a demand stands under it.
      Band under =
          amountRow != null || column.name().length() > CODE_LENGTH
              ? amountRow
              : table.rows.stream()
                  .filter(row -> row.name().isEmpty() || row.is(Roles.TOTAL))
                  .reduce((one, other) -> other)
                  .orElse(null);
      boolean hasAmount = under != null && isAmount(under, column);
      boolean isMargin =
          hasRole(column)
              && (!hasAmount
                  || column.equals(amountColumn)
                  || column.is(Roles.IGNORE)
                  || (column.is(Roles.TOTAL) && (at == all.size() - 1 || addsUp(all, at, false)))
                  || (amountColumn != null
                      && column.column() > amountColumn.column()
                      && amountColumn.column() > all.get(0).column()));
      (isMargin ? table.marginColumns : table.columns).add(column);
      if (!isMargin && (column.isAmount() || column.is(Roles.TOTAL))) {
        table.remarks.add(
            say ->
                say.assume(
                    column.label(),
                    "The column %s was read as a destination.",
                    column.label().quoted()));
      }
    }
  }

  private void splitRows(@Nullable Band amountRow, @Nullable Band amountColumn) {
    List<Band> all = List.copyOf(table.rows);
    table.rows.clear();
    int last = all.size() - 1;
    while (last > 0 && hasNoFigure(all.get(last)) && !hasRole(all.get(last))) {
      last--;
    }
    Subtotals subtotals = new Subtotals();
    boolean ended = false;
    for (int at = 0; at < all.size(); at++) {
      Band row = all.get(at);
      boolean hasAmount = amountColumn != null && isAmount(row, amountColumn);
      if (row.equals(amountRow)) {
        table.marginRows.add(row);
        ended = !table.rows.isEmpty();
      } else if (isSingleFigure(row) && Roles.SINGLE_FIGURES.contains(row.role())) {
        // It is read as a figure of the whole problem.
        continue;
      } else if (at > last || (ended && hasNoFigure(row))) {
        note(row);
      } else if (ended) {
        belowTheEnd(row, hasAmount, Objects.requireNonNull(amountRow));
      } else if (!table.rows.isEmpty()
          && (row.is(Roles.TOTAL) || Heading.suggestsTotal(row.name()))
          && (row.is(Roles.TOTAL) || !hasRole(row))) {
        total(row, amountColumn, subtotals, at == last);
      } else if (hasRole(row) && (!hasAmount || row.is(Roles.DEMAND) || row.is(Roles.IGNORE))) {
        table.marginRows.add(row);
      } else {
        table.rows.add(row);
        subtotals.add(amountColumn == null ? 0 : table.estimate(row, amountColumn));
      }
    }
  }

  /** A row called Total is a source after all if its supply is not the sum of those above. */
  private void total(Band row, @Nullable Band amountColumn, Subtotals subtotals, boolean isLast) {
    boolean hasAmount = amountColumn != null && !grid.isEmpty(row.row(), amountColumn.column());
    double amount = amountColumn == null ? Double.NaN : table.estimate(row, amountColumn);
    if (!hasAmount
        || (isLast && row.is(Roles.TOTAL) && table.marginRows.isEmpty())
        || subtotals.take(amount)
        || (Double.isNaN(amount) && row.is(Roles.TOTAL))) {
      table.marginRows.add(row.as(Roles.TOTAL));
      if (hasAmount && !isLast) {
        table.remarks.add(say -> say.ignoredRow(row.label()));
      }
    } else {
      table.rows.add(row);
      subtotals.add(amount);
      table.remarks.add(
          say ->
              say.assume(
                  row.label(),
                  "This row was read as a source, since its supply is not the sum of those above."));
    }
  }

  private void belowTheEnd(Band row, boolean hasAmount, Band amountRow) {
    long figures =
        table.columns.stream().filter(column -> grid.isValue(row.row(), column.column())).count();
    CellRef first = Objects.requireNonNull(table.block).firstCell(row.row());
    boolean isLabelled = !row.name().isEmpty() || grid.isWords(first.row(), first.column());
    boolean isRemark = row.is(Roles.COST) && isSingleFigure(row) && table.columns.size() > 1;
    if (row.is(Roles.TOTAL)
        || (hasRole(row) && !isRemark && figures > 0 && (!hasAmount || row.is(Roles.IGNORE)))) {
      table.marginRows.add(row);
    } else if (Heading.suggestsTotal(row.name())
        || (isLabelled && !hasAmount && figures < table.columns.size())) {
      note(row);
    } else {
      table.remarks.add(
          say ->
              say.fault(
                  "",
                  row.label(),
                  "More values follow the %s in row %d, which end the table. Move this row above them, label it with its role, or name it in the option \"ignore\".",
                  amountRow.is(Roles.DEMAND) ? "demands" : "supplies",
                  grid.number(amountRow.row())));
    }
  }

  /** Whether the row is just a label and one number. */
  private boolean isSingleFigure(Band row) {
    return hasRole(row) && Objects.requireNonNull(table.block).cells(row.row()).size() == 2;
  }

  private void note(Band row) {
    Block block = Objects.requireNonNull(table.block);
    if (block.cells(row.row()).size() > 1) {
      table.remarks.add(say -> say.ignoredRow(block.firstCell(row.row())));
    }
  }

  private boolean isAmount(Band row, Band column) {
    return column.columns().holdAmount(grid, row.row()) && table.estimate(row, column) != 0;
  }

  private boolean hasNoFigure(Band row) {
    Block block = Objects.requireNonNull(table.block);
    return !block.hasValues(row.row())
        && block.cells(row.row()).stream()
            .noneMatch(cell -> grid.type(cell.row(), cell.column()) == CellType.MARK);
  }

  /** "Total demand" gives way to "Demand". */
  private static @Nullable Band first(List<Band> bands, String role) {
    return bands.stream()
        .filter(band -> band.is(role))
        .min(Comparator.comparing(band -> Heading.isFallback(band.name())))
        .orElse(null);
  }

  /** Of several words for supply, the plainest and last counts. */
  private static @Nullable Band best(List<Band> bands, String... roles) {
    Band best = null;
    for (int k = 0; k < roles.length && best == null; k++) {
      for (Band band : bands) {
        boolean plainer = best != null && best.name().equalsIgnoreCase(roles[k]);
        best = band.is(roles[k]) && !plainer ? band : best;
      }
    }
    return best;
  }

  /** The sum of the amounts so far, and of those since the last subtotal. */
  private static final class Subtotals {
    private double all;
    private double recent;

    void add(double amount) {
      all += amount;
      recent += amount;
    }

    boolean take(double amount) {
      boolean addsUp = SheetTable.areClose(amount, all) || SheetTable.areClose(amount, recent);
      recent = addsUp ? 0 : recent;
      return addsUp;
    }
  }
}
