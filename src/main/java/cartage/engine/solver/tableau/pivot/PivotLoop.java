package cartage.engine.solver.tableau.pivot;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.costs.ScoredCell;
import cartage.engine.solver.tableau.table.Amount;
import cartage.engine.solver.tableau.table.CellFlow;
import cartage.number.Rational;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cells that gain and lose alternately, so that no line's total changes.
 *
 * @param cells the entering cell, the basic cells from it up the tree, and those back down to it
 * @param top the index of the first cell on the way down
 */
record PivotLoop(List<CellFlow> cells, boolean firstGains, int top) {
  boolean gains(int index) {
    return (index % 2 == 0) == firstGains;
  }

  /** What a unit moved round the loop changes the cost by. */
  Rational unitChange() {
    return CellFlow.unitChange(cells, firstGains);
  }

  /** How much a cell lets move round the loop; null for any amount. */
  @Nullable Amount maxShift(int index) {
    return gains(index) ? cells.get(index).room() : cells.get(index).amount();
  }

  /**
   * The index of the cell that allows least. On a tie it is the last on the way round from the top
   * of the tree (Cunningham's rule, which seldom stalls), or if asked the first in reading order.
   */
  int leaving(boolean inReadingOrder) {
    int leaving = 0;
    ScoredCell least = null;
    for (int step = 0; step < cells.size(); step++) {
      int index = (top + step) % cells.size();
      Amount maxShift = maxShift(index);
      if (maxShift != null) {
        ScoredCell scored =
            new ScoredCell(maxShift.value(), cells.get(index).row(), cells.get(index).column());
        if (least == null
            || (inReadingOrder
                ? scored.compareTo(least) < 0
                : !scored.value().isAbove(least.value()))) {
          least = scored;
          leaving = index;
        }
      }
    }
    return leaving;
  }

  /** What a cell would be as the leaving one, beside the one that {@link #leaving} chose. */
  Verdict judge(int row, int column, int leaving, boolean inReadingOrder) {
    int index =
        IntStream.range(0, cells.size())
            .filter(k -> cells.get(k).row() == row && cells.get(k).column() == column)
            .findFirst()
            .orElse(-1);
    if (index < 0) {
      return Verdict.barred("This cell is no corner of the loop, so its quantity does not change.");
    }
    Amount own = maxShift(index);
    if (own == null) {
      return Verdict.barred(
          "This cell gains what moves round the loop, and has room for any amount.");
    }
    String limit =
        (gains(index)
                ? "This cell gains, and is full once %s has moved"
                : "This cell loses, and is empty once %s has moved")
            .formatted(own.value());
    Rational least = Objects.requireNonNull(maxShift(leaving)).value();
    return own.value().equals(least)
        ? Verdict.tied(
            "%s, and no cell allows less. The tie goes to %s.",
            limit,
            inReadingOrder
                ? "the first in reading order, by Bland's rule"
                : "the last on the way round the loop, by Cunningham's rule")
        : Verdict.worse("%s. Another cell allows only %s.", limit, least);
  }
}
