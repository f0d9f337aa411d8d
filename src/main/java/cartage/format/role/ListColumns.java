package cartage.format.role;

import cartage.engine.text.Spelling;
import cartage.format.block.Block;
import cartage.format.block.SpilledNumbers;
import cartage.format.cell.CellRef;
import cartage.format.cell.Diagnostics;
import cartage.format.cell.Grid;
import cartage.format.cell.PointColumns;
import cartage.format.heading.Heading;
import cartage.format.heading.Heading.Point;
import cartage.format.heading.Roles;
import cartage.format.heading.Vocabulary;
import cartage.format.input.MessageText;
import cartage.problem.Rate;
import cartage.problem.Site;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Says whether each column of a list is about the lane, one of its ends, or nothing. */
final class ListColumns {
  private static final List<String> MISSPELT = List.of(Roles.CAPACITY, Roles.SUPPLY, Roles.DEMAND);
  private static final Set<String> NOT_FIELDS =
      Set.of(
          Roles.PROFIT,
          Roles.DISTANCE,
          Roles.PLAN,
          Roles.QUANTITY,
          Roles.PRODUCT,
          Roles.PERIOD,
          Roles.ADDED_COST);

  /** The figures that a lane has no use for, and that lose nothing by being left out. */
  private static final Set<String> HARMLESS =
      Set.of(Roles.IGNORE, Roles.TOTAL, Roles.DISTANCE, "x", "y", "lat", "lon");

  /** What a column is about. */
  private enum Owner {
    LANE,
    SENDER,
    RECEIVER,
    NONE
  }

  private final LaneHeader list;
  private final String laneRole;
  private final Diagnostics diagnostics;
  private final Block block;
  private final Grid grid;
  private final Map<Owner, Map<String, PointColumns>> owned = new EnumMap<>(Owner.class);

  /** The lanes' role is what stands for their costs. */
  ListColumns(LaneHeader list, String laneRole, Diagnostics diagnostics) {
    this.list = list;
    this.laneRole = laneRole;
    this.diagnostics = diagnostics;
    this.block = list.block();
    this.grid = block.grid();
  }

  /** Assigns the columns. Headings that are unclear are faults. The tables name places. */
  ListedLanes assign(List<SheetTable> tables) {
    bounds();
    List<Integer> unheaded = new ArrayList<>();
    for (int column : list.headings.keySet()) {
      String role = list.role(column);
      Owner owner = role.equals(Roles.FIXED_COST) ? payer(column) : owner(role);
      if (owner != Owner.NONE || role.equals(Roles.FROM) || role.equals(Roles.TO)) {
        take(column, owner);
      } else if (list.header < 0 || !role.isEmpty() || !list.cell(column).text().isEmpty()) {
        leaveOut(column);
      } else if (mayLoseNumbers(column)) {
        unheaded.add(column);
      }
    }
    checkCosts();
    BitSet figures = new BitSet();
    owned
        .values()
        .forEach(
            groups ->
                groups.forEach(
                    (role, group) ->
                        group.stream()
                            .filter(column -> Roles.isFigure(role))
                            .forEach(figures::set)));
    SpilledNumbers.check(block, figures::get, diagnostics);
    return new ListedLanes(
        block,
        list.header,
        list.column(Roles.FROM),
        list.route < 0 ? list.column(Roles.TO) : list.route,
        list.route < 0 ? null : routes(tables),
        of(Owner.LANE),
        of(Owner.SENDER),
        of(Owner.RECEIVER),
        unheaded);
  }

  private Map<String, PointColumns> of(Owner owner) {
    return owned.computeIfAbsent(owner, absent -> new LinkedHashMap<>());
  }

  private void take(int column, Owner owner) {
    String role = list.role(column);
    if (role.equals(Roles.ADDED_COST)) {
      of(owner).put(Roles.addedCost(list.cell(column).address()), PointColumns.single(column));
    } else if (column == list.column(role)) {
      of(owner).put(role, group(role));
    }
    diagnostics.explain(
        list.range(column),
        list.header < 0 ? "" : list.cell(column).text(),
        role,
        list.reasons.getOrDefault(column, "Its heading says so."));
  }

  /** A column with no heading is harmless before the ends, or as a second part of their names. */
  private boolean mayLoseNumbers(int column) {
    String before = list.role(column - 1);
    return column > Math.min(list.column(Roles.FROM), list.column(Roles.TO))
        && !before.equals(Roles.FROM)
        && !before.equals(Roles.TO);
  }

  private RouteNames routes(List<SheetTable> tables) {
    RouteNames routes = new RouteNames(tables);
    list.rows()
        .filter(block::hasValues)
        .mapToObj(row -> new CellRef(grid, row, list.route))
        .filter(cell -> !Heading.suggestsTotal(cell.text()) && routes.ends(cell.text()).isEmpty())
        .forEach(
            cell ->
                diagnostics.fault(
                    "",
                    cell,
                    "%s does not part into two places in just one way. Write it as in Leeds -> York, or give columns headed From and To.",
                    cell.quoted()));
    diagnostics.faults().refuseIfAny();
    return routes;
  }

  /** Doubts a column that stands for the costs but may not be those of one unit. */
  private void checkCosts() {
    if (laneRole.equals(Roles.DISTANCE)
        && list.has(Roles.DISTANCE)
        && !list.has(Roles.PER_DISTANCE)
        && list.headings.keySet().stream()
            .anyMatch(column -> list.role(column).isEmpty() && block.counts().values(column) > 0)) {
      CellRef distance = list.cell(list.column(Roles.DISTANCE));
      diagnostics.assume(
          distance,
          "%s was read as the cost. If that is in another column, head it Cost.",
          distance.quoted());
    }
    int cost = list.column(Roles.COST);
    int quantity = Math.max(list.column(Roles.QUANTITY), list.column(Roles.PLAN));
    CellRef heading = list.cell(cost);
    if (cost >= 0
        && !list.isMapped(cost)
        && Heading.suggestsTotal(heading.text())
        && !Heading.isPerUnit(heading.text())
        && list.rows().anyMatch(row -> grid.isValue(row, cost) && grid.isValue(row, quantity))) {
      diagnostics.fault(
          "",
          heading,
          "%s may be the cost of one unit, or of all under %s. Add a column Unit cost, or if it is for one unit, name it with the option \"costs\".",
          heading.quoted(),
          list.cell(quantity).quoted());
    }
  }

  private Owner owner(String role) {
    boolean isOfNames =
        Roles.PLACES.contains(role) || role.equals(Roles.GROUP) || Roles.COORDINATES.contains(role);
    boolean isSpare =
        (role.equals(Roles.DISTANCE)
                && !laneRole.equals(Roles.DISTANCE)
                && !list.has(Roles.PER_DISTANCE))
            || (role.equals(Roles.PROFIT) && !laneRole.equals(Roles.PROFIT))
            || (role.equals(Roles.COST) && laneRole.equals(Roles.PROFIT));
    if (isOfNames || isSpare) {
      return Owner.NONE;
    }
    if (Roles.OF_RECEIVERS.contains(role)
        || (role.equals(Roles.THROUGHPUT) && receiverIsWarehouse())) {
      return Owner.RECEIVER;
    }
    if (NOT_FIELDS.contains(role) || Roles.field(Rate.EMPTY, role) != null) {
      return Owner.LANE;
    }
    return Roles.field(Site.EMPTY, role) != null || role.equals(Roles.THROUGHPUT)
        ? Owner.SENDER
        : Owner.NONE;
  }

  private boolean receiverIsWarehouse() {
    return list.warehouse >= 0 && list.warehouse == list.column(Roles.TO);
  }

  /** The owner of a fixed cost: a place if its heading names one, and else the lane. */
  private Owner payer(int column) {
    CellRef heading = list.cell(column);
    int from = list.column(Roles.FROM);
    if (list.reasons.containsKey(column)
        || (list.has(Roles.PER_DISTANCE) && !list.has(Roles.DISTANCE))) {
      return Owner.LANE;
    }
    List<String> mentioned = Heading.rolesIn(heading.text());
    if (mentioned.contains(Roles.TO)
        || (mentioned.contains(Roles.WAREHOUSE) && receiverIsWarehouse())) {
      return Owner.RECEIVER;
    }
    if (mentioned.stream().anyMatch(Roles.PLACES::contains)
        || Vocabulary.words(heading.text()).contains("opening")) {
      return Owner.SENDER;
    }
    Map<String, String> bySender = new LinkedHashMap<>();
    boolean repeats =
        list.rows()
            .allMatch(
                row ->
                    bySender
                        .computeIfAbsent(grid.text(row, from), absent -> grid.text(row, column))
                        .equals(grid.text(row, column)));
    if (repeats
        && bySender.size() < block.rows().size()
        && bySender.values().stream().distinct().count() > 1) {
      diagnostics.assume(
          heading,
          "%s is the same on all of a source's lanes, and was charged for each lane that is used. If it is paid once for the source, head it Opening cost.",
          heading.quoted());
    }
    return Owner.LANE;
  }

  /** Min and Max beside a cost bound the quantity, unless they could as well be its points. */
  private void bounds() {
    List<Integer> bare =
        list.headings.keySet().stream()
            .filter(
                column ->
                    list.role(column).equals(Roles.UNSTATED) && block.counts().values(column) > 0)
            .toList();
    int cost = list.column(Roles.COST);
    boolean enclose =
        bare.size() == 2
            && list.rows()
                .noneMatch(
                    row ->
                        grid.estimate(row, bare.get(0)) > grid.estimate(row, cost)
                            || grid.estimate(row, bare.get(1)) < grid.estimate(row, cost)
                            || grid.estimate(row, bare.get(0)) == 0);
    for (int column : bare) {
      CellRef cell = list.cell(column);
      boolean isLow = list.headings.getOrDefault(column, Heading.UNKNOWN).point() == Point.LOW;
      String role = isLow ? Roles.MINIMUM : Roles.CAPACITY;
      if (enclose || !Vocabulary.is("bound", cell.text())) {
        diagnostics.fault(
            "",
            cell,
            "%s does not say what it belongs to: it may be a point of the cost, or a bound on the quantity. Head the column as in Cost low or Min flow, or set the option \"mapping\" as in \"%s=%s\".",
            cell.quoted(),
            role,
            MessageText.excerpt(cell.text()));
      }
      list.set(column, role, "Beside a cost, it bounds the quantity.");
    }
  }

  private void leaveOut(int column) {
    CellRef cell = list.cell(column);
    String role = list.role(column);
    String meant =
        MISSPELT.stream()
            .filter(word -> Spelling.isTypoOf(cell.text(), word))
            .findFirst()
            .orElse(null);
    boolean hasNumbers = block.counts().values(column) > 0;
    boolean isRival = role.equals(Roles.COST) || role.equals(Roles.PROFIT);
    if (role.isEmpty() && meant != null) {
      diagnostics.fault(
          "",
          cell,
          "There is no column %s. Did you mean %s?",
          cell.quoted(),
          MessageText.quote(meant));
    } else if (role.isEmpty() && closesLanes(column)) {
      diagnostics.fault(
          "",
          cell,
          "%s says no to some lanes that have a cost. Remove their rows or write - as their cost, or name the column in the option \"ignore\".",
          cell.quoted());
    } else if (role.equals(Roles.UNIT_PRICE)) {
      diagnostics.fault(
          "",
          cell,
          "%s and %s in cell %s mean the same, unless the first is what a unit earns. Choose one with the option \"costs\" and name the other in the option \"ignore\", or set the option \"mapping\" to \"price=%s\".",
          cell.quoted(),
          list.cell(list.column(Roles.COST)).quoted(),
          list.cell(list.column(Roles.COST)).address(),
          MessageText.excerpt(cell.text()));
    } else if (hasNumbers && Roles.isFigure(role) && !isRival && !HARMLESS.contains(role)) {
      diagnostics.fault(
          "",
          cell,
          "The column %s gives a %s, which a lane cannot have. Remove it, or name it in the option \"ignore\".",
          cell.quoted(),
          Roles.inWords(role));
    } else if (hasNumbers
        && role.isEmpty()
        && !Heading.isFallback(cell.text())
        && Heading.rolesIn(cell.text()).contains(Roles.COST)) {
      diagnostics.warn(
          Diagnostics.Topic.UNREAD_NUMBERS,
          cell.text(),
          () ->
              cell.says(
                  "The column %s is not read, though it has numbers. If each unit pays it too, set the option \"mapping\" to \"addedCost=%s\", and if it is paid once for the lane, to \"fixedCost=%2$s\". If neither, name it in the option \"ignore\".",
                  cell.quoted(), MessageText.excerpt(cell.text())));
    } else if (hasNumbers && (role.isEmpty() || isRival) && !Heading.isFallback(cell.text())) {
      diagnostics.unreadNumbers(cell, role.isEmpty() ? Roles.CAPACITY : role);
    } else if (!role.equals(Roles.IGNORE) && !block.counts().isEmpty(column)) {
      diagnostics.ignoredColumn(cell);
    }
    if (!block.counts().isEmpty(column)) {
      diagnostics.explain(
          list.range(column),
          cell.text(),
          Roles.UNKNOWN,
          role.equals(Roles.IGNORE)
              ? "The mapping leaves it out."
              : role.isEmpty() ? "Its heading is not known." : "The problem has no use for it.");
    }
  }

  private boolean closesLanes(int column) {
    int cost = list.column(Roles.COST);
    return Vocabulary.words(list.cell(column).text()).stream()
            .anyMatch(word -> Vocabulary.is("allowed", word))
        && list.rows()
            .anyMatch(
                row ->
                    Vocabulary.is("no", grid.text(row, column))
                        && (cost < 0 || grid.isValue(row, cost)));
  }

  private PointColumns group(String role) {
    SortedMap<Point, Integer> byPoint = new TreeMap<>();
    list.headings.forEach(
        (column, heading) -> {
          Integer earlier =
              heading.role().equals(role) ? byPoint.putIfAbsent(heading.point(), column) : null;
          if (earlier != null && (Roles.isFigure(role) || Roles.PLACES.contains(role))) {
            throw diagnostics.refusal(
                list.cell(column),
                "%s and %s in cell %s mean the same. Name the column that is not to be read in the option \"ignore\".%s",
                list.cell(column).quoted(),
                list.cell(earlier).quoted(),
                list.cell(earlier).address(),
                role.equals(Roles.COST)
                    ? " If each unit pays both, set the option \"mapping\" to \"addedCost="
                        + MessageText.excerpt(list.cell(column).text())
                        + "\"."
                    : "");
          }
        });
    boolean isMost = byPoint.keySet().equals(Set.of(Point.HIGH)) && Roles.AMOUNTS.contains(role);
    PointColumns columns =
        isMost ? PointColumns.single(list.column(role)) : PointColumns.of(byPoint);
    boolean crispOnly = role.equals(Roles.CAPACITY);
    if (columns == null || (crispOnly && byPoint.size() > 1)) {
      throw diagnostics.refusal(
          list.cell(list.column(role)),
          "%s and the columns like it do not make up a value. %s",
          list.cell(list.column(role)).quoted(),
          crispOnly
              ? "Give one column."
              : "Give one column, or low and high, or low, likely and high, or number them 1 to 4.");
    }
    return columns;
  }
}
