package cartage.engine.solver.tableau.pivot;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.costs.ReducedCosts;
import cartage.engine.solver.tableau.costs.ScoredCell;
import cartage.engine.solver.tableau.table.Amount;
import cartage.engine.solver.tableau.table.CellFlow;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.Table;
import cartage.fuzzy.FuzzyArray;
import cartage.number.Rational;
import cartage.problem.step.Cell;
import cartage.problem.step.StepKind;
import cartage.problem.step.Working;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The transportation simplex method, with upper bounds: bring in the cell that saves most for each
 * unit, move all that its loop allows, and repeat until no cell saves anything.
 */
public final class TransportationSimplex {
  private final MutableTableau tableau;
  private final Table table;
  private final TableauBasis basis;
  private final CycleGuard guard;

  TransportationSimplex(MutableTableau tableau, CycleGuard guard) {
    this.tableau = tableau;
    this.guard = guard;
    table = tableau.table();
    basis = new TableauBasis(tableau);
  }

  /** Makes a complete plan basic, at no extra cost, ready for improvement. */
  public static TransportationSimplex makeBasic(MutableTableau tableau) {
    TransportationSimplex simplex = new TransportationSimplex(tableau, new CycleGuard());
    simplex.removeLoops();
    return simplex;
  }

  private void removeLoops() {
    for (CellFlow flow : tableau.flows()) {
      if (flow.isFree() && !flow.isBasic()) {
        boolean gains = basis.costs().of(flow.row(), flow.column()).signum() < 0;
        PivotLoop loop = basis.tree().loop(flow, gains);
        pivot(
            loop,
            loop.leaving(guard.isCycling()),
            tableau.beginStep(StepKind.PIVOT),
            "is used but closes a loop, and");
      }
    }
  }

  /** Improves the plan to the optimum by multipliers, and gives the final ones. */
  public ReducedCosts byMultipliers(@Nullable FuzzyArray fuzzyCosts) {
    return improve(new Multipliers(basis, fuzzyCosts));
  }

  /** Improves the plan to the optimum by walking loops, and gives the prices of the final basis. */
  public ReducedCosts bySteppingStones() {
    return improve(new SteppingStones(basis));
  }

  private ReducedCosts improve(CellPricing pricing) {
    for (ScoredCell scored = entering(pricing); scored != null; scored = entering(pricing)) {
      ScoredCell choice = scored;
      tableau.ask(
          "Which cell enters the basis?",
          choice.row(),
          choice.column(),
          (row, column) -> judge(tableau.flow(row, column), choice, pricing));
      StepRecorder recorder = tableau.beginStep(StepKind.PIVOT);
      pricing.explain(recorder);
      CellFlow flow = tableau.flow(scored.row(), scored.column());
      PivotLoop loop = basis.tree().loop(flow, !flow.isFull());
      int leaving = loop.leaving(guard.isCycling());
      tableau.ask(
          "Which cell leaves the basis?",
          loop.cells().get(leaving).row(),
          loop.cells().get(leaving).column(),
          (row, column) -> loop.judge(row, column, leaving, guard.isCycling()));
      TableauBasis.Repricing repricing =
          pivot(
              loop,
              leaving,
              recorder,
              guard.isCycling()
                  ? "is the first cell that saves anything, taken to break a cycle, and"
                  : "saves most, as it");
      pricing.pivoted(loop, repricing);
    }
    StepRecorder recorder = tableau.beginStep(StepKind.OPTIMAL);
    pricing.explain(recorder);
    recorder.report(
        () -> "No cell outside the basis would lower the cost, so the plan is optimal.");
    return basis.costs();
  }

  private @Nullable ScoredCell entering(CellPricing pricing) {
    return guard.isCycling() ? basis.firstImproving() : pricing.entering();
  }

  private Verdict judge(CellFlow cell, ScoredCell choice, CellPricing pricing) {
    if (cell.isBasic()) {
      return Verdict.barred("This cell is in the basis already.");
    }
    Rational reducedCost = basis.costs().of(cell.row(), cell.column());
    Rational saving = cell.isFull() ? reducedCost : reducedCost.negate();
    String working =
        (cell.isFull() ? "This lane is full, so it can only lose. " : "") + pricing.working(cell);
    if (saving.signum() <= 0) {
      return Verdict.worse("%s, so it saves nothing.", working);
    }
    String saves = "%s, so it saves %s a unit".formatted(working, saving.times(table.unit()));
    if (guard.isCycling()) {
      return Verdict.worse(
          "%s. But a basis has come back, so Bland's rule takes the first cell that saves anything.",
          saves);
    }
    Rational most = choice.value().negate();
    return saving.equals(most)
        ? Verdict.tied(
            "%s, and no cell saves more. The tie goes to the first in reading order.", saves)
        : Verdict.worse("%s. Another cell saves %s.", saves, most.times(table.unit()));
  }

  private TableauBasis.Repricing pivot(
      PivotLoop loop, int index, StepRecorder recorder, String why) {
    Amount amount = Objects.requireNonNull(loop.maxShift(index));
    CellFlow entering = loop.cells().get(0);
    CellFlow leaving = loop.cells().get(index);
    TableauPivot pivot =
        new TableauPivot(
            table,
            new ScoredCell(
                basis.costs().of(entering.row(), entering.column()),
                entering.row(),
                entering.column()),
            loop.firstGains(),
            new ScoredCell(amount.value(), leaving.row(), leaving.column()),
            loop.gains(index),
            why);
    TableauBasis.Repricing repricing = basis.pivot(loop, index, amount);
    guard.pivoted(entering, leaving, amount);
    recorder
        .at(entering.row(), entering.column())
        .moving(amount)
        .with(pivot::reducedCost)
        .loop(loop.cells(), loop.firstGains())
        .with(pivot::dropped)
        .report(pivot::describe);
    return repricing;
  }

  /**
   * A pivot, kept until it is put into words.
   *
   * @param entering with its reduced cost
   * @param leaving with the quantity moved
   */
  private record TableauPivot(
      Table table,
      ScoredCell entering,
      boolean gains,
      ScoredCell leaving,
      boolean fills,
      String why) {
    Working reducedCost() {
      return new Working.ReducedCost(entering.value().times(table.unit()));
    }

    Working dropped() {
      return new Working.Leaving(cell(leaving));
    }

    String describe() {
      Rational change = entering.value().times(table.unit());
      return "%s %s changes the cost by %s for each unit %s. Move %s round its loop, which leaves %s %s and outside the basis."
          .formatted(
              cell(entering),
              why,
              gains ? change : change.negate(),
              gains ? "added" : "taken off",
              leaving.value(),
              cell(leaving),
              fills ? "full" : "empty");
    }

    private Cell cell(ScoredCell scored) {
      return table.cell(scored.row(), scored.column());
    }
  }
}
