package cartage.engine.tableau.pivot;

import cartage.engine.tableau.costs.LowestCell;
import cartage.engine.tableau.costs.ReducedCosts;
import cartage.engine.tableau.costs.Spot;
import cartage.engine.tableau.table.CellSet;
import cartage.engine.tableau.table.Entry;
import cartage.engine.tableau.table.Load;
import cartage.engine.tableau.table.Sheet;
import cartage.engine.tableau.table.Table;
import cartage.fuzzy.FuzzyArray;
import cartage.number.Rational;
import cartage.problem.step.Working;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Prices every cell outside the basis from the prices u and v of its row and its column. */
final class Multipliers implements Pricing {
  private final Basis basis;
  private final Table table;
  private final ReducedCosts costs;
  private final CellSet full;
  private final LowestCell lowest;
  private final @Nullable FuzzyArray fuzzyCosts;

  Multipliers(Basis basis, @Nullable FuzzyArray fuzzyCosts) {
    this.basis = basis;
    this.fuzzyCosts = fuzzyCosts;
    table = basis.tableau().table();
    costs = basis.costs();
    full = basis.tableau().full();
    lowest = new LowestCell(costs, full);
  }

  @Override
  public @Nullable Spot entering() {
    Spot empty = lowest.negative();
    return table.hasCapacities() ? withFullCells(empty) : empty;
  }

  private @Nullable Spot withFullCells(@Nullable Spot empty) {
    Sheet sheet = costs.sheet();
    Spot best = empty;
    double toBeat = best == null ? Double.MIN_VALUE : sheet.below(-sheet.approximate(best.value()));
    for (int row = 0; row < table.rows(); row++) {
      sheet.clock().spend(full.count(row));
      for (int k = full.next(row, 0); k != Table.NONE; k = full.next(row, k + 1)) {
        if (costs.ceiling(row, k) >= toBeat && costs.at(row, k).signum() > 0) {
          best = new Spot(costs.at(row, k).negate(), row, sheet.across(row, k)).min(best);
          toBeat = Math.max(toBeat, costs.floor(row, k));
        }
      }
    }
    return best;
  }

  @Override
  public void pivoted(Loop loop, int[] moved, Rational columnRise) {
    if (columnRise.signum() > 0) {
      if (2 * moved.length > table.lines()) {
        // The rows that moved lose nothing by this, so only the fewer that stayed are scanned
        // again.
        lowest.allowRise(columnRise);
      } else {
        Arrays.stream(moved).filter(line -> !table.isRow(line)).forEach(lowest::includeColumn);
      }
    }
    for (Load load : loop.cells()) {
      if (load.isLimited() && !load.isFull()) {
        lowest.includeCell(load.row(), load.column());
      }
    }
  }

  @Override
  public void explain(Entry entry) {
    entry
        .lines(Working.Figure.PRICES, line -> costs.price(line).times(costs.unit()))
        .cells(Working.Figure.REDUCED_COSTS, () -> costs.snapshot(basis.outside()));
    if (fuzzyCosts != null && entry.isFull()) {
      entry.with(new FuzzyMultipliers(basis, fuzzyCosts)::working);
    }
  }
}
