package cartage.format.block;

import cartage.format.cell.CellType;
import cartage.format.cell.Grid;
import cartage.format.heading.Heading;
import cartage.format.heading.Roles;
import cartage.format.input.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Cuts a strip of columns into blocks. Rows of words wait until the next row of figures shows what
 * they were: the head of a new block, or entries that lack their figures.
 */
final class RowCutter {
  private static final int MAX_HEAD = 12;
  private static final Set<String> LANE_FIGURES =
      Set.of(Roles.COST, Roles.UNIT_PRICE, Roles.DISTANCE);

  private final Area area;
  private final Grid grid;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Integer> waiting = new ArrayList<>();
  private IntList head = new IntList();
  private IntList rows = new IntList();
  private final BitSet figureColumns = new BitSet();
  private final ColumnCounts counts;
  private int left = Integer.MAX_VALUE;
  private int right;

  /** The least step from one row of the block to the next: 2 if every other row is blank. */
  private int spacing = Integer.MAX_VALUE;

  private RowCutter(Area area) {
    this.area = area;
    this.grid = area.grid();
    this.counts = new ColumnCounts(area.left(), area.right());
  }

  /** Stops once there are more blocks than the limit. */
  static List<Block> cut(Area area, int limit) {
    RowCutter cutter = new RowCutter(area);
    int row = area.rowFrom(area.top());
    while (row >= 0 && cutter.blocks.size() <= limit) {
      int next = area.rowFrom(row + 1);
      cutter.take(row, next);
      row = next;
    }
    cutter.finish();
    return cutter.blocks;
  }

  private void take(int row, int next) {
    if (!area.has(row, CellType.VALUE) || isHeaderOfNumbers(row, next)) {
      waiting.add(row);
      return;
    }
    if (!waiting.isEmpty()) {
      settle(row);
    } else if (rows.size() > 0
        && (isSingleFigure(row)
            || (isBare() && (isApart(row, next) || startsAmounts(row, next))))) {
      close();
    }
    add(row);
  }

  /** "Circuity | 1.2" under a list speaks of the whole problem, and is no entry of the list. */
  private boolean isSingleFigure(int row) {
    int label = area.first(row);
    return area.last(row) == label + 1
        && (right - left > 2 || followsGap(row, last()))
        && Roles.SINGLE_FIGURES.contains(role(row, label));
  }

  /** A list whose lanes are all closed has no figure, and ends at the header of the amounts. */
  private void takeClosedLanes() {
    int header =
        IntStream.range(0, waiting.size())
            .filter(
                k ->
                    countRoles(waiting.get(k), Roles.PLACES) > 1
                        && countRoles(waiting.get(k), LANE_FIGURES) > 0)
            .findFirst()
            .orElse(waiting.size());
    int end = waiting.size() - 1;
    if (header + 1 < end
        && countRoles(waiting.get(end), Roles.PLACES) == 1
        && countRoles(waiting.get(end), Roles.AMOUNTS) > 0) {
      waiting.subList(Math.max(0, header + 1 - MAX_HEAD), header + 1).forEach(head::add);
      waiting.subList(header + 1, end).forEach(this::add);
      close();
      waiting.subList(0, end).clear();
    }
  }

  private long countRoles(int row, Set<String> roles) {
    return Arrays.stream(area.columnsOf(row, CellType.TEXT))
        .limit(MAX_HEAD)
        .filter(column -> roles.contains(role(row, column)))
        .count();
  }

  private void settle(int firstFigures) {
    if (rows.size() == 0) {
      takeClosedLanes();
    }
    int opening = rows.size() == 0 ? 0 : opening(firstFigures);
    waiting.subList(0, opening).forEach(this::add);
    if (opening < waiting.size()) {
      close();
      int end = endOfHead(opening, firstFigures);
      List<Integer> above = waiting.subList(opening, end);
      // Of a long run of words, the first rows are the titles and the last the headings.
      IntStream.range(0, above.size())
          .filter(k -> k < MAX_HEAD / 2 || k >= above.size() - MAX_HEAD / 2)
          .forEach(k -> head.add(above.get(k)));
      waiting.subList(end, waiting.size()).forEach(this::add);
    }
    waiting.clear();
  }

  /** Under the header, a row that starts with a name is an entry, though it has no figures. */
  private int endOfHead(int opening, int firstFigures) {
    int[] figures = area.columnsOf(firstFigures, CellType.VALUE);
    int names = area.first(firstFigures);
    int header = -1;
    boolean hasRoles = false;
    for (int k = opening; k < waiting.size(); k++) {
      int row = waiting.get(k);
      boolean isFirst = header < 0;
      boolean isFull =
          area.first(row) != area.last(row)
              && Arrays.stream(figures)
                  .allMatch(
                      column ->
                          column == names
                              || grid.isWords(row, column)
                              || (isFirst && !grid.isEmpty(row, column)));
      boolean ownRoles =
          isFull && Arrays.stream(figures).anyMatch(column -> Roles.isFigure(role(row, column)));
      if (ownRoles || (isFull && !hasRoles)) {
        header = k;
        hasRoles = ownRoles;
      }
    }
    int end = header + 1;
    while (header >= 0
        && end < waiting.size()
        && (grid.isEmpty(waiting.get(end), names)
            || Roles.isFigure(role(waiting.get(end), names))
            || (grid.isEmpty(waiting.get(header), names)
                && area.first(waiting.get(end)) != area.last(waiting.get(end))
                && Roles.PLACES.contains(role(waiting.get(end), names))))) {
      end++;
    }
    return header < 0 ? waiting.size() : end;
  }

  /** How many of the waiting rows still belong to the present block. */
  private int opening(int firstFigures) {
    if (waiting.size() == 1 && isRepeatedHeader(waiting.get(0), firstFigures)) {
      return 1;
    }
    int previous = last();
    int firstApart = -1;
    for (int k = 0; k < waiting.size(); k++) {
      int row = waiting.get(k);
      boolean lone = area.first(row) == area.last(row);
      if (firstApart < 0 && (followsGap(row, previous) || lone)) {
        firstApart = k;
      }
      boolean apart = firstApart >= 0 && (firstApart < k || followsGap(row, previous));
      if (opensBlock(row, apart, lone)
          || (apart && !lone && headsOtherFigures(row, firstFigures))) {
        return firstApart < 0 ? k : firstApart;
      }
      previous = row;
    }
    return waiting.size();
  }

  private boolean opensBlock(int row, boolean apart, boolean lone) {
    if (area.has(row, CellType.VALUE)) {
      return true;
    }
    int[] words = area.columnsOf(row, CellType.TEXT);
    if (words.length == 0 || (area.has(row, CellType.SIGN) && words.length == 1)) {
      return false;
    }
    int[] overFigures =
        Arrays.stream(words).filter(column -> column >= figureColumns.nextSetBit(0)).toArray();
    if (lone) {
      String title = grid.text(row, words[0]);
      return Roles.isFigure(Heading.of(title).role()) && (apart || !Heading.suggestsTotal(title))
          || (apart
              && (overFigures.length > 0
                  || Heading.rolesIn(title).stream().anyMatch(Roles::isFigure)));
    }
    // A closed lane from Stock to Store has no figure, and yet is no header.
    if (!apart
        && Arrays.stream(area.columnsOf(row, CellType.MARK)).anyMatch(figureColumns::get)
        && overFigures.length == 0) {
      return false;
    }
    long known =
        Arrays.stream(words).limit(MAX_HEAD).filter(column -> !role(row, column).isEmpty()).count();
    boolean headsFigures =
        Arrays.stream(words)
            .limit(MAX_HEAD)
            .skip(1)
            .anyMatch(column -> Roles.isFigure(role(row, column)));
    return (headsFigures && (apart || known > 1))
        || head.size() == 0
        || (overFigures.length > 0
            && (apart
                || headsFigures
                || role(last(), area.first(last())).equals(Roles.DEMAND)
                || repeatsNames(row, overFigures)));
  }

  /** A header in unknown words shows by the figures under it, where this block has had names. */
  private boolean headsOtherFigures(int row, int firstFigures) {
    return Arrays.stream(area.columnsOf(firstFigures, CellType.VALUE))
        .anyMatch(
            column ->
                column > area.first(firstFigures)
                    && grid.isWords(row, column)
                    && counts.words(column) > 0
                    && counts.values(column) == 0
                    && area.last(firstFigures) < figureColumns.nextSetBit(0));
  }

  private boolean repeatsNames(int row, int[] columns) {
    return Arrays.stream(columns)
        .allMatch(
            column -> grid.text(row, column).equals(grid.text(head.get(head.size() - 1), column)));
  }

  /** A header comes again at the top of a page. Over the same names, it starts another block. */
  private boolean isRepeatedHeader(int row, int next) {
    if (head.size() == 0
        || role(last(), area.first(last())).equals(Roles.DEMAND)
        || !repeatsNames(row, IntStream.range(area.left(), area.end(row)).toArray())
        || area.last(row) != area.last(head.get(head.size() - 1))) {
      return false;
    }
    int column = area.first(next);
    return column == area.first(rows.get(0))
        && !grid.text(next, column).equals(grid.text(rows.get(0), column));
  }

  /** Names may be numbers: 1, 2, 3 after an empty corner, or any that lead up to "Supply". */
  private boolean isHeaderOfNumbers(int row, int next) {
    boolean mayStart =
        rows.size() == 0
            || !waiting.isEmpty()
            || followsGap(row, last())
            || (rows.size() < MAX_HEAD && head.size() == 0);
    if (!mayStart || next < 0 || !area.has(next, CellType.VALUE)) {
      return false;
    }
    int first = area.first(row);
    int[] numbers = area.columnsOf(row, CellType.VALUE);
    String label = role(row, first);
    if (label.equals(Roles.DEMAND)
        || label.equals(Roles.TOTAL)
        || waiting.stream()
            .skip(Math.max(0, waiting.size() - 2L))
            .anyMatch(
                above ->
                    numbers.length > 0
                        && area.first(above) != area.last(above)
                        && Arrays.stream(numbers)
                            .noneMatch(column -> grid.isEmpty(above, column)))) {
      return false;
    }
    for (int column : area.columnsOf(row, CellType.TEXT)) {
      String role = column > first ? role(row, column) : Roles.UNKNOWN;
      if ((Roles.AMOUNTS.contains(role) || role.equals(Roles.TOTAL))
          && grid.isValue(next, column)) {
        return true;
      }
    }
    boolean cornerEmpty = first == numbers[0] && area.first(next) < first;
    double start = grid.estimate(row, numbers[0]);
    boolean counts =
        (start == 0 || start == 1)
            && IntStream.range(0, numbers.length)
                .allMatch(k -> grid.estimate(row, numbers[k]) == start + k);
    boolean cornerSaysSo =
        (!label.isEmpty()
                && !label.equals(Roles.UNSTATED)
                && !Roles.AMOUNTS.contains(label)
                && !grid.text(row, first).equals(grid.text(next, first)))
            || grid.text(row, first).matches(".+[/\\\\].+");
    return rows.size() == 0 && cornerEmpty
        || (counts
            && (numbers.length > 1 || (rows.size() == 0 && area.last(next) > area.last(row)))
            && (cornerEmpty || cornerSaysSo)
            && (rows.size() == 0 || !waiting.isEmpty() || followsGap(row, last())));
  }

  private boolean isBare() {
    return head.size() == 0
        && !area.has(rows.get(0), CellType.TEXT)
        && !area.has(last(), CellType.TEXT);
  }

  /** Numbers with no words near them are parted by blank rows, unless a last row completes them. */
  private boolean isApart(int row, int next) {
    return followsGap(row, last())
        && !area.has(row, CellType.TEXT)
        && (rows.size() == 1
            || (next >= 0 && (area.last(row) != area.last(last()) || followsGap(next, row))));
  }

  /** Rows labelled Supply and Demand under bare costs start in the column of the first cost. */
  private boolean startsAmounts(int row, int next) {
    int first = area.first(row);
    return first == area.first(last())
        && Roles.AMOUNTS.contains(role(row, first))
        && next >= 0
        && Roles.AMOUNTS.contains(role(next, first));
  }

  private boolean followsGap(int row, int previous) {
    return grid.number(row) - grid.number(previous)
        > (spacing == Integer.MAX_VALUE ? firstStep() : spacing);
  }

  /** With one row to go by, the sheet is taken to be double spaced only if its top is. */
  private int firstStep() {
    return IntStream.range(1, Math.min(grid.height(), MAX_HEAD))
        .map(row -> grid.number(row) - grid.number(row - 1))
        .min()
        .orElse(1);
  }

  private void add(int row) {
    if (rows.size() > 0) {
      spacing = Math.min(spacing, grid.number(row) - grid.number(last()));
    }
    if (rows.size() < MAX_HEAD) {
      Arrays.stream(area.columnsOf(row, CellType.VALUE)).forEach(figureColumns::set);
    }
    rows.add(row);
    counts.add(grid, row);
    widen(row);
  }

  private void widen(int row) {
    left = Math.min(left, area.first(row));
    right = Math.max(right, area.last(row) + 1);
  }

  private void finish() {
    if (rows.size() > 0) {
      waiting.forEach(this::add);
    } else {
      waiting.stream().limit(MAX_HEAD).forEach(head::add);
    }
    close();
  }

  private void close() {
    for (int k = 0; k < head.size(); k++) {
      widen(head.get(k));
    }
    if (left < right) {
      blocks.add(new Block(grid, head, rows, left, right, counts.remove(left, right)));
    }
    left = Integer.MAX_VALUE;
    right = 0;
    head = new IntList();
    rows = new IntList();
    figureColumns.clear();
    spacing = Integer.MAX_VALUE;
  }

  private int last() {
    return rows.get(rows.size() - 1);
  }

  private String role(int row, int column) {
    String role =
        grid.isWords(row, column) ? Heading.of(grid.text(row, column)).role() : Roles.UNKNOWN;
    // A, LON and CAP are more often names than headings.
    return role.equals(Roles.UNSTATED)
            || (Roles.isFigure(role) && grid.text(row, column).matches("\\p{Lu}{1,3}"))
        ? Roles.UNKNOWN
        : role;
  }
}
