package cartage.engine.solver.tableau.zeropoint;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.costs.LowestCell;
import cartage.engine.solver.tableau.costs.ReducedCosts;
import cartage.engine.solver.tableau.costs.ReducedTable;
import cartage.engine.solver.tableau.costs.ScoredCell;
import cartage.engine.solver.tableau.pivot.TransportationSimplex;
import cartage.engine.solver.tableau.table.AugmentingPaths;
import cartage.engine.solver.tableau.table.CellFlow;
import cartage.engine.solver.tableau.table.CellPredicate;
import cartage.engine.solver.tableau.table.CellSet;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.StepWording;
import cartage.engine.solver.tableau.table.Table;
import cartage.engine.solver.tableau.table.WorkMeter;
import cartage.number.Rational;
import cartage.problem.step.StepKind;
import cartage.problem.step.Working;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Reduces the table, and then covers and revises it until a whole plan fits on its zeros.
 *
 * <p>The paper tests each line against its zeros, which can pass when no plan fits. So a trial plan
 * is kept as a maximum flow on the zeros. The lines of its minimum cut cover the zeros and leave
 * out every line that fails the paper's test, and each revision raises the dual objective: this is
 * Ford and Fulkerson's primal-dual method. A cell at its capacity may go below zero, and stays
 * full.
 */
public final class ZeroPoint {
  private final MutableTableau tableau;
  private final Table table;
  private final MutableTableau trial;
  private final ReducedCosts costs;
  private final CellSet zeros;
  private final AugmentingPaths paths;
  private final LowestCell lowest;

  private ZeroPoint(MutableTableau tableau) {
    this.tableau = tableau;
    table = tableau.table();
    ReducedTable reduced = new ReducedTable(tableau);
    reduced.reduce(() -> CellPredicate.ALL);
    costs = reduced.costs();
    zeros = reduced.zeros();
    trial = tableau.scratch();
    paths = new AugmentingPaths(trial, zeros);
    lowest = new LowestCell(costs, trial.full());
  }

  /** Fills an empty tableau with an optimal plan, and gives the final reduced table. */
  public static ReducedCosts solve(MutableTableau tableau) {
    return new ZeroPoint(tableau).solve();
  }

  private ReducedCosts solve() {
    while (!planFits()) {
      cover();
      revise();
    }
    IntStream.range(0, table.lines()).forEach(costs::show);
    StepRecorder recorder = tableau.beginStep(StepKind.TEST);
    new LineTest(costs, zeros, trial).show(recorder);
    recorder.report(
        () -> "Every line's zeros can take its amount, and a whole plan fits on the zeros.");
    // Removing the trial plan's loops leaves a basic plan, from which fuzzy quantities can be read.
    TransportationSimplex.makeBasic(trial);
    new Allotment(tableau, trial, costs, zeros).allocate();
    tableau
        .beginStep(StepKind.OPTIMAL)
        .lines(Working.Figure.PRICES, line -> costs.price(line).times(costs.unit()))
        .report(
            () ->
                "No cell in use is above zero and no cell with room is below it, so the plan is optimal.");
    return costs;
  }

  private boolean planFits() {
    paths.exhaust((path, amount) -> {});
    return trial.isComplete();
  }

  private boolean isCovered(int line) {
    return paths.reaches(line) != table.isRow(line);
  }

  private void cover() {
    for (int line = 0; line < table.lines(); line++) {
      if (isCovered(line)) {
        costs.hide(line);
      } else if (costs.isHidden(line)) {
        uncover(line);
      }
    }
    StepRecorder recorder = tableau.beginStep(StepKind.COVER);
    String finding = "No plan fits on the zeros.";
    if (recorder.isDetailed()) {
      LineTest test = new LineTest(costs, zeros, trial);
      test.show(recorder);
      recorder.with(LineTest.lines(table, Working.Mark.COVERED, this::isCovered));
      finding = test.finding();
    }
    String opening = finding;
    boolean covers = IntStream.range(0, table.lines()).anyMatch(this::isCovered);
    Supplier<String> lines = StepWording.lines(table, this::isCovered);
    recorder.report(
        () ->
            opening
                + (covers
                    ? " Cover the zeros that have room by lines through %s.".formatted(lines.get())
                    : " Every zero is at its capacity, so no line is drawn."));
  }

  private void uncover(int line) {
    costs.show(line);
    if (!table.isRow(line)) {
      lowest.includeColumn(line);
    }
  }

  private void revise() {
    List<CellFlow> belowZero = fullCellsCoveredTwice();
    ScoredCell smallest = lowest.any();
    for (CellFlow flow : belowZero) {
      smallest =
          new ScoredCell(costs.of(flow.row(), flow.column()).negate(), flow.row(), flow.column())
              .min(smallest);
    }
    if (smallest == null) {
      throw new IllegalArgumentException("The lanes cannot carry all that the sources must send.");
    }

    ScoredCell choice = smallest;
    tableau.ask(
        "By which cell is the table revised?",
        choice.row(),
        choice.column(),
        (row, column) -> judge(row, column, choice));
    int[] reached = IntStream.range(0, table.lines()).filter(paths::reaches).toArray();
    costs.shiftPrices(reached, smallest.value());
    Arrays.stream(reached).forEach(this::dropZerosLeaving);
    findNewZeros(belowZero);
    reportRevision(
        tableau
            .beginStep(StepKind.REVISE)
            .cells(Working.Figure.REDUCED_COSTS, () -> costs.snapshot(CellPredicate.ALL)),
        table,
        smallest,
        isCovered(smallest.row()));
  }

  private Verdict judge(int row, int column, ScoredCell smallest) {
    boolean full = trial.full().has(row, column);
    boolean rises = full && isCovered(row) && isCovered(column);
    if (!rises && (isCovered(row) || isCovered(column))) {
      return Verdict.barred(
          "It is covered by the line through %s.", table.title(isCovered(row) ? row : column));
    }
    if (!rises && full) {
      return Verdict.barred("This lane is counted as full, so it may fall below zero.");
    }
    Rational gap = (rises ? costs.of(row, column).negate() : costs.of(row, column));
    String own =
        (rises ? "It is full, covered twice, and %s below zero" : "It is uncovered, at %s")
            .formatted(gap.times(table.unit()));
    return gap.equals(smallest.value())
        ? Verdict.tied("%s, and none is smaller. Either cell gives the same revision.", own)
        : Verdict.worse("%s, and the smallest is %s.", own, smallest.value().times(table.unit()));
  }

  /** These rise with a revision, and must not pass zero while they are full. */
  private List<CellFlow> fullCellsCoveredTwice() {
    List<CellFlow> cells = new ArrayList<>();
    for (int column = table.rows(); table.hasCapacities() && column < table.lines(); column++) {
      if (isCovered(column)) {
        tableau.grid().meter().spend((long) WorkMeter.EXACT_SUM * trial.full().count(column));
        trial.flows(column).stream().filter(flow -> isCovered(flow.row())).forEach(cells::add);
      }
    }
    return cells;
  }

  private void dropZerosLeaving(int line) {
    zeros.forEach(
        line,
        other -> {
          if (!paths.reaches(other)) {
            zeros.set(line, other, false);
          }
        });
  }

  private void findNewZeros(List<CellFlow> belowZero) {
    for (CellFlow flow : belowZero) {
      zeros.set(flow.row(), flow.column(), costs.of(flow.row(), flow.column()).isZero());
    }
    IntStream.range(0, table.rows())
        .filter(lowest::mayReachZero)
        .forEach(
            row ->
                costs.forEachZero(
                    row, position -> zeros.set(row, tableau.grid().across(row, position), true)));
  }

  private static void reportRevision(
      StepRecorder recorder, Table table, ScoredCell smallest, boolean full) {
    String opening =
        full
            ? "The full lane from %s, covered twice, is only %s below zero."
            : "The smallest uncovered cell is %s, at %s.";
    recorder
        .at(smallest.row(), smallest.column())
        .report(
            () ->
                opening.formatted(
                        table.cell(smallest.row(), smallest.column()),
                        smallest.value().times(table.unit()))
                    + " Subtract that from every uncovered cell, and add it to every cell covered twice.");
  }
}
