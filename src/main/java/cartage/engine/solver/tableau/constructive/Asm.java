package cartage.engine.solver.tableau.constructive;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.table.CellSet;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.Table;
import cartage.number.Rational;
import cartage.problem.step.Working;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The zero of the reduced table with the fewest other zeros in its row and its column, and on a tie
 * the one whose row and column sum highest.
 */
final class Asm implements SelectionRule {
  private final MutableTableau tableau;
  private final Table table;
  private final RemainingZeros reduced;
  private final CellSet zeros;
  private final LineSums sums;

  /** The fewest other zeros that any zero has. */
  private int fewest;

  /** Some zero with that few has a sum of at least this. */
  private double sumLowerBound;

  private @Nullable Candidate best;

  Asm(MutableTableau tableau) {
    this.tableau = tableau;
    table = tableau.table();
    reduced = new RemainingZeros(tableau);
    zeros = reduced.zeros();
    sums = new LineSums(tableau, reduced.costs());
  }

  @Override
  public @Nullable Candidate choose() {
    tableau.grid().meter().spend(table.lines());
    Columns columns = surveyColumns();
    fewest = Integer.MAX_VALUE;
    for (int row = 0; row < table.rows(); row++) {
      if (mayEqualBest(row, columns)
          && !(columns.fewestWith(row, zeros) == fewest
              && columns.sumWith(row, sums) <= sumLowerBound)) {
        boundRow(row);
      }
    }
    best = null;
    for (int row = 0; row < table.rows(); row++) {
      if (mayEqualBest(row, columns) && !isDominated(row, columns)) {
        evaluateRow(row);
      }
    }
    return best;
  }

  /** The best that any column can add to a zero, by which most rows are passed over unread. */
  private record Columns(int fewestZeros, double highestSum, Rational largestDemand) {
    int fewestWith(int row, CellSet zeros) {
      return zeros.count(row) + fewestZeros - 2;
    }

    double sumWith(int row, LineSums sums) {
      return sums.ceiling(row) + highestSum;
    }
  }

  private Columns surveyColumns() {
    int fewestZeros = table.rows();
    double highestSum = 0;
    Rational largestDemand = Rational.ZERO;
    for (int column = table.rows(); column < table.lines(); column++) {
      if (zeros.count(column) > 0) {
        fewestZeros = Math.min(fewestZeros, zeros.count(column));
        highestSum = Math.max(highestSum, sums.ceiling(column));
        largestDemand = largestDemand.max(tableau.left(column).value());
      }
    }
    return new Columns(fewestZeros, highestSum, largestDemand);
  }

  private boolean mayEqualBest(int row, Columns columns) {
    return zeros.count(row) > 0 && columns.fewestWith(row, zeros) <= fewest;
  }

  /** Whether the row could at most tie with the best so far, which comes earlier. */
  private boolean isDominated(int row, Columns columns) {
    return best != null
        && columns.sumWith(row, sums)
            <= tableau.grid().below(-tableau.grid().approximate(best.cost()))
        && !tableau.left(row).value().min(columns.largestDemand()).isAbove(best.size());
  }

  private void boundRow(int row) {
    zeros.forEach(
        row,
        column -> {
          int others = otherZeros(row, column);
          double sum = sums.floor(row) + sums.floor(column);
          if (others < fewest || (others == fewest && sum > sumLowerBound)) {
            fewest = others;
            sumLowerBound = sum;
          }
        });
  }

  private void evaluateRow(int row) {
    zeros.forEach(
        row,
        column -> {
          if (otherZeros(row, column) == fewest
              && sums.ceiling(row) + sums.ceiling(column) >= sumLowerBound) {
            best = candidate(row, column).min(best);
          }
        });
  }

  private Candidate candidate(int row, int column) {
    return new Candidate(
        row, column, null, sum(row, column).negate(), tableau.maxShipment(row, column).value());
  }

  private int otherZeros(int row, int column) {
    return zeros.count(row) + zeros.count(column) - 2;
  }

  private Rational sum(int row, int column) {
    return sums.of(row).plus(sums.of(column));
  }

  @Override
  public void shipped(int row, int column) {
    sums.shipped(row, column);
    reduced.shipped(row, column).forEach(sums::reduced);
  }

  @Override
  public Supplier<String> explain(Candidate choice, StepRecorder recorder) {
    Rational unit = table.unit();
    reduced.show(recorder);
    reduced.show(
        recorder,
        Working.Figure.OTHER_ZEROS,
        (row, column) -> Rational.of(otherZeros(row, column)));
    reduced.show(recorder, Working.Figure.LINE_SUMS, (row, column) -> sum(row, column).times(unit));
    int others = fewest;
    return () ->
        "its zero has the fewest others in its row and column, %s, and among such zeros the highest sum of row and column, %s"
            .formatted(others, choice.cost().negate().times(unit));
  }

  @Override
  public Verdict judge(int row, int column, Candidate choice) {
    if (!zeros.has(row, column)) {
      return reduced.costs().notZero(row, column);
    }
    if (otherZeros(row, column) > fewest) {
      return Verdict.worse(
          "The other zeros in its row and column number %s, and the fewest that any zero has is %s.",
          otherZeros(row, column), fewest);
    }
    Rational unit = table.unit();
    Candidate own = candidate(row, column);
    String alike =
        "No zero has fewer others in line than its %s. Its row and column sum to %s"
            .formatted(fewest, sum(row, column).times(unit));
    return own.cost().equals(choice.cost())
        ? own.tiedWith(choice, alike + ", and no such zero's sum higher", unit)
        : Verdict.worse(
            "%s, but another such zero's sum to %s.", alike, choice.cost().negate().times(unit));
  }
}
