package cartage.engine.solver.tableau.constructive;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.costs.ReducedCosts;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.Table;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The cheapest cell of the first row left, or of the first column. */
final class LineMinima implements SelectionRule {
  private final MutableTableau tableau;
  private final CheapestCells cheapest;
  private final int end;
  private int line;

  private LineMinima(MutableTableau tableau, int first, int end) {
    this.tableau = tableau;
    this.end = end;
    cheapest = new CheapestCells(tableau, new ReducedCosts(tableau.grid()));
    line = first;
  }

  static SelectionRule byRow(MutableTableau tableau) {
    return new LineMinima(tableau, 0, tableau.table().rows());
  }

  static SelectionRule byColumn(MutableTableau tableau) {
    return new LineMinima(tableau, tableau.table().rows(), tableau.table().lines());
  }

  @Override
  public @Nullable Candidate choose() {
    for (; line < end; line++) {
      Candidate candidate = tableau.isActive(line) ? cheapest.of(line, null) : null;
      if (candidate != null) {
        return candidate;
      }
    }
    return null;
  }

  @Override
  public Supplier<String> explain(Candidate choice, StepRecorder recorder) {
    Table table = tableau.table();
    return () ->
        "it is the cheapest cell left in %s, at %s"
            .formatted(table.title(choice.line()), choice.cost().times(table.unit()));
  }

  @Override
  public Verdict judge(int row, int column, Candidate choice) {
    String first = tableau.table().title(choice.line());
    return row == choice.line() || column == choice.line()
        ? cheapest.judge(row, column, choice, "cell left in " + first)
        : Verdict.worse("It has to wait for %s, which comes first and is not used up.", first);
  }
}
