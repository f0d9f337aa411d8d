package cartage.engine.solver.tableau.pivot;

import cartage.engine.solver.tableau.costs.ScoredCell;
import cartage.engine.solver.tableau.table.CellFlow;
import cartage.engine.solver.tableau.table.StepRecorder;
import org.jspecify.annotations.Nullable;

/** How an improving method finds the cell to bring into the basis. */
interface CellPricing {
  /**
   * The cell that saves most for each unit moved, the first of them on a tie, with that change in
   * cost. An empty cell would gain and a full one lose. Null if the plan is optimal.
   */
  @Nullable ScoredCell entering();

  /** Records what was looked at. */
  void explain(StepRecorder recorder);

  /** How the method prices a cell outside the basis, as a sentence without its full stop. */
  String working(CellFlow cell);

  /** Updates any cached state after a pivot. */
  default void pivoted(PivotLoop loop, TableauBasis.Repricing repricing) {}
}
