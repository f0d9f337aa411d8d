package cartage.engine.solver.tableau.constructive;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.costs.ReducedTable;
import cartage.engine.solver.tableau.table.CellSet;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.Table;
import cartage.engine.solver.tableau.table.WorkMeter;
import cartage.number.Rational;
import cartage.problem.step.Working;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The zero of the reduced table with the highest suffix: the mean of its positive neighbours above,
 * below, left and right in the table that is left, or 0 if it has none.
 */
final class ZeroSuffix implements SelectionRule {
  /** Suffixes are held times this, since a mean of up to four whole numbers is then whole. */
  private static final int SCALE = 12;

  private final MutableTableau tableau;
  private final Table table;
  private final RemainingZeros reduced;

  /** The nearest active lines of the same kind. A struck line keeps those that it had. */
  private final int[] before;

  private final int[] after;
  private final Rational unit;
  private final CandidateQueue queue;

  ZeroSuffix(MutableTableau tableau) {
    this.tableau = tableau;
    table = tableau.table();
    reduced = new RemainingZeros(tableau);
    before = new int[table.lines()];
    after = new int[table.lines()];
    Arrays.setAll(before, line -> line == 0 || line == table.rows() ? Table.NONE : line - 1);
    Arrays.setAll(
        after,
        line -> line + 1 == table.rows() || line + 1 == table.lines() ? Table.NONE : line + 1);
    IntStream.range(0, table.lines()).forEach(this::unlinkIfStruck);
    unit = table.unit().dividedBy(Rational.of(SCALE));
    queue = new CandidateQueue(tableau, table::isShort, this::bestOf);
  }

  private void unlinkIfStruck(int line) {
    if (tableau.isActive(line)) {
      return;
    }
    if (before[line] != Table.NONE) {
      after[before[line]] = after[line];
    }
    if (after[line] != Table.NONE) {
      before[after[line]] = before[line];
    }
  }

  private @Nullable Candidate bestOf(int line) {
    Candidate best = null;
    CellSet zeros = reduced.zeros();
    for (int k = zeros.next(line, 0); k != Table.NONE; k = zeros.next(line, k + 1)) {
      best = candidate(line, tableau.grid().across(line, k)).min(best);
    }
    return best;
  }

  private Candidate candidate(int line, int other) {
    return new Candidate(
        line,
        other,
        null,
        suffix(Math.min(line, other), Math.max(line, other)).negate(),
        tableau.maxShipment(line, other).value());
  }

  private Rational suffix(int row, int column) {
    tableau.grid().meter().spend(WorkMeter.EXACT_SUM);
    Rational sum = Rational.ZERO;
    int count = 0;
    for (int side = 0; side < 4; side++) {
      int line = side < 2 ? row : column;
      int other = (side % 2 == 0 ? before : after)[side < 2 ? column : row];
      int position = other == Table.NONE ? Table.NONE : tableau.grid().position(line, other);
      if (position != Table.NONE
          && tableau.isLeftAt(line, position)
          && !reduced.zeros().hasAt(line, position)) {
        sum = sum.plus(reduced.costs().of(line, other));
        count++;
      }
    }
    return count == 0 ? sum : sum.times(SCALE / count);
  }

  @Override
  public @Nullable Candidate choose() {
    return queue.best();
  }

  @Override
  public void shipped(int row, int column) {
    unlinkIfStruck(row);
    unlinkIfStruck(column);
    List<ReducedTable.Reduction> reductions = reduced.shipped(row, column);
    for (int line : new int[] {row, column}) {
      if (!tableau.isActive(line)) {
        offerBeside(line);
      } else if (tableau.full().has(row, column)) {
        offerZeros(line);
      }
    }
    for (ReducedTable.Reduction reduction : reductions) {
      offerZeros(reduction.line());
      offerBeside(reduction.line());
    }
  }

  private void offerBeside(int line) {
    offerZeros(before[line]);
    offerZeros(after[line]);
  }

  private void offerZeros(int line) {
    if (line != Table.NONE) {
      reduced
          .zeros()
          .forEach(
              line,
              other ->
                  queue.offer(
                      table.isShort(line) ? candidate(line, other) : candidate(other, line)));
    }
  }

  @Override
  public Supplier<String> explain(Candidate choice, StepRecorder recorder) {
    Rational shown = unit;
    reduced.show(recorder);
    reduced.show(
        recorder, Working.Figure.SUFFIXES, (row, column) -> suffix(row, column).times(shown));
    return () -> "its zero has the highest suffix, " + choice.cost().negate().times(shown);
  }

  @Override
  public Verdict judge(int row, int column, Candidate choice) {
    if (!reduced.zeros().has(row, column)) {
      return reduced.costs().notZero(row, column);
    }
    Candidate own = candidate(row, column);
    String suffix =
        "Its suffix, the mean of its positive neighbours, is " + own.cost().negate().times(unit);
    return own.cost().equals(choice.cost())
        ? own.tiedWith(choice, suffix + ", and none is higher", unit)
        : Verdict.worse("%s. The highest is %s.", suffix, choice.cost().negate().times(unit));
  }
}
