package cartage.engine.solver.tableau.costs;

import cartage.engine.solver.tableau.table.CellPredicate;
import cartage.engine.solver.tableau.table.CellSet;
import cartage.engine.solver.tableau.table.CostGrid;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.StepWording;
import cartage.engine.solver.tableau.table.Table;
import cartage.engine.text.Listing;
import cartage.number.Rational;
import cartage.problem.step.StepKind;
import cartage.problem.step.Working;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A table reduced so that every line has a zero, with the set of those zeros. */
public final class ReducedTable {
  /** An amount that was subtracted from every cell of a line. */
  public record Reduction(int line, Rational amount) {}

  private final MutableTableau tableau;
  private final CostGrid grid;
  private final ReducedCosts costs;
  private final CellSet zeros;

  /** The lines that may have no zero. */
  private final NavigableSet<Integer> withoutZero = new TreeSet<>();

  private boolean untouched = true;

  /** Nothing is subtracted until {@link #reduce}. */
  public ReducedTable(MutableTableau tableau) {
    this.tableau = tableau;
    grid = tableau.grid();
    costs = new ReducedCosts(grid);
    zeros = new CellSet(grid);
    IntStream.range(0, grid.table().lines()).forEach(withoutZero::add);
  }

  public ReducedCosts costs() {
    return costs;
  }

  public CellSet zeros() {
    return zeros;
  }

  /** Takes a line out of the table. */
  public void strike(int line) {
    zeros.forEach(line, other -> strike(line, other));
    costs.hide(line);
  }

  /** Takes a cell out of the zeros. */
  public void strike(int line, int other) {
    zeros.set(line, other, false);
    withoutZero.add(line);
    withoutZero.add(other);
  }

  /**
   * Subtracts its lowest cell from each row that has no zero, and then from each such column, and
   * reports it unless a table that was reduced before has not changed.
   */
  public List<Reduction> reduce(Supplier<CellPredicate> shown) {
    List<Reduction> made = new ArrayList<>();
    for (Integer line = withoutZero.pollFirst(); line != null; line = withoutZero.pollFirst()) {
      if (!costs.isHidden(line) && zeros.count(line) == 0) {
        reduce(line, made);
      }
    }
    if (untouched || !made.isEmpty()) {
      report(made, shown);
    }
    untouched = false;
    return made;
  }

  private void reduce(int line, List<Reduction> made) {
    IntPredicate hasRoom = position -> !tableau.full().hasAt(line, position);
    int lowest = costs.lowest(line, hasRoom, ReducedCosts.Preference.EARLIER);
    if (lowest == Table.NONE) {
      return;
    }
    Rational amount = costs.at(line, lowest);
    if (!amount.isZero()) {
      costs.reduce(line, amount);
      made.add(new Reduction(line, amount));
    }
    costs.forEachZero(
        line, position -> zeros.set(line, grid.across(line, position), hasRoom.test(position)));
  }

  private void report(List<Reduction> made, Supplier<CellPredicate> shown) {
    StepRecorder recorder = tableau.beginStep(StepKind.REDUCE);
    if (recorder.isDetailed()) {
      Map<Integer, Rational> amounts = new HashMap<>();
      made.forEach(
          reduction -> amounts.put(reduction.line(), reduction.amount().times(costs.unit())));
      recorder.lines(Working.Figure.REDUCTIONS, amounts::get);
    }
    recorder.cells(Working.Figure.REDUCED_COSTS, () -> costs.snapshot(shown.get()));
    Table table = grid.table();
    int count = made.size();
    List<Reduction> named = List.copyOf(made.subList(0, Math.min(count, StepWording.MAX_NAMED)));
    recorder.report(() -> describe(table, named, count));
  }

  private static String describe(Table table, List<Reduction> named, int count) {
    if (count == 0) {
      return "Every row and column has a zero as its lowest cell, so the table is reduced already.";
    }
    List<String> parts =
        named.stream()
            .map(each -> each.amount().times(table.unit()) + " from " + table.title(each.line()))
            .toList();
    return "Subtract the lowest cell of each row, and then of each column, so that each has a zero: %s."
        .formatted(Listing.firstOf(parts, count));
  }
}
