package cartage.format.assembly;

import cartage.format.block.Block;
import cartage.format.cell.CellReader;
import cartage.format.cell.CellRef;
import cartage.format.cell.CellType;
import cartage.format.cell.Diagnostics;
import cartage.format.cell.Grid;
import cartage.format.cell.PointColumns;
import cartage.format.heading.Heading;
import cartage.format.heading.Roles;
import cartage.format.input.IntList;
import cartage.format.input.MessageText;
import cartage.format.input.NameTable;
import cartage.format.role.ListedLanes;
import cartage.problem.Amounts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the rows of a list apart and reads them: lanes, supplies, demands, totals and notes. */
final class ListReader {
  private static final int MAX_TOTALS = 1000;
  private static final Set<String> WORDS = Set.of(Roles.MODE, Roles.PRODUCT, Roles.PERIOD);

  private final ListedLanes list;
  private final Grid grid;
  private final LaneSet lanes;
  private final PlaceBook book;
  private final CellReader cells;
  private final Diagnostics diagnostics;
  private final PointColumns costs;
  private final Set<String> listed;
  private final IntList laneRows = new IntList();
  private final List<Integer> totals = new ArrayList<>();
  private final List<LaneColumn> columns = new ArrayList<>();

  /** A column of lanes' figures, or with no figures, of their words. */
  private record LaneColumn(
      String role, PointColumns columns, @Nullable LaneFigures figures, Supplier<String> pointer) {}

  /**
   * @param costRole the role of the column that stands for the costs
   * @param listed the roles, of supply and demand, that have a list or a column of their own
   */
  ListReader(ListedLanes list, String costRole, Set<String> listed, MatrixReader target) {
    this.list = list;
    this.grid = list.grid();
    this.lanes = target.lanes();
    this.book = target.book();
    this.cells = target.cells();
    this.diagnostics = cells.diagnostics();
    this.costs = list.columns(costRole);
    this.listed = listed;
  }

  /** Adds a lane for each row that has both ends. The roles are those of the columns to read. */
  void addLanes(UnaryOperator<String> roles) {
    list.ofLanes()
        .forEach(
            (written, group) -> {
              String role = roles.apply(written);
              if (!role.isEmpty()) {
                columns.add(
                    new LaneColumn(
                        role,
                        group,
                        WORDS.contains(role) ? null : lanes.figures(role, list.heading(group)),
                        () -> "/lanes/" + (lanes.size() - 1) + "/" + role));
              }
            });
    lanes.locateNext(k -> new CellRef(grid, laneRows.get(k), costs.first()));
    IntList rows = list.block().rows();
    int[] above = null;
    for (int k = 0; k < rows.size(); k++) {
      int row = rows.get(k);
      if (grid.isValue(row, costs.first()) || !isAside(row, k)) {
        checkUnheaded(row);
        above = take(row, above);
      }
    }
  }

  /** The header again, or words after a blank row with no known place among them. */
  private boolean isAside(int row, int k) {
    Block block = list.block();
    if (list.header() >= 0 && block.areAlike(row, list.header())) {
      return true;
    }
    boolean isNote =
        k > 0
            && grid.number(row) > grid.number(block.rows().get(k - 1)) + 1
            && !block.hasValues(row)
            && !hasLanes(list.sender(row))
            && !hasLanes(list.receiver(row))
            && block.cells(row).stream()
                .noneMatch(cell -> grid.type(row, cell.column()) == CellType.MARK);
    if (isNote) {
      diagnostics.ignoredRow(block.firstCell(row));
    }
    return isNote;
  }

  private void checkUnheaded(int row) {
    for (int k = 0; k < list.unheaded().size(); k++) {
      CellRef cell = new CellRef(grid, row, list.unheaded().get(k));
      boolean isLast =
          !grid.isEmpty(row, cell.column()) && cell.column() >= grid.end(list.header());
      if (grid.isValue(row, cell.column())) {
        if (isLast) {
          diagnostics.strayNumber(cell);
        } else {
          diagnostics.fault(
              "",
              cell,
              "%s stands in a column with no heading. Give it one, as in Cost low, Cost likely and Cost high.",
              cell.quoted());
        }
        return;
      }
      if (isLast) {
        diagnostics.strayNote(cell);
      }
    }
  }

  /**
   * Takes and returns the rows that name the two ends of the last lane, or null after another row.
   * Merged cells and pivot tables name a place once for all its lanes. A row with one end and a
   * cost would give that end's amount, so it is a lane only if those amounts are given elsewhere.
   */
  private int @Nullable [] take(int row, int @Nullable [] above) {
    boolean hasFrom = !grid.isEmpty(row, list.from());
    boolean hasTo = !grid.isEmpty(row, list.to());
    if (hasFrom && hasTo) {
      // What a column of routes does not part is a total, or a note.
      return list.routes() != null && list.sender(row).isEmpty() ? null : readPair(row, row, row);
    }
    String name = grid.text(row, hasFrom ? list.from() : list.to());
    boolean hasFigures =
        Stream.of(list.ofLanes(), list.ofSenders(), list.ofReceivers())
            .flatMap(map -> map.values().stream())
            .anyMatch(group -> group.holdAmount(grid, row));
    if (!hasFrom && !hasTo) {
      if (hasFigures && list.block().hasValues(row) && !MatrixReader.saysTotal(grid, row)) {
        diagnostics.fault(
            "",
            new CellRef(grid, row, list.from()),
            "The row has values but names no place. Fill in the name, or remove the row.");
      }
    } else if (Heading.suggestsTotal(name) && !hasLanes(name) && totals.size() < MAX_TOTALS) {
      totals.add(row);
    } else if (above != null
        && costs.stream().anyMatch(column -> !grid.isEmpty(row, column))
        && listed.contains(hasFrom ? Roles.SUPPLY : Roles.DEMAND)) {
      int blank = hasFrom ? list.to() : list.from();
      diagnostics.assume(
          new CellRef(grid, row, blank),
          "The name is missing, so %s was taken from the lane above.",
          MessageText.quote(grid.text(above[hasFrom ? 1 : 0], blank)));
      return readPair(row, hasFrom ? row : above[0], hasFrom ? above[1] : row);
    } else if (hasFigures) {
      readAmount(row, hasFrom, hasFrom ? list.from() : list.to(), false);
    } else {
      diagnostics.ignoredRow(list.block().firstCell(row));
    }
    return null;
  }

  /** A row with both ends is a lane, unless one end is just the word supply or demand. */
  private int @Nullable [] readPair(int row, int fromRow, int toRow) {
    String from = list.sender(fromRow);
    String to = list.receiver(toRow);
    int sender = lanes.senders.names.find(from);
    int receiver = lanes.receivers.names.find(to);
    if (sender == NameTable.NONE || receiver == NameTable.NONE) {
      for (String role : List.of(Roles.SUPPLY, Roles.DEMAND)) {
        if (from.equalsIgnoreCase(role) || to.equalsIgnoreCase(role)) {
          readAmount(
              row,
              role.equals(Roles.SUPPLY),
              from.equalsIgnoreCase(role) ? list.to() : list.from(),
              true);
          return null;
        }
      }
      if (grid.isValue(row, list.to())
          && !costs.areFilled(grid, row)
          && Heading.suggestsTotal(from)) {
        return null;
      }
      sender =
          sender == NameTable.NONE
              ? end(lanes.senders, from, new CellRef(grid, fromRow, list.from()), "/sources")
              : sender;
      receiver =
          receiver == NameTable.NONE
              ? end(lanes.receivers, to, new CellRef(grid, toRow, list.to()), "/destinations")
              : receiver;
    }
    cells.limits().requireLanes(lanes.size() + 1L, "/lanes");
    int lane = lanes.add(sender, receiver);
    laneRows.add(row);
    for (LaneColumn column : columns) {
      if (column.figures() == null) {
        lanes.setWord(
            column.role(), lane, cells.name(new CellRef(grid, row, column.columns().first()), ""));
      } else {
        column.figures().append(lane, cells, grid, row, column.columns(), column.pointer());
      }
    }
    readBeside(list.ofSenders(), row, from, null);
    readBeside(list.ofReceivers(), row, to, null);
    return new int[] {fromRow, toRow};
  }

  private int end(LaneSet.EndNames ends, String name, CellRef cell, String pointer) {
    cells.limits().requirePlaces(ends.names.size() + 1L, pointer);
    cells.name(cell, pointer);
    return ends.add(name, cell);
  }

  private void readBeside(
      Map<String, PointColumns> groups, int row, String place, @Nullable Object ownList) {
    for (Map.Entry<String, PointColumns> group : groups.entrySet()) {
      if (!grid.isEmpty(row, group.getValue().first()) || group.getValue().size() > 1) {
        read(group.getKey(), row, place, group.getValue(), ownList);
      }
    }
  }

  private void read(
      String role, int row, String place, PointColumns group, @Nullable Object ownList) {
    String product = grid.text(row, list.columns(Roles.PRODUCT).first());
    String period = grid.text(row, list.columns(Roles.PERIOD).first());
    boolean isKeyed = Roles.field(Amounts.EMPTY, role) != null;
    book.read(
        role,
        new PlaceFigure(
            place,
            "",
            new CellRef(grid, row, group.first()),
            ownList,
            "",
            isKeyed ? product : "",
            isKeyed ? period : ""),
        group);
  }

  /** Where amounts have no column of their own, they stand in that of the capacities or costs. */
  private void readAmount(int row, boolean isSource, int nameColumn, boolean isTagged) {
    String role = isSource ? Roles.SUPPLY : Roles.DEMAND;
    Map<String, PointColumns> ownGroups = isSource ? list.ofSenders() : list.ofReceivers();
    PointColumns own = ownGroups.getOrDefault(role, PointColumns.NONE);
    PointColumns opposite =
        (isSource ? list.ofReceivers() : list.ofSenders())
            .getOrDefault(isSource ? Roles.DEMAND : Roles.SUPPLY, PointColumns.NONE);
    PointColumns quantity = list.columns(Roles.QUANTITY);
    List<PointColumns> filled =
        Stream.of(own, quantity, list.columns(Roles.CAPACITY), costs, opposite)
            .filter(
                group ->
                    group.equals(own) ? group.holdAmount(grid, row) : group.areFilled(grid, row))
            .toList();
    PointColumns amount = filled.isEmpty() ? own : filled.get(0);
    CellRef name = new CellRef(grid, row, nameColumn);
    boolean isMisplaced =
        !filled.isEmpty()
            && (amount.equals(opposite)
                || (!isTagged
                    && !amount.equals(own)
                    && !amount.equals(quantity)
                    && own.size() + quantity.size() > 0));
    if (filled.size() > 1 || isMisplaced) {
      diagnostics.fault(
          "",
          new CellRef(grid, row, nameColumn == list.from() ? list.to() : list.from()),
          "The row names only %s, but has more than its %s. Fill in both ends of a lane, and give a %2$s a row of its own.",
          name.quoted(),
          role);
      return;
    }
    if (!amount.equals(own)) {
      read(role, row, cells.name(name, ""), amount, list);
    }
    readBeside(ownGroups, row, cells.name(name, ""), list);
  }

  /** Total is a place after all if a lane leads from it or to it. */
  void settleTotals() {
    for (int row : totals) {
      boolean isSource = !grid.isEmpty(row, list.from());
      CellRef name = new CellRef(grid, row, isSource ? list.from() : list.to());
      if (hasLanes(name.text())) {
        readAmount(row, isSource, name.column(), false);
      } else if (Heading.of(name.text()).role().isEmpty()) {
        diagnostics.ignoredRow(name);
      }
    }
  }

  /** Adds the figures of a list that has no costs to the lanes that there are. */
  void addFigures(UnaryOperator<String> roles, MatrixReader target) {
    IntBinaryOperator index = lanes.index();
    for (int k = 0; k < list.block().rows().size(); k++) {
      int row = list.block().rows().get(k);
      String from = list.sender(row);
      String to = list.receiver(row);
      if (isAside(row, k) || (MatrixReader.saysTotal(grid, row) && !hasLanes(from))) {
        continue;
      }
      if (!lanes.senders.has(from) || !lanes.receivers.has(to)) {
        CellRef cell = new CellRef(grid, row, lanes.senders.has(from) ? list.to() : list.from());
        if (list.ofLanes().keySet().stream().anyMatch(role -> Roles.isFigure(roles.apply(role)))) {
          diagnostics.fault(
              "",
              cell,
              "No lane with a cost has %s at this end. Correct the name, or name this list in the option \"ignore\".",
              cell.quoted());
        }
        continue;
      }
      int lane = index.applyAsInt(lanes.senders.find(from), lanes.receivers.find(to));
      list.ofLanes()
          .forEach(
              (role, group) -> {
                if (Roles.isFigure(roles.apply(role))) {
                  target.put(roles.apply(role), lane, grid, row, group);
                }
              });
      readBeside(list.ofSenders(), row, from, null);
      readBeside(list.ofReceivers(), row, to, null);
    }
  }

  private boolean hasLanes(String name) {
    return lanes.senders.has(name) || lanes.receivers.has(name);
  }
}
