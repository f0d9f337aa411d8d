package cartage.engine.solver.tableau.constructive;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.costs.ReducedCosts;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.number.Rational;
import cartage.problem.step.Working;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The cheapest cell left. */
final class LeastCost implements SelectionRule {
  private final MutableTableau tableau;
  private final ReducedCosts costs;
  private final CheapestCells cheapest;
  private final CandidateQueue queue;

  LeastCost(MutableTableau tableau, ReducedCosts costs) {
    this.tableau = tableau;
    this.costs = costs;
    cheapest = new CheapestCells(tableau, costs);
    queue = new CandidateQueue(tableau, tableau.table()::isShort, line -> cheapest.of(line, null));
  }

  @Override
  public @Nullable Candidate choose() {
    return queue.best();
  }

  @Override
  public Supplier<String> explain(Candidate choice, StepRecorder recorder) {
    recorder.cells(Working.Figure.WORKING_COSTS, () -> costs.snapshot(tableau.cellsLeft()));
    Rational unit = costs.unit();
    return () -> "it is the cheapest cell left, at " + choice.cost().times(unit);
  }

  @Override
  public Verdict judge(int row, int column, Candidate choice) {
    return cheapest.judge(row, column, choice, "cell left");
  }
}
