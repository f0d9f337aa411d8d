package cartage.engine.solver.tableau.constructive;

import cartage.engine.solver.tableau.costs.CostliestCells;
import cartage.engine.solver.tableau.costs.ReducedCosts;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.Table;
import cartage.number.Rational;
import cartage.problem.step.StepKind;
import cartage.problem.step.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tables that some methods put in place of the costs before they begin. */
final class CostTransforms {
  private CostTransforms() {}

  /** Goyal: the dummy's cells cost as much as the costliest real one. */
  static ReducedCosts goyal(MutableTableau tableau) {
    ReducedCosts costs = new ReducedCosts(tableau.grid());
    Table table = tableau.table();
    int[] dummies =
        IntStream.of(table.dummyRow(), table.dummyColumn())
            .filter(line -> line != Table.NONE)
            .toArray();
    if (dummies.length > 0) {
      raiseDummies(tableau, costs, "the table's largest cost", dummies);
    }
    return costs;
  }

  /** Ramakrishnan's reductions around the dummy column, or else around the dummy row. */
  static ReducedCosts ramakrishnan(MutableTableau tableau) {
    ReducedCosts costs = new ReducedCosts(tableau.grid());
    Table table = tableau.table();
    int dummy = table.dummyColumn() != Table.NONE ? table.dummyColumn() : table.dummyRow();
    if (dummy == Table.NONE) {
      return costs;
    }
    boolean isRow = table.isRow(dummy);
    String along = isRow ? "row" : "column";
    reduce(
        tableau, costs, line -> table.isRow(line) == isRow && line != dummy, "each real " + along);
    raiseDummies(tableau, costs, "the largest reduced cost", dummy);
    reduce(tableau, costs, line -> table.isRow(line) != isRow, isRow ? "each column" : "each row");
    reduce(tableau, costs, line -> line == dummy, "the dummy " + along);
    return costs;
  }

  /** Kirca and Satir's table, which is twice the costs less half of each line's minimum. */
  static ReducedCosts totalOpportunity(MutableTableau tableau) {
    List<@Nullable Rational> minima =
        minima(tableau, new ReducedCosts(tableau.grid()), line -> true);
    ReducedCosts costs = new ReducedCosts(tableau.grid(), 2);
    subtract(costs, minima, Rational.HALF);
    report(
        tableau,
        costs,
        reductions(tableau, minima),
        "Replace each cost by its excess over its row's minimum plus its excess over its column's minimum.");
    return costs;
  }

  private static void raiseDummies(
      MutableTableau tableau, ReducedCosts costs, String largestInWords, int... dummies) {
    Rational largest = largestRealCell(tableau, costs);
    for (int dummy : dummies) {
      costs.setPrice(dummy, largest.negate());
    }
    report(
        tableau,
        costs,
        tableau.beginStep(StepKind.REDUCE),
        "Add %s, %s, to the dummy's cells."
            .formatted(largestInWords, largest.times(tableau.table().unit())));
  }

  private static void reduce(
      MutableTableau tableau, ReducedCosts costs, IntPredicate chosen, String which) {
    List<@Nullable Rational> minima = minima(tableau, costs, chosen);
    subtract(costs, minima, Rational.ONE);
    report(
        tableau,
        costs,
        reductions(tableau, minima),
        "Subtract from %s its lowest cell.".formatted(which));
  }

  private static List<@Nullable Rational> minima(
      MutableTableau tableau, ReducedCosts costs, IntPredicate chosen) {
    List<@Nullable Rational> minima = new ArrayList<>();
    for (int line = 0; line < tableau.table().lines(); line++) {
      minima.add(
          chosen.test(line) && tableau.isActive(line) ? minimum(tableau, costs, line) : null);
    }
    return minima;
  }

  private static @Nullable Rational minimum(MutableTableau tableau, ReducedCosts costs, int line) {
    int lowest =
        costs.lowest(
            line, position -> tableau.isLeftAt(line, position), ReducedCosts.Preference.EARLIER);
    return lowest == Table.NONE ? null : costs.at(line, lowest);
  }

  private static void subtract(
      ReducedCosts costs, List<@Nullable Rational> minima, Rational share) {
    for (int line = 0; line < minima.size(); line++) {
      Rational minimum = minima.get(line);
      if (minimum != null) {
        costs.reduce(line, minimum.times(share));
      }
    }
  }

  /** 0 if no real cell is left. */
  private static Rational largestRealCell(MutableTableau tableau, ReducedCosts costs) {
    Table table = tableau.table();
    CostliestCells costliest = new CostliestCells(tableau, costs, other -> !table.isDummy(other));
    Rational largest = null;
    for (int row = 0; row < table.rows(); row++) {
      int position = tableau.isActive(row) && !table.isDummy(row) ? costliest.in(row) : Table.NONE;
      if (position != Table.NONE) {
        largest = largest == null ? costs.at(row, position) : largest.max(costs.at(row, position));
      }
    }
    return Objects.requireNonNullElse(largest, Rational.ZERO);
  }

  private static StepRecorder reductions(MutableTableau tableau, List<@Nullable Rational> minima) {
    return tableau
        .beginStep(StepKind.REDUCE)
        .lines(
            Working.Figure.REDUCTIONS,
            line -> {
              Rational minimum = minima.get(line);
              return minimum == null ? null : minimum.times(tableau.table().unit());
            });
  }

  private static void report(
      MutableTableau tableau, ReducedCosts costs, StepRecorder recorder, String description) {
    recorder
        .cells(Working.Figure.WORKING_COSTS, () -> costs.snapshot(tableau.cellsLeft()))
        .report(() -> description);
  }
}
