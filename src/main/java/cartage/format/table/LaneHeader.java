package cartage.format.table;

import cartage.format.input.Wording;
import cartage.format.sheet.Row;
import cartage.format.table.Heading.Point;
import cartage.format.table.Heading.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of headings over lanes, or over a list of supplies or demands. */
final class LaneHeader {
  private static final int WIDEST = 500;
  private static final List<String> MISSPELT = List.of("capacity", "supply", "demand");

  private final Row row;
  private final List<Heading> headings = new ArrayList<>();

  LaneHeader(Row row) {
    this.row = row;
    for (int column = 0; column < row.end() && row.end() <= WIDEST; column++) {
      headings.add(Heading.of(row.text(column)));
    }
    if (column(Role.WAREHOUSE) >= 0 && (column(Role.FROM) < 0) != (column(Role.TO) < 0)) {
      headings.set(
          column(Role.WAREHOUSE),
          new Heading(column(Role.FROM) < 0 ? Role.FROM : Role.TO, Point.WHOLE));
    }
  }

  /** Whether the sheet has a header over lanes among its first rows. */
  static boolean isIn(Top top) {
    return top.rows().stream().anyMatch(row -> new LaneHeader(row).isOverLanes());
  }

  /** The side whose amounts a sheet's name announces, or null. */
  static @Nullable Role sideOf(String sheet) {
    Role role = Heading.of(sheet).role();
    if (role == Role.SUPPLY || role == Role.FROM) {
      return Role.SUPPLY;
    }
    return role == Role.DEMAND || role == Role.TO ? Role.DEMAND : null;
  }

  /** What keeps this from being a header over lanes, if it has two of the three columns. */
  @Nullable String lack() {
    if (hasEnds()) {
      return "This header has From and To, but no column of costs. Head one Cost, or several Cost low, Cost likely and Cost high.";
    }
    boolean oneEnd = has(Role.COST) && (column(Role.FROM) >= 0 || column(Role.TO) >= 0);
    return oneEnd
        ? "This header has Cost, but only one end of the lanes. Head one column From and another To."
        : null;
  }

  private boolean hasEnds() {
    return column(Role.FROM) >= 0 && column(Role.TO) >= 0;
  }

  boolean isOverLanes() {
    return hasEnds()
        && (has(Role.COST)
            || has(Role.DISTANCE)
            || headings.stream().filter(heading -> heading.role() == Role.UNSTATED).count() > 1)
        && !Cells.anyValue(row);
  }

  /** The side is that of the sheet, whose amounts may then be headed Quantity or Capacity. */
  boolean isOverAmounts(@Nullable Role side) {
    boolean amounts =
        has(Role.SUPPLY)
            || has(Role.DEMAND)
            || (side != null && (has(Role.QUANTITY) || has(Role.CAPACITY) || has(Role.UNSTATED)));
    return amounts && !isOverLanes() && row.end() - row.start() > 1 && !Cells.anyValue(row);
  }

  /** Takes a second row of headings, such as low, likely and high under Cost, if this is one. */
  boolean addPoints(Row below) {
    List<Heading> points = new LaneHeader(below).headings;
    if (points.isEmpty()
        || IntStream.range(0, points.size())
            .anyMatch(
                column -> !below.isEmpty(column) && points.get(column).role() != Role.UNSTATED)) {
      return false;
    }
    Role above = Role.UNKNOWN;
    for (int column = 0; column < points.size(); column++) {
      if (column == headings.size()) {
        headings.add(Heading.UNKNOWN);
      }
      above = row.isEmpty(column) ? above : headings.get(column).role();
      if (!below.isEmpty(column) && above != Role.UNKNOWN) {
        headings.set(column, new Heading(above, points.get(column).point()));
      }
    }
    return true;
  }

  /** Says what each column holds. Headings that are unclear are faults. */
  LaneColumns columns(@Nullable Role side, Notes notes) {
    LaneColumns columns = isOverLanes() ? ofLanes(notes) : ofAmounts(side, notes);
    for (int column = 0; column < headings.size(); column++) {
      if (!row.isEmpty(column) && !columns.uses(column)) {
        leaveOut(column, notes);
      }
    }
    notes.faults().refuseIfAny();
    return columns;
  }

  private LaneColumns ofLanes(Notes notes) {
    if (has(Role.COST) && has(Role.UNSTATED)) {
      int bare = first(Role.UNSTATED);
      notes.fault(
          "",
          row,
          bare,
          "%s does not say what it belongs to. Head the column as in Cost low or Supply high, or remove it.",
          Wording.quote(row.text(bare)));
    }
    Role cost = has(Role.COST) ? Role.COST : has(Role.DISTANCE) ? Role.DISTANCE : Role.UNSTATED;
    PointColumns capacity = group(Role.CAPACITY, notes);
    boolean ownAmounts = has(Role.SUPPLY) && has(Role.DEMAND);
    return new LaneColumns(
        row,
        headings.size(),
        single(Role.FROM, notes),
        single(Role.TO, notes),
        group(cost, notes),
        capacity,
        group(Role.SUPPLY, notes),
        group(Role.DEMAND, notes),
        ownAmounts ? PointColumns.NONE : group(Role.QUANTITY, notes));
  }

  private LaneColumns ofAmounts(@Nullable Role side, Notes notes) {
    PointColumns supply = group(Role.SUPPLY, notes);
    PointColumns demand = group(Role.DEMAND, notes);
    if (!supply.exist() && !demand.exist()) {
      PointColumns amounts =
          group(
              has(Role.QUANTITY)
                  ? Role.QUANTITY
                  : has(Role.CAPACITY) ? Role.CAPACITY : Role.UNSTATED,
              notes);
      supply = side == Role.SUPPLY ? amounts : supply;
      demand = side == Role.DEMAND ? amounts : demand;
    }
    int name =
        IntStream.of(
                column(Role.NAME),
                column(Role.WAREHOUSE),
                first(Role.UNKNOWN),
                column(Role.FROM),
                column(Role.TO))
            .filter(column -> column >= 0)
            .min()
            .orElse(0);
    int from = column(Role.FROM) >= 0 ? column(Role.FROM) : name;
    int to = column(Role.TO) >= 0 ? column(Role.TO) : name;
    return LaneColumns.ofAmounts(
        row, headings.size(), supply.exist() ? from : -1, demand.exist() ? to : -1, supply, demand);
  }

  private void leaveOut(int column, Notes notes) {
    String text = row.text(column);
    String meant =
        MISSPELT.stream().filter(word -> Wording.isSlipFor(text, word)).findFirst().orElse(null);
    if (headings.get(column).role() == Role.UNKNOWN && meant != null) {
      notes.fault(
          "",
          row,
          column,
          "There is no column %s. Did you mean %s?",
          Wording.quote(text),
          Wording.quote(meant));
    } else {
      notes.ignoredColumn(row, column);
    }
  }

  private int single(Role role, Notes notes) {
    PointColumns columns = group(role, notes);
    return columns.exist() ? columns.first() : -1;
  }

  private PointColumns group(Role role, Notes notes) {
    SortedMap<Point, Integer> byPoint = new TreeMap<>();
    for (int column = 0; column < headings.size(); column++) {
      Integer earlier =
          headings.get(column).role() == role
              ? byPoint.putIfAbsent(headings.get(column).point(), column)
              : null;
      if (earlier != null) {
        notes.fault(
            "",
            row,
            column,
            "%s and %s in cell %s mean the same. Remove or rename the column that is not to be read.",
            Wording.quote(row.text(column)),
            Wording.quote(row.text(earlier)),
            row.address(earlier));
      }
    }
    PointColumns columns = PointColumns.of(byPoint);
    boolean crispOnly = role == Role.FROM || role == Role.TO || role == Role.CAPACITY;
    if (columns == null || (crispOnly && byPoint.size() > 1)) {
      notes.fault(
          "",
          row,
          first(role),
          "%s and the columns like it do not make up a value. %s",
          Wording.quote(row.text(first(role))),
          crispOnly
              ? "Give one column."
              : "Give one column, or low and high, or low, likely and high, or number them 1 to 4.");
      return PointColumns.NONE;
    }
    return columns;
  }

  private boolean has(Role role) {
    return first(role) >= 0;
  }

  private int first(Role role) {
    return headings.stream().map(Heading::role).toList().indexOf(role);
  }

  /** The first column that is headed by the role's plain word, or -1. */
  private int column(Role role) {
    return headings.indexOf(new Heading(role, Point.WHOLE));
  }
}
