package cartage.engine.solver.tableau.pivot;

import cartage.engine.solver.tableau.costs.HighestFullCell;
import cartage.engine.solver.tableau.costs.LowestCell;
import cartage.engine.solver.tableau.costs.ReducedCosts;
import cartage.engine.solver.tableau.costs.ScoredCell;
import cartage.engine.solver.tableau.table.CellFlow;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.Table;
import cartage.fuzzy.FuzzyArray;
import cartage.number.Rational;
import cartage.problem.step.Working;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prices every cell outside the basis from the prices u and v of its row and its column. */
final class Multipliers implements CellPricing {
  private final TableauBasis basis;
  private final Table table;
  private final ReducedCosts costs;
  private final LowestCell lowest;
  private final HighestFullCell highestFull;
  private final @Nullable FuzzyArray fuzzyCosts;

  Multipliers(TableauBasis basis, @Nullable FuzzyArray fuzzyCosts) {
    this.basis = basis;
    this.fuzzyCosts = fuzzyCosts;
    table = basis.tableau().table();
    costs = basis.costs();
    lowest = new LowestCell(costs, basis.tableau().full());
    highestFull = new HighestFullCell(costs, basis.tableau().full());
  }

  @Override
  public @Nullable ScoredCell entering() {
    ScoredCell empty = lowest.negative();
    return table.hasCapacities() ? highestFull.against(empty) : empty;
  }

  @Override
  public void pivoted(PivotLoop loop, TableauBasis.Repricing repricing) {
    IntStream columns = Arrays.stream(repricing.lines()).filter(line -> !table.isRow(line));
    if (repricing.columnRise().signum() < 0) {
      if (table.hasCapacities()) {
        columns.forEach(highestFull::includeColumn);
      }
    } else if (2 * repricing.lines().length > table.lines()) {
      // The rows that moved lose nothing by this, so only the fewer that stayed are scanned again.
      lowest.allowRise(repricing.columnRise());
    } else {
      columns.forEach(lowest::includeColumn);
    }
    for (CellFlow flow : loop.cells()) {
      if (flow.isFull()) {
        highestFull.includeCell(flow.row(), flow.column());
      } else if (flow.isLimited()) {
        lowest.includeCell(flow.row(), flow.column());
      }
    }
  }

  @Override
  public void explain(StepRecorder recorder) {
    recorder
        .lines(Working.Figure.PRICES, line -> costs.price(line).times(costs.unit()))
        .cells(Working.Figure.REDUCED_COSTS, () -> costs.snapshot(basis.outside()));
    if (fuzzyCosts != null && recorder.isFull()) {
      recorder.with(new FuzzyMultipliers(basis, fuzzyCosts)::working);
    }
  }

  @Override
  public String working(CellFlow cell) {
    Rational unit = costs.unit();
    return "Its cost of %s, less its row's price of %s and its column's of %s, is %s"
        .formatted(
            cell.cost().times(unit),
            costs.price(cell.row()).times(unit),
            costs.price(cell.column()).times(unit),
            costs.of(cell.row(), cell.column()).times(unit));
  }
}
