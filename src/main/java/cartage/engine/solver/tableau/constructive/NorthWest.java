package cartage.engine.solver.tableau.constructive;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.table.CostGrid;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.number.Rational;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The first cell left, in reading order. */
final class NorthWest implements SelectionRule {
  private final MutableTableau tableau;
  private int row;
  private int position;

  NorthWest(MutableTableau tableau) {
    this.tableau = tableau;
  }

  @Override
  public @Nullable Candidate choose() {
    CostGrid grid = tableau.grid();
    for (; row < tableau.table().rows(); row++, position = 0) {
      for (; tableau.isActive(row) && position < grid.size(row); position++) {
        if (tableau.isLeftAt(row, position)) {
          return new Candidate(row, grid.across(row, position), null, Rational.ZERO, Rational.ZERO);
        }
      }
    }
    return null;
  }

  @Override
  public Supplier<String> explain(Candidate choice, StepRecorder recorder) {
    return () -> "it is the first cell left";
  }

  @Override
  public Verdict judge(int row, int column, Candidate choice) {
    return row == choice.row()
        ? Verdict.worse("A cell to its left can still take a shipment, whatever that costs.")
        : Verdict.worse(
            "It has to wait for %s, which is above it and has supply left.",
            tableau.table().title(choice.row()));
  }
}
