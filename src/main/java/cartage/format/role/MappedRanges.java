package cartage.format.role;

import cartage.format.block.Block;
import cartage.format.cell.CellRange;
import cartage.format.cell.CellRef;
import cartage.format.cell.Diagnostics;
import cartage.format.cell.Grid;
import cartage.format.cell.PointColumns;
import cartage.format.cell.RoleChoice;
import cartage.format.heading.Roles;
import cartage.format.input.IntList;
import cartage.format.input.MessageText;
import cartage.problem.Site;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes tables of the ranges that the mapping names, whatever blocks were found round them. */
record MappedRanges(List<Grid> grids, RoleContext context) {
  private static final int NAMES_SEARCHED = 30;

  /** Adds to the tables, and takes out of the others' cores what the new ones cover. */
  void addTo(List<SheetTable> tables) {
    Map<RoleChoice, CellRange> open = context.mapping().openRanges();
    open.forEach(
        (entry, range) -> {
          if (Roles.isFigure(entry.role()) && !entry.role().equals(Roles.IGNORE)) {
            add(entry, range, tables);
          }
        });
    open.forEach(
        (entry, range) -> {
          if (entry.role().equals(Roles.FROM) || entry.role().equals(Roles.TO)) {
            tables.stream()
                .filter(table -> table.claim.isMapped() && table.size() > 0)
                .forEach(table -> rename(table, entry, range));
          }
        });
  }

  private void add(RoleChoice entry, CellRange range, List<SheetTable> tables) {
    SheetTable mapped = table(range);
    if (mapped.size() == 0) {
      return;
    }
    String role = context.mapping().use(entry);
    boolean mayBeOfPlaces = Roles.field(Site.EMPTY, role) != null || Roles.AMOUNTS.contains(role);
    if (mayBeOfPlaces && tables.stream().anyMatch(table -> giveToLine(table, range, role))) {
      return;
    }
    boolean ofLanes = mapped.isGrid() || !mayBeOfPlaces;
    SheetTable same =
        tables.stream()
            .filter(
                table ->
                    table.grid == mapped.grid
                        && table.size() > 0
                        && table.range().equals(mapped.range()))
            .findFirst()
            .orElse(null);
    if (ofLanes) {
      if (same == null) {
        tables.stream()
            .filter(table -> overlaps(table, range))
            .forEach(table -> table.claim = Claim.mapped(Roles.IGNORE));
        tables.add(mapped);
      }
      (same == null ? mapped : same).claim = Claim.mapped(role);
      return;
    }
    boolean runsDown = mapped.columns.size() == 1;
    Band line = (runsDown ? mapped.columns : mapped.rows).remove(0).as(role);
    (runsDown ? mapped.marginColumns : mapped.marginRows).add(line);
    mapped.reasons.put(line, Claim.BY_MAPPING);
    for (SheetTable table : tables) {
      if (overlaps(table, range) && table.isGrid()) {
        (runsDown ? table.columns : table.rows)
            .removeIf(band -> runsDown ? band.column() == line.column() : band.row() == line.row());
      }
    }
    tables.add(mapped);
  }

  /**
   * If the range is a whole line of a table with names, gives that line the role as a heading
   * would. It then keeps the table's names, products and periods.
   */
  private static boolean giveToLine(SheetTable table, CellRange range, String role) {
    if (table.block == null || !range.isOn(table.grid) || !isWithin(range, table.block)) {
      return false;
    }
    for (boolean runsDown : new boolean[] {true, false}) {
      List<Band> core = runsDown ? table.columns : table.rows;
      List<Band> margins = runsDown ? table.marginColumns : table.marginRows;
      Band line =
          Stream.concat(core.stream(), margins.stream())
              .filter(band -> isLine(table, band, runsDown, range))
              .findFirst()
              .orElse(null);
      if (line != null && !Band.areUnnamed(runsDown ? table.rows : table.columns)) {
        // Coordinates stay in the core, as they do under their own headings.
        if (!Roles.COORDINATES.contains(role) && core.remove(line)) {
          margins.add(line);
        }
        Collections.replaceAll(core, line, line.as(role));
        Collections.replaceAll(margins, line, line.as(role));
        table.reasons.put(line.as(role), Claim.BY_MAPPING);
        return true;
      }
    }
    return false;
  }

  private static boolean isWithin(CellRange range, Block block) {
    IntList rows = block.rows();
    return range.top() >= block.grid().number(rows.get(0))
        && range.bottom() <= block.grid().number(rows.get(rows.size() - 1))
        && range.left() >= block.left()
        && range.right() < block.right();
  }

  /** Whether the range lies along a line, and has just those of its cells that are the places'. */
  private static boolean isLine(SheetTable table, Band line, boolean runsDown, CellRange range) {
    Grid grid = table.grid;
    boolean isAlong =
        runsDown
            ? line.column() == range.left()
                && line.columns().size() == range.right() - range.left() + 1
            : grid.number(line.row()) == range.top() && range.top() == range.bottom();
    if (!isAlong) {
      return false;
    }
    List<CellRef> cells =
        (runsDown ? table.rows : table.columns)
            .stream()
                .flatMap(
                    place ->
                        (runsDown ? line : place)
                            .columns().stream()
                                .mapToObj(
                                    column ->
                                        new CellRef(grid, (runsDown ? place : line).row(), column)))
                .filter(cell -> !grid.isEmpty(cell.row(), cell.column()))
                .toList();
    return cells.stream().allMatch(cell -> range.contains(grid, cell.row(), cell.column()))
        && cells.size() == filled(grid, range);
  }

  private static long filled(Grid grid, CellRange range) {
    return IntStream.range(grid.rowFrom(range.top()), grid.rowFrom(range.bottom() + 1))
        .mapToLong(
            row ->
                IntStream.rangeClosed(range.left(), range.right())
                    .filter(column -> !grid.isEmpty(row, column))
                    .count())
        .sum();
  }

  private static boolean overlaps(SheetTable table, CellRange range) {
    return table.block != null
        && range.isOn(table.grid)
        && table.rows.stream().anyMatch(row -> range.contains(table.grid, row.row(), range.left()))
        && table.columns.stream()
            .anyMatch(
                column -> column.column() >= range.left() && column.column() <= range.right());
  }

  /** The names are the nearest full line of words to the left and above. */
  private SheetTable table(CellRange range) {
    Grid grid = grid(range);
    SheetTable table =
        new SheetTable(grid, null, new Titles(List.of(), grid, new Mapping(List.of())));
    int top = grid.rowFrom(range.top());
    int bottom = grid.rowFrom(range.bottom() + 1);
    int right = Math.min(range.right() + 1, grid.width());
    int names =
        IntStream.iterate(range.left() - 1, column -> column >= 0, column -> column - 1)
            .limit(NAMES_SEARCHED)
            .filter(
                column -> IntStream.range(top, bottom).allMatch(row -> grid.isWords(row, column)))
            .findFirst()
            .orElse(-1);
    int header =
        IntStream.iterate(top - 1, row -> row >= 0, row -> row - 1)
            .limit(NAMES_SEARCHED)
            .filter(
                row ->
                    IntStream.range(range.left(), right)
                        .allMatch(column -> grid.isWords(row, column)))
            .findFirst()
            .orElse(-1);
    for (int row = top; row < bottom; row++) {
      table.rows.add(
          new Band(
              grid.text(row, names),
              Roles.UNKNOWN,
              new CellRef(grid, row, names < 0 ? range.left() : names),
              row,
              PointColumns.NONE));
    }
    for (int column = range.left(); column < right && top < bottom; column++) {
      CellRef label = new CellRef(grid, header < 0 ? top : header, column);
      table.columns.add(
          new Band(
              grid.text(header, column),
              Roles.UNKNOWN,
              label,
              label.row(),
              PointColumns.single(column)));
    }
    return table;
  }

  /** Names that run across go with the columns, and those that run down with the rows. */
  private void rename(SheetTable table, RoleChoice entry, CellRange range) {
    Grid grid = grid(range);
    boolean across = range.left() < range.right();
    List<Band> bands = across ? table.columns : table.rows;
    int top = grid.rowFrom(range.top());
    int count = across ? range.right() - range.left() + 1 : grid.rowFrom(range.bottom() + 1) - top;
    if (count == bands.size()) {
      for (int k = 0; k < count; k++) {
        bands.set(
            k,
            bands
                .get(k)
                .named(
                    grid.text(across ? top : top + k, across ? range.left() + k : range.left())));
      }
      context.mapping().use(entry);
    }
  }

  private Grid grid(CellRange range) {
    Grid chosen = context.chosen();
    if (chosen != null && range.sheet().isEmpty()) {
      return chosen;
    }
    List<Grid> named = grids.stream().filter(range::isOn).toList();
    if (named.size() != 1) {
      Diagnostics diagnostics = context.diagnostics();
      diagnostics
          .faults()
          .add(
              "/options/mapping",
              MessageText.format(
                  "%s Start the range with one of %s, as in %s!B2:E4.",
                  range.sheet().isEmpty()
                      ? "A range of the mapping names no sheet."
                      : "There is no one sheet or file " + MessageText.quote(range.sheet()) + ".",
                  grids.stream()
                      .limit(NAMES_SEARCHED)
                      .map(grid -> MessageText.quote(grid.origin().label()))
                      .collect(Collectors.joining(", ")),
                  MessageText.excerpt(grids.get(0).origin().label())));
      throw diagnostics.faults().refusal();
    }
    return named.get(0);
  }
}
