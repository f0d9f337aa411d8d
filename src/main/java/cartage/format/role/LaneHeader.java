package cartage.format.role;

import cartage.format.block.Block;
import cartage.format.cell.CellRef;
import cartage.format.cell.Grid;
import cartage.format.heading.Heading;
import cartage.format.heading.Heading.Point;
import cartage.format.heading.Roles;
import cartage.format.heading.Vocabulary;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The headings of a list of lanes or of rates, read together. */
final class LaneHeader {
  private static final int WIDEST = 500;

  private final Block block;
  private final Grid grid;
  private final Mapping mapping;
  final int header;
  final SortedMap<Integer, Heading> headings = new TreeMap<>();
  final Map<Integer, String> reasons = new HashMap<>();

  /** The column of the end that is headed as a warehouse, or -1. */
  int warehouse = -1;

  /** The column that names both ends of each lane, or -1. */
  int route = -1;

  private LaneHeader(Block block, int header, Mapping mapping) {
    this.block = block;
    this.grid = block.grid();
    this.header = header;
    this.mapping = mapping;
    for (int column = block.left(); column < block.right(); column++) {
      headings.put(column, header < 0 ? Heading.UNKNOWN : mapping.heading(cell(column)));
    }
  }

  /** Null unless the block has the two ends of lanes, or a rate. */
  static @Nullable LaneHeader of(Block block, Mapping mapping) {
    if (block.right() - block.left() > WIDEST) {
      return null;
    }
    for (int k = block.head().size() - 1; k >= 0; k--) {
      LaneHeader found = new LaneHeader(block, block.head().get(k), mapping);
      EndColumns ends = new EndColumns(found, mapping);
      if (ends.findByHeadings() || ends.findRoutes()) {
        return found.withPointsFrom(k + 1 < block.head().size() ? block.head().get(k + 1) : -1);
      }
    }
    int last = block.head().size() == 0 ? -1 : block.head().get(block.head().size() - 1);
    LaneHeader found =
        new LaneHeader(block, last >= 0 && block.cells(last).size() > 2 ? last : -1, mapping);
    return new EndColumns(found, mapping).findByShape() ? found : null;
  }

  /** Takes a second row of headings, such as low, likely and high under Cost, if this is one. */
  private LaneHeader withPointsFrom(int below) {
    String above = Roles.UNKNOWN;
    for (int column : List.copyOf(headings.keySet())) {
      above = grid.isEmpty(header, column) ? above : role(column);
      Point point =
          grid.isEmpty(below, column)
              ? Point.WHOLE
              : Heading.of(Roles.COST + " " + grid.text(below, column)).point();
      if (point != Point.WHOLE && Roles.isFigure(above)) {
        headings.put(column, new Heading(above, point));
      }
    }
    return this;
  }

  IntStream rows() {
    return IntStream.range(0, block.rows().size()).map(block.rows()::get);
  }

  Block block() {
    return block;
  }

  Titles titles() {
    return Titles.of(block, List.of(), header, mapping);
  }

  boolean has(String role) {
    return column(role) >= 0;
  }

  /** Settles the headings that mean what their neighbours leave open. */
  void settle() {
    applyMapping();
    boolean hasLow = headings.values().stream().anyMatch(heading -> heading.point() == Point.LOW);
    boolean hasCost = has(Roles.COST) || has(Roles.UNIT_PRICE) || has(Roles.PROFIT);
    for (int column : List.copyOf(headings.keySet())) {
      String word = cell(column).text();
      if (!hasCost && word.equalsIgnoreCase(Roles.MINIMUM) && has(Roles.UNSTATED)) {
        headings.put(column, new Heading(Roles.UNSTATED, Point.LOW));
      } else if (word.equalsIgnoreCase(Roles.MODE)
          && block.counts().words(column) == 0
          && (hasLow || !hasCost)) {
        headings.put(column, new Heading(Roles.UNSTATED, Point.LIKELY));
      } else if (Heading.isFallback(word)
          && !reasons.containsKey(column)
          && Collections.frequency(headings.values(), headings.get(column)) > 1) {
        headings.put(column, Heading.whole(Roles.TOTAL));
      }
    }
    if (!has(Roles.COST)) {
      headings.replaceAll(
          (column, heading) ->
              heading.role().equals(Roles.UNIT_PRICE)
                  ? new Heading(Roles.COST, heading.point())
                  : heading);
    }
    if (!hasCost
        && headings.values().stream()
                .filter(heading -> heading.role().equals(Roles.UNSTATED))
                .count()
            > 1) {
      headings.replaceAll(
          (column, heading) ->
              heading.role().equals(Roles.UNSTATED)
                  ? new Heading(Roles.COST, heading.point())
                  : heading);
    } else if (!hasCost) {
      byTitle();
    }
  }

  /** A column that is mapped takes its role from any whose heading has the same. */
  private void applyMapping() {
    Map<Integer, String> mapped = new TreeMap<>();
    for (int column : headings.keySet()) {
      String role = mapping.roleOfColumn(block, column);
      role = role == null && header >= 0 ? mapping.roleOf(cell(column).text()) : role;
      if (role != null) {
        mapped.put(column, role);
      }
    }
    headings.replaceAll(
        (column, heading) ->
            mapped.containsValue(heading.role()) && !reasons.containsKey(column)
                ? Heading.whole(Roles.IGNORE)
                : heading);
    mapped.forEach((column, role) -> set(column, role, Claim.BY_MAPPING));
  }

  boolean isMapped(int column) {
    return Claim.BY_MAPPING.equals(reasons.get(column));
  }

  /** The one column of figures that does not say what it is, is what the title says. */
  private void byTitle() {
    List<Integer> open =
        headings.keySet().stream()
            .filter(
                column ->
                    block.counts().values(column) > 0
                        && (role(column).isEmpty() || role(column).equals(Roles.QUANTITY)))
            .toList();
    Claim title = titles().ofLanes();
    if (open.size() == 1 && !title.role().isEmpty() && !has(title.role()) && !has(Roles.DISTANCE)) {
      set(open.get(0), title.role(), title.reason());
    } else if (open.size() == 1 && header < 0) {
      set(open.get(0), Roles.COST, "It is the only column of figures.");
    }
  }

  /**
   * Where no block has costs, revenues are the profits, or else a column headed Value the costs.
   */
  @Nullable String takeStandIn() {
    if (has(Roles.PRICE)) {
      set(column(Roles.PRICE), Roles.PROFIT, "There are no costs to set against it.");
      return Roles.PROFIT;
    }
    if (has(Roles.QUANTITY) && Vocabulary.is("figure", cell(column(Roles.QUANTITY)).text())) {
      set(column(Roles.QUANTITY), Roles.COST, "No other column has a figure for each lane.");
      return Roles.COST;
    }
    return null;
  }

  /** The first column that has the role, or -1. */
  int column(String role) {
    return headings.keySet().stream()
        .filter(column -> role(column).equals(role))
        .findFirst()
        .orElse(-1);
  }

  CellRef cell(int column) {
    return new CellRef(grid, header < 0 ? block.rows().get(0) : header, column);
  }

  String role(int column) {
    return headings.getOrDefault(column, Heading.UNKNOWN).role();
  }

  void set(int column, String role, String reason) {
    headings.put(column, Heading.whole(role));
    reasons.put(column, reason);
  }

  String range(int column) {
    return grid.range(
        block.rows().get(0), column, block.rows().get(block.rows().size() - 1), column);
  }
}
