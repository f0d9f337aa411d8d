package cartage.engine.solver.tableau.constructive;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.costs.CostliestCells;
import cartage.engine.solver.tableau.costs.ReducedCosts;
import cartage.engine.solver.tableau.table.CostGrid;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.Table;
import cartage.number.Rational;
import cartage.problem.step.Working;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The most negative difference of a cost from the highest costs left in its row and its column.
 * Ties go to the lower cost, and then to the larger remaining supply or demand.
 */
final class Russell implements SelectionRule {
  private final MutableTableau tableau;
  private final CostGrid grid;
  private final ReducedCosts costs;
  private final CostliestCells costliest;

  /** Priced at the maxima. Those only fall, so differences only rise. */
  private final ReducedCosts differences;

  /** The line that crosses each line at its maximum. */
  private final int[] costliestAcross;

  private final CandidateQueue queue;

  Russell(MutableTableau tableau) {
    this.tableau = tableau;
    grid = tableau.grid();
    costs = new ReducedCosts(grid);
    costliest = new CostliestCells(tableau, costs, other -> true);
    differences = new ReducedCosts(grid);
    costliestAcross = new int[tableau.table().lines()];
    for (int line = 0; line < costliestAcross.length; line++) {
      revise(line);
    }
    queue = new CandidateQueue(tableau, line -> true, this::candidate);
  }

  private void revise(int line) {
    int position = tableau.isActive(line) ? costliest.in(line) : Table.NONE;
    if (position == Table.NONE) {
      costliestAcross[line] = Table.NONE;
      differences.hide(line);
    } else {
      costliestAcross[line] = grid.across(line, position);
      differences.setPrice(line, grid.table().cost(line, costliestAcross[line]));
    }
  }

  /**
   * A cell is a candidate in both its lines, each with that line's amount, so the larger of the two
   * decides.
   */
  private @Nullable Candidate candidate(int line) {
    int best =
        differences.lowest(
            line,
            position -> tableau.isLeftAt(line, position),
            (later, earlier) -> costs.compare(line, later, earlier) < 0);
    return best == Table.NONE
        ? null
        : new Candidate(
            line,
            grid.across(line, best),
            differences.at(line, best),
            costs.at(line, best),
            tableau.left(line).value());
  }

  @Override
  public @Nullable Candidate choose() {
    return queue.best();
  }

  @Override
  public void shipped(int row, int column) {
    for (int line : new int[] {row, column}) {
      revise(line);
      if (!tableau.isActive(line)) {
        reviseAcross(line);
      }
    }
  }

  private void reviseAcross(int struck) {
    for (int line : grid.across(struck)) {
      if (costliestAcross[line] == struck) {
        revise(line);
      }
    }
  }

  @Override
  public Supplier<String> explain(Candidate choice, StepRecorder recorder) {
    Rational unit = costs.unit();
    recorder
        .lines(
            Working.Figure.MAXIMA,
            line -> differences.isHidden(line) ? null : differences.price(line).times(unit))
        .cells(Working.Figure.DIFFERENCES, () -> differences.snapshot(tableau.cellsLeft()));
    Rational rowMaximum = differences.price(choice.row());
    Rational columnMaximum = differences.price(choice.column());
    return () ->
        "its cost of %s, less its row's maximum of %s and its column's of %s, is the lowest difference, %s"
            .formatted(
                choice.cost().times(unit),
                rowMaximum.times(unit),
                columnMaximum.times(unit),
                Objects.requireNonNull(choice.score()).times(unit));
  }

  @Override
  public Verdict judge(int row, int column, Candidate choice) {
    Rational unit = costs.unit();
    Rational difference = differences.of(row, column);
    Rational lowest = Objects.requireNonNull(choice.score());
    Rational cost = costs.of(row, column);
    String sum =
        "Its cost of %s, less its row's maximum of %s and its column's of %s, is %s"
            .formatted(
                cost.times(unit),
                differences.price(row).times(unit),
                differences.price(column).times(unit),
                difference.times(unit));
    if (!difference.equals(lowest)) {
      return Verdict.worse("%s. The lowest difference is %s.", sum, lowest.times(unit));
    }
    Rational left = tableau.left(row).value().max(tableau.left(column).value());
    return new Candidate(row, column, difference, cost, left)
        .tiedWith(choice, sum + ", and none is lower", unit, "supply or demand left");
  }
}
