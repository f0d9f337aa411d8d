package cartage.engine.solver.tableau.constructive;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.costs.ReducedCosts;
import cartage.engine.solver.tableau.costs.SortedLines;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.Table;
import cartage.engine.solver.tableau.table.WorkMeter;
import cartage.number.Rational;
import org.jspecify.annotations.Nullable;

/** The cheapest cell left in each line, on working costs that do not change. */
final class CheapestCells {
  private final MutableTableau tableau;
  private final ReducedCosts costs;
  private final SortedLines order;

  /** No cell of a line before this rank is left. */
  private final int[] ranks;

  CheapestCells(MutableTableau tableau, ReducedCosts costs) {
    this.tableau = tableau;
    this.costs = costs;
    order = SortedLines.cheapestFirst(costs);
    ranks = new int[tableau.table().lines()];
  }

  SortedLines order() {
    return order;
  }

  /** Of an active line's cheapest cells, the first that takes the largest shipment. */
  @Nullable Candidate of(int line, @Nullable Rational score) {
    ranks[line] = order.next(line, ranks[line], position -> tableau.isLeftAt(line, position));
    int first = order.at(line, ranks[line]);
    if (first == Table.NONE) {
      return null;
    }
    Rational ceiling = tableau.left(line).value();
    int best = first;
    Rational largest = shipment(line, first);
    for (int rank = ranks[line] + 1; largest.isBelow(ceiling); rank++) {
      int position = order.at(line, rank);
      if (position == Table.NONE || costs.compare(line, position, first) > 0) {
        break;
      }
      if (tableau.isLeftAt(line, position) && shipment(line, position).isAbove(largest)) {
        best = position;
        largest = shipment(line, position);
      }
    }
    return new Candidate(
        line, tableau.grid().across(line, best), score, costs.at(line, best), largest);
  }

  /** Any cell that is left, as a candidate of one of its lines. */
  Candidate at(int line, int other, @Nullable Rational score) {
    return new Candidate(
        line, other, score, costs.of(line, other), tableau.maxShipment(line, other).value());
  }

  /** The verdict on a cell, where the choice is the cheapest of some, such as "cell left". */
  Verdict judge(int row, int column, Candidate choice, String among) {
    Candidate own = at(row, column, null);
    Rational least = choice.cost().times(costs.unit());
    return own.cost().equals(choice.cost())
        ? own.tiedWith(choice, "No %s is cheaper than its %s".formatted(among, least), costs.unit())
        : Verdict.worse(
            "This cell is at %s, and the cheapest %s is at %s.",
            own.cost().times(costs.unit()), among, least);
  }

  private Rational shipment(int line, int position) {
    tableau.grid().meter().spend(WorkMeter.EXACT_SUM);
    return tableau.maxShipment(line, tableau.grid().across(line, position)).value();
  }
}
