package cartage.format.role;

import cartage.format.block.Block;
import cartage.format.cell.CellRange;
import cartage.format.cell.CellRef;
import cartage.format.cell.Diagnostics;
import cartage.format.cell.Grid;
import cartage.format.cell.RoleChoice;
import cartage.format.heading.Heading;
import cartage.format.heading.Roles;
import cartage.format.input.MessageText;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.SupplyLimit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the user says that cells are for. Each entry gives a role to a range, or to whatever has a
 * certain heading, title, sheet name or file name. It comes before any other evidence.
 */
final class Mapping {
  private static final String NUMBER = "\\d{1,15}(\\.\\d{1,15})?";
  private static final String EACH = "each ";

  /** A column may end in a demand and a total. */
  private static final int MARGIN_ROWS = 2;

  private final List<RoleChoice> all;
  private final Map<String, RoleChoice> byWords = new HashMap<>();
  private final Map<RoleChoice, CellRange> ranges = new LinkedHashMap<>();
  private final Set<RoleChoice> used = new HashSet<>();

  Mapping(List<RoleChoice> all) {
    this.all = all;
    for (RoleChoice entry : all) {
      CellRange range = CellRange.parse(entry.where());
      if (amountOfEach(entry) == null) {
        byWords.put(entry.where().toLowerCase(Locale.ROOT), entry);
      }
      if (range != null) {
        ranges.put(entry, range);
      }
    }
  }

  /** The role that is given to these words, or null. */
  @Nullable String roleOf(String words) {
    RoleChoice entry = byWords.isEmpty() ? null : byWords.get(words.toLowerCase(Locale.ROOT));
    return entry == null ? null : use(entry);
  }

  /** The role that is given to a sheet or a file, or null. */
  @Nullable String roleOf(Grid grid) {
    String role = roleOf(grid.origin().label());
    return role == null ? roleOf(grid.origin().name()) : role;
  }

  /** What a heading or a label means: what is given to its words or its cell, or else its own. */
  Heading heading(CellRef cell) {
    String role = roleOf(cell.text());
    if (role == null && !cell.grid().isValue(cell.row(), cell.column())) {
      role =
          find(
              (entry, range) ->
                  range.left() == range.right()
                      && (range.top() == range.bottom() || range.bottom() == CellRange.LAST_ROW)
                      && range.contains(cell.grid(), cell.row(), cell.column()));
    }
    return role != null
        ? Heading.whole(role)
        : cell.grid().isValue(cell.row(), cell.column())
            ? Heading.UNKNOWN
            : Heading.of(cell.text());
  }

  /** The role of a range that runs down just this column of a block, or null. */
  @Nullable String roleOfColumn(Block block, int column) {
    return find((entry, range) -> isColumn(entry, range, block, column));
  }

  /** The same, of a table, where a range of figures waits for {@link MappedRanges}. */
  @Nullable String roleOfTableColumn(Block block, int column) {
    return find(
        (entry, range) ->
            (entry.role().equals(Roles.IGNORE) || Roles.KEYS.contains(entry.role()))
                && isColumn(entry, range, block, column));
  }

  private static boolean isColumn(RoleChoice entry, CellRange range, Block block, int column) {
    Grid grid = block.grid();
    int first = block.rows().get(0);
    int middle = block.rows().get(block.rows().size() / 2);
    if (range.left() == range.right() && range.contains(grid, middle, column)) {
      return true;
    }
    // Several columns may be left out at once, and their margins need not be named with them.
    return entry.role().equals(Roles.IGNORE)
        && range.top() < range.bottom()
        && range.contains(grid, first, column)
        && !isRow(range, block, first)
        && block.counts().values(column) <= grid.rowFrom(range.bottom() + 1) - first + MARGIN_ROWS;
  }

  /** Whether a range runs along a row: over all its figures, or all but a margin. */
  private static boolean isRow(CellRange range, Block block, int row) {
    Grid grid = block.grid();
    if (range.left() == range.right() || !range.contains(grid, row, range.left())) {
      return false;
    }
    IntSummaryStatistics figures =
        IntStream.range(block.left(), block.right())
            .filter(column -> grid.isValue(row, column))
            .summaryStatistics();
    boolean reachesTheEnd = range.contains(grid, row, block.right() - 2);
    if (figures.getCount() == 0) {
      return reachesTheEnd && range.left() <= block.left() + 1;
    }
    boolean fromTheStart = range.left() <= Math.max(figures.getMin(), block.left() + 1);
    return range.right() >= figures.getMin()
        && (fromTheStart
            ? reachesTheEnd || range.right() >= figures.getMax()
            : reachesTheEnd && range.top() == range.bottom());
  }

  /** As {@link #roleOfColumn}, for a block that may not be the one that is meant. */
  @Nullable String peekColumn(Block block, int column) {
    Set<RoleChoice> before = Set.copyOf(used);
    String role = roleOfColumn(block, column);
    used.retainAll(before);
    return role;
  }

  /** Whether the block is to be left out, by its title, its sheet or a range round it. */
  boolean ignores(Block block) {
    Grid grid = block.grid();
    int last = block.rows().get(block.rows().size() - 1);
    return Roles.IGNORE.equals(roleOf(grid))
        || IntStream.range(0, block.head().size())
            .anyMatch(
                k ->
                    block.cells(block.head().get(k)).size() == 1
                        && Roles.IGNORE.equals(roleOf(block.firstCell(block.head().get(k)).text())))
        || find(
                (entry, range) ->
                    entry.role().equals(Roles.IGNORE)
                        && (range.left() < range.right() || block.right() - block.left() == 1)
                        && range.contains(grid, block.rows().get(0), block.right() - 1)
                        && range.contains(
                            grid, last, Math.min(block.left() + 1, block.right() - 1)))
            != null;
  }

  /** The block without the rows that a range leaves out. */
  Block keptOf(Block block) {
    return ranges.isEmpty() || !gives(Roles.IGNORE)
        ? block
        : block.without(
            row ->
                find(
                        (entry, range) ->
                            entry.role().equals(Roles.IGNORE) && isRow(range, block, row))
                    != null);
  }

  /** Whether the role is given to anything. */
  boolean gives(String role) {
    return all.stream().anyMatch(entry -> entry.role().equals(role));
  }

  /** The number that a role is given in place of a cell, as in {@code perDistance=0.5}. */
  @Nullable Rational constant(String role) {
    for (RoleChoice entry : all) {
      if (entry.role().equals(role) && entry.where().matches(NUMBER)) {
        use(entry);
        return Rational.parse(entry.where());
      }
    }
    return null;
  }

  /** The amounts that are given for all places at once, as in {@code demand=each 1}, by role. */
  Map<String, Object> amountsOfEach() {
    Map<String, Object> amounts = new LinkedHashMap<>();
    for (RoleChoice entry : all) {
      Object amount = amountOfEach(entry);
      if (amount != null) {
        amounts.put(use(entry), amount);
      }
    }
    return amounts;
  }

  private static @Nullable Object amountOfEach(RoleChoice entry) {
    boolean isSupply = entry.role().equals(Roles.SUPPLY);
    if (isSupply && entry.where().equalsIgnoreCase("unlimited")) {
      return SupplyLimit.UNLIMITED;
    }
    return (isSupply || entry.role().equals(Roles.DEMAND))
            && entry.where().matches("(?i)" + EACH + NUMBER)
        ? Trapezoid.crisp(Rational.parse(entry.where().substring(EACH.length())))
        : null;
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  /** The ranges that no heading or column has answered to. */
  Map<RoleChoice, CellRange> openRanges() {
    Map<RoleChoice, CellRange> open = new LinkedHashMap<>(ranges);
    open.keySet().removeAll(used);
    return open;
  }

  String use(RoleChoice entry) {
    used.add(entry);
    return entry.role();
  }

  /** A mapping that is used each week must not go on in silence once the file has changed. */
  void requireAllUsed(Diagnostics diagnostics) {
    for (RoleChoice entry : all) {
      if (!used.contains(entry)) {
        diagnostics
            .faults()
            .add(
                "/options/mapping",
                MessageText.format(
                    "Nothing answers to %s, which is given the role %s. %s",
                    MessageText.quote(entry.where()), entry.role(), remedy(entry)));
      }
    }
    diagnostics.faults().refuseIfAny();
  }

  private String remedy(RoleChoice entry) {
    boolean isEnd = entry.role().equals(Roles.FROM) || entry.role().equals(Roles.TO);
    return isEnd && ranges.containsKey(entry)
        ? "For a list, give the roles from, to and cost together. For a table, give the range of its costs too, and a name for each row or column."
        : "Name a range such as B2:E4 or Costs!C:C, a heading, a title, a sheet or a file.";
  }

  private @Nullable String find(BiPredicate<RoleChoice, CellRange> test) {
    for (Map.Entry<RoleChoice, CellRange> entry : ranges.entrySet()) {
      if (test.test(entry.getKey(), entry.getValue())) {
        return use(entry.getKey());
      }
    }
    return null;
  }
}
