package cartage.engine.solver.tableau.table;

import cartage.number.Rational;
import cartage.problem.step.Working;
import java.util.List;
import java.util.stream.IntStream;

/** A copy of a tableau as it stands, laid out as tables only when it is read. */
final class TableauSnapshot {
  private record CellQuantity(int row, int column, Rational quantity) {}

  private final CostGrid grid;
  private final List<CellQuantity> carried;
  private final List<Rational> left;

  TableauSnapshot(MutableTableau tableau) {
    grid = tableau.grid();
    carried =
        tableau.flows().stream()
            .map(flow -> new CellQuantity(flow.row(), flow.column(), flow.amount().value()))
            .toList();
    left =
        IntStream.range(0, grid.table().lines())
            .mapToObj(line -> tableau.left(line).value())
            .toList();
  }

  Working.Tableau working() {
    Table table = grid.table();
    Rational[][] quantities = new Rational[table.rows()][table.lines() - table.rows()];
    carried.forEach(cell -> quantities[cell.row()][cell.column() - table.rows()] = cell.quantity());
    CellFunction<Rational> cost = (row, column) -> table.cost(row, column).times(table.unit());
    CellFunction<Rational> quantity = (row, column) -> quantities[row][column - table.rows()];
    return new Working.Tableau(
        cost.rows(grid),
        quantity.rows(grid),
        left.subList(0, table.rows()),
        left.subList(table.rows(), table.lines()));
  }
}
