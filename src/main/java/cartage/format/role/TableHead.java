package cartage.format.role;

import cartage.format.block.Block;
import cartage.format.block.ColumnCounts;
import cartage.format.cell.CellRef;
import cartage.format.cell.Grid;
import cartage.format.cell.PointColumns;
import cartage.format.heading.Heading;
import cartage.format.heading.Roles;
import cartage.format.heading.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a block's head and its columns of names: what each row and each column is called. */
final class TableHead {
  private static final int MAX_LABELS = 6;

  private final Block block;
  private final Grid grid;
  private final ColumnCounts counts;
  private final Mapping mapping;

  /** The row of the columns' names, or -1. */
  private final int header;

  /** 1 where the header has no cell above the rows' names, and so stands too far left. */
  private final int shift;

  private TableHead(Block block, Mapping mapping) {
    this.block = block;
    this.grid = block.grid();
    this.counts = block.counts();
    this.mapping = mapping;
    this.header = findHeader();
    this.shift = isShifted() ? 1 : 0;
  }

  /** A table whose rows and columns are all in its core. */
  static SheetTable read(Block block, Mapping mapping) {
    return new TableHead(block, mapping).table();
  }

  /** Of several rows of words, that with the most names over figures. */
  private int findHeader() {
    int best = -1;
    long most = 0;
    for (int k = 0; k < block.head().size(); k++) {
      int row = block.head().get(k);
      List<CellRef> cells = block.cells(row);
      List<String> over =
          cells.stream()
              .filter(
                  cell ->
                      counts.words(cell.column()) == 0
                          || counts.values(cell.column()) > 0
                          || (cells.size() > 1 && cell.column() > block.left()))
              .map(CellRef::text)
              .distinct()
              .toList();
      long figures =
          IntStream.range(block.left(), block.right())
              .filter(column -> counts.values(column) > 0)
              .count();
      boolean isTitle =
          cells.size() == 1 && figures > 1 && !mayNameOneColumn(cells.get(0), figures);
      long score =
          isTitle || new PointHeadings(block).pointsIn(row)
              ? 0
              : 2L * over.size()
                  - over.stream()
                      .limit(MAX_LABELS)
                      .filter(
                          text ->
                              !Roles.isFigure(Heading.of(text).role())
                                  && Roles.PLACES.contains(Heading.of(text).role()))
                      .count()
                  + (cells.size() > 1 && cells.size() == block.right() - block.left() ? 1 : 0);
      if (score > most || (score > 0 && score == most && !areUnits(cells))) {
        best = row;
        most = score;
      }
    }
    return best;
  }

  /** One name may head a column that stands beside an index, or beside unheaded supplies. */
  private boolean mayNameOneColumn(CellRef cell, long figures) {
    boolean isNarrow = block.right() - block.left() <= 3;
    if (cell.column() != block.left() + 1 || !(isNarrow || figures == 2)) {
      return false;
    }
    List<String> roles = Heading.rolesIn(cell.text());
    boolean isName =
        Roles.COORDINATES.containsAll(roles)
            || (Roles.PLACES.containsAll(roles) && Heading.of(cell.text()).role().isEmpty());
    return roles.isEmpty() || (isNarrow && isName);
  }

  private static boolean areUnits(List<CellRef> cells) {
    return cells.stream()
        .anyMatch(
            cell ->
                cell.text().matches(".*[/(\\[\\p{Sc}].*") || Vocabulary.is("unit", cell.text()));
  }

  private boolean isShifted() {
    if (header < 0 || !grid.isText() || grid.written(header) >= block.right()) {
      return false;
    }
    List<CellRef> names = block.cells(header);
    int first = block.rows().get(0);
    int last = names.get(names.size() - 1).column();
    if (names.get(0).column() != block.left()
        || !grid.isEmpty(header, block.right() - 1)
        || last != block.right() - 2
        || !grid.isValue(first, last + 1)
        || (counts.words(block.left()) == 0)
        || !Heading.of(names.get(0).text()).role().matches("|unstated|x|y")) {
      return false;
    }
    boolean endsInAmount = Roles.AMOUNTS.contains(Heading.of(grid.text(header, last)).role());
    return endsInAmount
        ? names.size() > 2 || grid.origin().delimiter() != ','
        : IntStream.range(0, block.rows().size())
            .allMatch(k -> !grid.isEmpty(block.rows().get(k), last + 1));
  }

  /** The cell that heads a column: in the header, or else in another row of the head. */
  private CellRef headingOf(int column) {
    if (header >= 0 && grid.isEmpty(header, column - shift)) {
      for (int k = block.head().size() - 1; k >= 0; k--) {
        CellRef other = new CellRef(grid, block.head().get(k), column);
        if (Roles.isFigure(Heading.of(other.text()).role())
            && counts.values(column) > 0
            && shift == 0) {
          return other;
        }
      }
    }
    return new CellRef(grid, header < 0 ? block.rows().get(0) : header, column - shift);
  }

  private SheetTable table() {
    List<Band> labels = new ArrayList<>();
    List<Band> figures = new ArrayList<>();
    for (int column = block.left(); column < block.right(); column++) {
      CellRef cell = headingOf(column);
      String name = header < 0 ? "" : cell.text();
      if (!name.isEmpty() || !counts.isEmpty(column)) {
        String mapped = mapping.roleOfTableColumn(block, column);
        String role =
            mapped != null ? mapped : header < 0 ? Roles.UNKNOWN : plainRole(mapping.heading(cell));
        Band band =
            new Band(
                name,
                role,
                cell.column() < 0 ? new CellRef(grid, header, 0) : cell,
                cell.row(),
                PointColumns.single(column));
        (isLabel(band, labels.size(), figures.size()) ? labels : figures).add(band);
      }
    }
    Band names = namesAmong(labels, figures);
    List<CellRef> corner =
        labels.stream()
            .filter(
                label ->
                    !label.name().isEmpty() && (names == null || label.column() <= names.column()))
            .map(Band::label)
            .toList();
    SheetTable table = new SheetTable(grid, block, Titles.of(block, corner, header, mapping));
    table.labels.addAll(labels);
    table.columns.addAll(new PointHeadings(block).join(figures, header));
    for (int k = 0; k < block.rows().size(); k++) {
      int row = block.rows().get(k);
      if (header < 0 || !block.areAlike(row, header)) {
        table.rows.add(rowBand(row, names, labels));
      }
    }
    return table;
  }

  /** "Demand 1" and "A" are names. */
  private static String plainRole(Heading heading) {
    return heading.point().isNumbered() || heading.role().equals(Roles.UNSTATED)
        ? Roles.UNKNOWN
        : heading.role();
  }

  private Band rowBand(int row, @Nullable Band names, List<Band> labels) {
    int column = names == null ? -1 : names.column();
    for (int k = 0; k < labels.size() && grid.isEmpty(row, column); k++) {
      int other = labels.get(k).column();
      column =
          Roles.isFigure(Heading.of(grid.text(row, other)).role()) || !block.hasValues(row)
              ? other
              : column;
    }
    if (grid.isEmpty(row, column)) {
      CellRef first = names == null ? block.firstCell(row) : new CellRef(grid, row, names.column());
      return new Band("", Roles.UNKNOWN, first, row, PointColumns.NONE);
    }
    CellRef cell = new CellRef(grid, row, column);
    Heading heading = mapping.heading(cell);
    return new Band(cell.text(), plainRole(heading), cell, row, PointColumns.NONE);
  }

  private boolean isLabel(Band band, int labels, int figures) {
    int column = band.column();
    boolean isFirst = labels + figures == 0;
    if (counts.signs(column) > 0 && counts.values(column) == 0) {
      return false;
    }
    if (isFirst
        && Roles.COSTS.contains(band.role())
        && block.right() - block.left() > 2
        && counts.words(column + 1) == 0) {
      return true;
    }
    // The corner may say what the figures are, after a column of codes or on their right.
    if ((labels == 0 || figures == 0)
        && (Roles.COSTS.contains(band.role()) || band.is(Roles.PLAN))
        && holdsNames(column)) {
      return true;
    }
    if (Roles.isFigure(band.role())
        && !(counts.words(column) > 0 && (isFirst || band.is(Roles.IGNORE)))) {
      return false;
    }
    if (Roles.KEYS.contains(band.role())
        || band.is(Roles.NOTE)
        || (counts.words(column) > 0 && (counts.values(column) == 0 || isFirst))
        || (isFirst && counts.marks(column) > 0 && counts.values(column) == 0)) {
      return true;
    }
    if (header < 0 || labels > MAX_LABELS) {
      return false;
    }
    if (figures == 0 && isBeforeNames(band)) {
      return true;
    }
    boolean isId =
        Roles.PLACES.contains(band.role())
            && (isFirst || band.is(Roles.NAME) || Heading.isFallback(band.name()));
    boolean unheaded = band.name().isEmpty() && figures == 0;
    return isId
        || (unheaded
            && (counts.words(column) > 0
                || counts(column)
                || (isFirst && counts.values(column + 1) > 0)))
        || (isFirst
            && (band.name().matches(".+[/\\\\].+")
                || (counts(column) && isFull(block.rows().size() - 1))));
  }

  private boolean holdsNames(int column) {
    return counts.values(column) == 0 && counts.words(column) > 1;
  }

  /** Left of the names there may be a title, or the rows' serial numbers. */
  private boolean isBeforeNames(Band band) {
    int column = band.column();
    return counts.words(column + 1) > counts.values(column + 1)
        && (counts.isEmpty(column) || counts(column));
  }

  private boolean isFull(int k) {
    return !grid.isEmpty(block.rows().get(k), block.right() - 1);
  }

  /** Whether the column numbers its rows from 0 or 1, as an index does. */
  private boolean counts(int column) {
    double first = grid.estimate(block.rows().get(0), column);
    return (first == 0 || first == 1)
        && counts.values(column) > 1
        && IntStream.range(0, counts.values(column))
            .allMatch(k -> grid.estimate(block.rows().get(k), column) == first + k);
  }

  /**
   * A column of regions has fewer names than that of the sources beside it. Of equals, the first
   * counts.
   */
  private @Nullable Band namesAmong(List<Band> labels, List<Band> figures) {
    int firstFigure =
        figures.stream()
            .filter(band -> !band.name().isEmpty() || header < 0)
            .mapToInt(Band::column)
            .min()
            .orElse(Integer.MAX_VALUE);
    List<Band> possible =
        labels.stream()
            .filter(
                label ->
                    !Roles.KEYS.contains(label.role())
                        && !label.is(Roles.NOTE)
                        && !label.is(Roles.IGNORE))
            .toList();
    List<Band> leading =
        possible.stream().filter(label -> label.column() < firstFigure).limit(MAX_LABELS).toList();
    if (leading.size() < 2) {
      return Stream.of(leading, possible, labels).flatMap(List::stream).findFirst().orElse(null);
    }
    return leading.stream()
        .max(
            Comparator.comparing((Band label) -> !isMerged(label))
                .thenComparing(
                    label -> counts.words(label.column()) >= counts.values(label.column()))
                .thenComparingLong(this::distinct))
        .orElseThrow();
  }

  /**
   * A word such as "Sources", merged down the side of the names, fills only its first row, or has
   * an aside in its second.
   */
  private boolean isMerged(Band label) {
    int rows = block.rows().size();
    String second = rows > 1 ? grid.text(block.rows().get(1), label.column()) : "";
    return second.startsWith("(") || (rows > 2 && second.isEmpty());
  }

  private long distinct(Band label) {
    return IntStream.range(0, block.rows().size())
        .map(block.rows()::get)
        .filter(block::hasValues)
        .mapToObj(row -> grid.text(row, label.column()))
        .filter(name -> !name.isEmpty() && !Heading.of(name).is(Roles.DEMAND))
        .distinct()
        .count();
  }
}
