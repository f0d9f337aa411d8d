package cartage.engine.solver.tableau.zeropoint;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.costs.CostliestCells;
import cartage.engine.solver.tableau.costs.ReducedCosts;
import cartage.engine.solver.tableau.costs.ScoredCell;
import cartage.engine.solver.tableau.table.CellFlow;
import cartage.engine.solver.tableau.table.CellFunction;
import cartage.engine.solver.tableau.table.CellSet;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.Table;
import cartage.number.Rational;
import cartage.problem.step.StepKind;
import cartage.problem.step.Working;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The paper's step 6: take the costliest reduced cell left, and ship through the only zero of its
 * row or column. Every plan on the zeros ships the same through such a zero, so the quantity can
 * always be taken from the trial plan, and the rest is never stranded.
 */
final class Allotment {
  private final MutableTableau tableau;
  private final Table table;
  private final MutableTableau trial;
  private final ReducedCosts costs;

  /** The zeros of the lines left that have not been shipped through. */
  private final CellSet zeros;

  private final CostliestCells costliest;

  /** Each row's costliest cell when it was last looked at, by its negated reduced cost. */
  private final NavigableSet<ScoredCell> rows = new TreeSet<>();

  Allotment(MutableTableau tableau, MutableTableau trial, ReducedCosts costs, CellSet zeros) {
    this.tableau = tableau;
    this.trial = trial;
    this.costs = costs;
    this.zeros = zeros;
    table = tableau.table();
    costliest = new CostliestCells(tableau, costs, other -> true);
  }

  void allocate() {
    IntStream.range(0, table.lines()).forEach(this::dropZerosIfStruck);
    for (CellFlow flow : trial.flows()) {
      if (costs.of(flow.row(), flow.column()).signum() < 0) {
        ship(
            flow,
            () -> "its reduced cost is below zero, so it carries all that it can",
            this::judgeBelowZero);
      }
    }
    IntStream.range(0, table.rows()).forEach(this::enter);
    while (!tableau.isComplete()) {
      shipBeside(costliestLeft());
    }
  }

  private void enter(int row) {
    int position = tableau.isActive(row) ? costliest.in(row) : Table.NONE;
    if (position != Table.NONE) {
      rows.add(
          new ScoredCell(
              costs.at(row, position).negate(), row, tableau.grid().across(row, position)));
    }
  }

  private ScoredCell costliestLeft() {
    while (true) {
      ScoredCell scored = rows.first();
      if (tableau.isActive(scored.row())
          && tableau.isActive(scored.column())
          && !tableau.full().has(scored.row(), scored.column())) {
        return scored;
      }
      rows.remove(scored);
      enter(scored.row());
    }
  }

  private void shipBeside(ScoredCell scored) {
    for (int line : new int[] {scored.row(), scored.column()}) {
      if (zeros.count(line) == 1) {
        ship(
            trial.flow(line, tableau.grid().across(line, zeros.next(line, 0))),
            reason(table, scored, line),
            (row, column) -> judge(row, column, scored));
        return;
      }
    }
    CellFlow largest =
        trial.flows(scored.row()).stream()
            .filter(flow -> zeros.has(flow.row(), flow.column()))
            .max(Comparator.comparing(flow -> flow.amount().value()))
            .orElseThrow();
    ship(largest, reason(table, scored, Table.NONE), (row, column) -> judge(row, column, scored));
  }

  private static Supplier<String> reason(Table table, ScoredCell scored, int line) {
    return () ->
        "the dearest reduced cell left is %s, at %s, and %s"
            .formatted(
                table.cell(scored.row(), scored.column()),
                scored.value().negate().times(table.unit()),
                line == Table.NONE
                    ? "as both its lines have several zeros, this shipment comes from a maximum flow on the zeros"
                    : "this is the only zero of " + table.title(line));
  }

  private Verdict judgeBelowZero(int row, int column) {
    return costs.of(row, column).signum() < 0
        ? Verdict.tied("It is below zero too. The tie goes to the first in reading order.")
        : Verdict.worse("A cell whose reduced cost is below zero is filled first.");
  }

  /** Any cell as dear as the one that was taken may have its zero shipped through. */
  private Verdict judge(int row, int column, ScoredCell dearest) {
    if (!zeros.has(row, column)) {
      return costs.of(row, column).isZero()
          ? Verdict.barred("This zero has had its shipment.")
          : costs.notZero(row, column);
    }
    Rational highest = dearest.value().negate();
    Rational shown = highest.times(table.unit());
    Verdict verdict =
        Verdict.worse(
            "It is a zero, but the dearest reduced cell left, at %s, is in neither its row nor its column.",
            shown);
    for (int line : new int[] {row, column}) {
      for (int other : tableau.grid().across(line)) {
        if (!tableau.isActive(other)
            || tableau.full().has(line, other)
            || !costs.of(line, other).equals(highest)) {
          continue;
        }
        String beside =
            "It is in line with %s, at %s, and no reduced cell left is dearer"
                .formatted(table.cell(line, other), shown);
        if (zeros.count(line) == 1) {
          return Verdict.tied(
              "%s. It is the only zero of %s. A tie goes to the first dearest cell in reading order, and to its row before its column.",
              beside, table.title(line));
        }
        if (zeros.count(other) > 1) {
          verdict =
              Verdict.tied(
                  "%s. Both lines of that cell have several zeros, and the paper leaves the choice open.",
                  beside);
        } else if (verdict.standing() == Verdict.Placing.WORSE) {
          verdict =
              Verdict.worse(
                  "%s. But %s has several zeros, and the rule ships through a line's only zero.",
                  beside, table.title(line));
        }
      }
    }
    return verdict;
  }

  private void ship(CellFlow flow, Supplier<String> reason, CellFunction<Verdict> others) {
    tableau.askForShipment(flow.row(), flow.column(), others);
    StepRecorder recorder =
        tableau
            .beginStep(StepKind.ALLOCATE)
            .cells(Working.Figure.REDUCED_COSTS, () -> costs.snapshot(tableau.cellsLeft()));
    tableau.allocate(flow.row(), flow.column(), flow.amount(), recorder, reason);
    zeros.set(flow.row(), flow.column(), false);
    dropZerosIfStruck(flow.row());
    dropZerosIfStruck(flow.column());
  }

  private void dropZerosIfStruck(int line) {
    if (!tableau.isActive(line)) {
      zeros.forEach(line, other -> zeros.set(line, other, false));
    }
  }
}
