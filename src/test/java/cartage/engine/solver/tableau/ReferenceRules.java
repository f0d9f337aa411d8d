package cartage.engine.solver.tableau;

import cartage.engine.solver.tableau.ReferenceTable.At;
import cartage.engine.solver.tableau.ReferenceTable.Line;
import cartage.number.Rational;
import cartage.problem.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each constructive method written as its definition reads, with no thought for speed. */
final class ReferenceRules {
  private final ReferenceTable table;
  private final Method method;

  private ReferenceRules(ReferenceTable table, Method method) {
    this.table = table;
    this.method = method;
  }

  /** The shipments that a method makes until no cell is left. */
  static List<String> moves(ReferenceTable table, Method method) {
    ReferenceRules rules = new ReferenceRules(table, method);
    rules.prepare();
    List<String> moves = new ArrayList<>();
    while (!table.cells().isEmpty()) {
      moves.add(table.ship(rules.choose()));
    }
    return moves;
  }

  private void prepare() {
    switch (method) {
      case VOGEL_GOYAL -> {
        Rational largest = largestRealCost();
        table.add(table.dummy(true), largest);
        table.add(table.dummy(false), largest);
      }
      case VOGEL_RAMAKRISHNAN ->
          Stream.of(table.dummy(false), table.dummy(true))
              .filter(table::isActive)
              .findFirst()
              .ifPresent(this::reduceAround);
      case TOTAL_OPPORTUNITY, VOGEL_TOTAL_OPPORTUNITY ->
          table.recost(
              cell ->
                  table
                      .cost(cell)
                      .minus(lowest(cell.rowLine()))
                      .plus(table.cost(cell).minus(lowest(cell.columnLine()))));
      default -> {}
    }
  }

  private void reduceAround(Line dummy) {
    table.lines(dummy.isRow()).stream().filter(line -> !line.equals(dummy)).forEach(this::reduce);
    table.add(dummy, largestRealCost());
    table.lines(!dummy.isRow()).forEach(this::reduce);
    reduce(dummy);
  }

  /** For each shipment, the cells that the method allows before any tie is broken. */
  static List<List<At>> ties(ReferenceTable table, Method method) {
    ReferenceRules rules = new ReferenceRules(table, method);
    rules.prepare();
    List<List<At>> ties = new ArrayList<>();
    while (!table.cells().isEmpty()) {
      ties.add(rules.allowed());
      table.ship(rules.choose());
    }
    return ties;
  }

  private At choose() {
    return method == Method.RUSSELL
        ? highest(lowest(allowed(), table::cost), this::largerAmount).get(0)
        : cheapest(allowed());
  }

  private List<At> allowed() {
    List<At> cells = table.cells();
    return switch (method) {
      case NORTH_WEST -> cells.subList(0, 1);
      case ROW_MINIMA -> lowest(table.cells(cells.get(0).rowLine()), table::cost);
      case COLUMN_MINIMA ->
          lowest(
              table.cells(Collections.min(cells, Comparator.comparingInt(At::column)).columnLine()),
              table::cost);
      case LEAST_COST, TOTAL_OPPORTUNITY -> lowest(cells, table::cost);
      case RUSSELL -> lowest(cells, this::difference);
      case ASM -> highest(lowest(zeros(), this::otherZeros), this::lineSums);
      case ZERO_SUFFIX -> highest(zeros(), this::suffix);
      default -> vogel();
    };
  }

  /** The lower working cost, then the larger shipment, then reading order. */
  private At cheapest(List<At> cells) {
    return highest(lowest(cells, table::cost), table::shipment).get(0);
  }

  private List<At> vogel() {
    List<Line> lines =
        Stream.concat(table.lines(true).stream(), table.lines(false).stream())
            .filter(line -> penalty(line) != null)
            .toList();
    List<Line> largest = highest(lines, this::penalty);
    if (lines.isEmpty()) {
      return lowest(table.cells(), table::cost);
    }
    List<At> cheapest =
        largest.stream().flatMap(line -> lowest(table.cells(line), table::cost).stream()).toList();
    return table.cells().stream().filter(cheapest::contains).toList();
  }

  private Rational penalty(Line line) {
    if (method == Method.VOGEL_SHIMSHAK
        && (table.isDummy(line) || table.isActive(table.dummy(!line.isRow())))) {
      return null;
    }
    List<Rational> costs =
        table.sortedCosts(
            table.cells(line).stream()
                .filter(cell -> method != Method.VOGEL_BALAKRISHNAN || !table.isDummy(cell))
                .toList());
    return costs.isEmpty()
        ? null
        : costs.size() == 1 ? costs.get(0) : costs.get(1).minus(costs.get(0));
  }

  private Rational difference(At cell) {
    return table.cost(cell).minus(costliest(cell.rowLine())).minus(costliest(cell.columnLine()));
  }

  private Rational largerAmount(At cell) {
    return table.left(cell.rowLine()).max(table.left(cell.columnLine()));
  }

  private List<At> zeros() {
    table.lines(true).forEach(this::reduce);
    table.lines(false).forEach(this::reduce);
    return table.cells().stream().filter(cell -> table.cost(cell).isZero()).toList();
  }

  private List<Rational> othersInLine(At zero) {
    return table.sortedCosts(
        table.cells().stream()
            .filter(cell -> (cell.row() == zero.row()) != (cell.column() == zero.column()))
            .toList());
  }

  private Rational otherZeros(At zero) {
    return Rational.of(othersInLine(zero).stream().filter(Rational::isZero).count());
  }

  private Rational lineSums(At zero) {
    return Rational.sum(othersInLine(zero));
  }

  private Rational suffix(At zero) {
    Stream<At> upAndDown = beside(zero.rowLine()).map(row -> new At(row.index(), zero.column()));
    Stream<At> leftAndRight =
        beside(zero.columnLine()).map(column -> new At(zero.row(), column.index()));
    List<Rational> positive =
        Stream.concat(upAndDown, leftAndRight)
            .map(table::cost)
            .filter(cost -> cost != null && cost.signum() > 0)
            .toList();
    return positive.isEmpty()
        ? Rational.ZERO
        : Rational.sum(positive).dividedBy(Rational.of(positive.size()));
  }

  private Stream<Line> beside(Line line) {
    List<Line> lines = table.lines(line.isRow());
    return lines.stream()
        .filter(other -> Math.abs(lines.indexOf(other) - lines.indexOf(line)) == 1);
  }

  private void reduce(Line line) {
    if (!table.cells(line).isEmpty()) {
      table.add(line, lowest(line).negate());
    }
  }

  private Rational largestRealCost() {
    return table.cells().stream()
        .filter(cell -> !table.isDummy(cell))
        .map(table::cost)
        .reduce(Rational::max)
        .orElse(Rational.ZERO);
  }

  private Rational costliest(Line line) {
    return Collections.max(table.sortedCosts(table.cells(line)));
  }

  private Rational lowest(Line line) {
    return table.sortedCosts(table.cells(line)).get(0);
  }

  private static <T> List<T> lowest(List<T> items, Function<T, Rational> figure) {
    TreeMap<Rational, List<T>> groups =
        items.stream().collect(Collectors.groupingBy(figure, TreeMap::new, Collectors.toList()));
    return groups.isEmpty() ? List.of() : groups.firstEntry().getValue();
  }

  private static <T> List<T> highest(List<T> items, Function<T, Rational> figure) {
    return lowest(items, figure.andThen(Rational::negate));
  }
}
