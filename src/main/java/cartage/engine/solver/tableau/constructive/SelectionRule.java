package cartage.engine.solver.tableau.constructive;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.table.StepRecorder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a constructive method chooses the cell to ship through next. */
interface SelectionRule {
  /** Null if no cell is left. */
  @Nullable Candidate choose();

  /**
   * Records what was looked at, and gives the reason as a clause. The clause must not hold the
   * rule.
   */
  Supplier<String> explain(Candidate choice, StepRecorder recorder);

  /** Why another cell that is left was not the choice. */
  Verdict judge(int row, int column, Candidate choice);

  /**
   * Updates the rule after a shipment, which has struck out the row, the column, or just the cell.
   */
  default void shipped(int row, int column) {}
}
