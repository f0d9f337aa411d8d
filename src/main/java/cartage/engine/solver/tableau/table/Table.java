package cartage.engine.solver.tableau.table;

import cartage.engine.flow.TransportationProblem;
import cartage.number.Rational;
import cartage.problem.Lanes;
import cartage.problem.Place;
import cartage.problem.step.Cell;
import cartage.problem.step.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A network laid out as a balanced table: a row for each source, a column for each destination, and
 * last a dummy of either kind where one is needed. It is small and never changes, so the steps of a
 * history may hold on to it.
 */
public final class Table {
  /** No line, or no position in a line. */
  public static final int NONE = -1;

  private static final String DUMMY = "dummy";

  private final TransportationProblem network;
  private final CostUnits units;
  private final List<Amount> amounts = new ArrayList<>();
  private final int rows;
  private final int dummyRow;
  private final int dummyColumn;
  private final boolean hasDummyToDummyCell;
  private final String dummyName;

  public Table(TransportationProblem network, Margins margins) {
    this.network = network;
    units = new CostUnits(network);
    dummyRow = addSide(margins.supply(), margins.shortage());
    rows = amounts.size();
    dummyColumn = addSide(margins.demand(), margins.surplus());
    hasDummyToDummyCell = margins.delivered() == null;
    dummyName = dummyRow == NONE && dummyColumn == NONE ? DUMMY : unusedName(network);
  }

  private int addSide(List<Amount> real, Amount dummy) {
    amounts.addAll(real);
    if (dummy.isZero()) {
      return NONE;
    }
    amounts.add(dummy);
    return amounts.size() - 1;
  }

  /** A name for a dummy that no place of the network has. */
  public static String unusedName(TransportationProblem network) {
    Set<String> taken =
        Stream.concat(network.sources().stream(), network.destinations().stream())
            .map(Place::name)
            .filter(name -> name.startsWith(DUMMY))
            .collect(Collectors.toSet());
    String name = DUMMY;
    for (int number = 2; taken.contains(name); number++) {
      name = DUMMY + " " + number;
    }
    return name;
  }

  TransportationProblem network() {
    return network;
  }

  CostUnits units() {
    return units;
  }

  /** How many rows there are, which is also the line of the first column. */
  public int rows() {
    return rows;
  }

  public int lines() {
    return amounts.size();
  }

  public boolean isRow(int line) {
    return line < rows;
  }

  /** Whether a line is of the kind that has fewer cells, which is rows in a square table. */
  public boolean isShort(int line) {
    return isRow(line) == (2 * rows >= lines());
  }

  /** The line of the dummy source, or {@link #NONE}. */
  public int dummyRow() {
    return dummyRow;
  }

  /** The line of the dummy destination, or {@link #NONE}. */
  public int dummyColumn() {
    return dummyColumn;
  }

  public boolean isDummy(int line) {
    return line == dummyRow || line == dummyColumn;
  }

  /** Whether the cell between the dummies is open, so that a plan chooses how much to deliver. */
  public boolean hasDummyToDummyCell() {
    return hasDummyToDummyCell;
  }

  /** A row's supply or a column's demand. */
  public Amount amount(int line) {
    return amounts.get(line);
  }

  /** A dummy's index is one past the last real place's. */
  public Place place(int line) {
    int index = isRow(line) ? line : line - rows;
    if (isDummy(line)) {
      return new Place(index, dummyName);
    }
    return (isRow(line) ? network.sources() : network.destinations()).get(index);
  }

  Working.Headings headings() {
    List<Place> places = IntStream.range(0, lines()).mapToObj(this::place).toList();
    return new Working.Headings(places.subList(0, rows), places.subList(rows, lines()));
  }

  /** The line as a sentence names it, such as "row Leeds". */
  public String title(int line) {
    return (isRow(line) ? "row " : "column ") + place(line);
  }

  public Cell cell(int line, int other) {
    return new Cell(place(Math.min(line, other)), place(Math.max(line, other)));
  }

  /** The network's number for a cell, or {@link Lanes#NONE} for a dummy's. */
  public int lane(int line, int other) {
    return isDummy(line) || isDummy(other)
        ? Lanes.NONE
        : network.lanes().find(Math.min(line, other), Math.max(line, other) - rows);
  }

  /**
   * An open cell's cost, in units of {@link #unit}. A dummy source's cells cost the shortage
   * penalty.
   */
  public Rational cost(int line, int other) {
    int column = Math.max(line, other);
    if (column == dummyColumn) {
      return Rational.ZERO;
    }
    return Math.min(line, other) == dummyRow
        ? units.penalty(column - rows)
        : units.cost(lane(line, other));
  }

  /** What a cost or price of 1 in this table stands for. */
  public Rational unit() {
    return units.unit();
  }

  public boolean hasCapacities() {
    return !network.capacities().isEmpty();
  }

  /** Null for an open cell with no limit. */
  public @Nullable Rational capacity(int line, int other) {
    int lane = hasCapacities() ? lane(line, other) : Lanes.NONE;
    return lane == Lanes.NONE ? null : network.capacities().limit(lane);
  }
}
