package cartage.engine.solver.tableau.constructive;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.costs.ReducedCosts;
import cartage.engine.solver.tableau.costs.SortedLines;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.Table;
import cartage.number.Rational;
import cartage.problem.step.Working;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest cell of the line with the largest penalty: the difference of its two lowest costs,
 * or the cost itself if one cell is left. If no line has a penalty, the cheapest cell left.
 */
final class Vogel implements SelectionRule {
  /** What a dummy has to do with penalties. */
  enum Dummies {
    /** They are lines like any other. */
    COUNT,
    /** Shimshak: neither an active dummy nor a line that crosses it has a penalty. */
    VOID_PENALTIES,
    /** Balakrishnan: a dummy has no penalty, and its cells are passed over in the others. */
    IGNORED
  }

  private final MutableTableau tableau;
  private final Table table;
  private final ReducedCosts costs;
  private final Dummies dummies;
  private final CheapestCells cheapest;
  private final SortedLines order;

  /** The ranks of the two cells that each line's penalty comes from. */
  private final int[] lowest;

  private final int[] nextLowest;

  /** The lines that cross at those cells, to find quickly which penalties a struck line changes. */
  private final int[] lowestAcross;

  private final int[] nextLowestAcross;
  private final @Nullable Rational[] penalties;
  private final CandidateQueue queue;

  Vogel(MutableTableau tableau, ReducedCosts costs, Dummies dummies) {
    this.tableau = tableau;
    this.costs = costs;
    this.dummies = dummies;
    table = tableau.table();
    cheapest = new CheapestCells(tableau, costs);
    order = cheapest.order();
    lowest = new int[table.lines()];
    nextLowest = new int[table.lines()];
    lowestAcross = new int[table.lines()];
    nextLowestAcross = new int[table.lines()];
    penalties = new Rational[table.lines()];
    for (int line = 0; line < table.lines(); line++) {
      penalties[line] = tableau.isActive(line) ? penalty(line) : null;
    }
    queue = new CandidateQueue(tableau, line -> true, this::candidate);
  }

  private @Nullable Candidate candidate(int line) {
    Rational penalty = penalties[line];
    return cheapest.of(line, penalty == null ? null : penalty.negate());
  }

  private @Nullable Rational penalty(int line) {
    IntPredicate counts =
        position ->
            tableau.isLeftAt(line, position)
                && !(dummies == Dummies.IGNORED && table.isDummy(across(line, position)));
    lowest[line] = order.next(line, lowest[line], counts);
    nextLowest[line] = order.next(line, Math.max(nextLowest[line], lowest[line] + 1), counts);
    int first = order.at(line, lowest[line]);
    int second = order.at(line, nextLowest[line]);
    lowestAcross[line] = across(line, first);
    nextLowestAcross[line] = across(line, second);
    if (first == Table.NONE || isExempt(line)) {
      return null;
    }
    return second == Table.NONE
        ? costs.at(line, first)
        : costs.at(line, second).minus(costs.at(line, first));
  }

  private int across(int line, int position) {
    return position == Table.NONE ? Table.NONE : tableau.grid().across(line, position);
  }

  private boolean isExempt(int line) {
    int crossing = table.isRow(line) ? table.dummyColumn() : table.dummyRow();
    return switch (dummies) {
      case COUNT -> false;
      case IGNORED -> table.isDummy(line);
      case VOID_PENALTIES ->
          table.isDummy(line) || (crossing != Table.NONE && tableau.isActive(crossing));
    };
  }

  @Override
  public @Nullable Candidate choose() {
    return queue.best();
  }

  @Override
  public void shipped(int row, int column) {
    for (int line : new int[] {row, column}) {
      if (tableau.isActive(line)) {
        revise(line);
      } else if (table.isDummy(line)) {
        IntStream.range(0, table.lines()).forEach(this::revise);
      } else {
        reviseAcross(line);
      }
    }
  }

  private void reviseAcross(int struck) {
    for (int line : tableau.grid().across(struck)) {
      if (lowestAcross[line] == struck || nextLowestAcross[line] == struck) {
        revise(line);
      }
    }
  }

  private void revise(int line) {
    if (tableau.isActive(line)) {
      Rational before = penalties[line];
      Rational after = penalty(line);
      penalties[line] = after;
      if (after != null && (before == null || after.isAbove(before))) {
        queue.offer(candidate(line));
      }
    }
  }

  @Override
  public Supplier<String> explain(Candidate choice, StepRecorder recorder) {
    recorder
        .lines(Working.Figure.PENALTIES, this::shownPenalty)
        .cells(Working.Figure.WORKING_COSTS, () -> costs.snapshot(tableau.cellsLeft()));
    return reason(table, costs.unit(), choice);
  }

  private @Nullable Rational shownPenalty(int line) {
    Rational penalty = penalties[line];
    return penalty != null && tableau.isActive(line) ? penalty.times(costs.unit()) : null;
  }

  private static Supplier<String> reason(Table table, Rational unit, Candidate choice) {
    Rational score = choice.score();
    if (score == null) {
      return () ->
          "no line has a penalty, and this is the cheapest cell left, at "
              + choice.cost().times(unit);
    }
    return () ->
        "%s has the largest penalty, %s, and this is its cheapest cell, at %s"
            .formatted(
                table.title(choice.line()), score.negate().times(unit), choice.cost().times(unit));
  }

  @Override
  public Verdict judge(int row, int column, Candidate choice) {
    Rational score = choice.score();
    if (score == null) {
      return cheapest.judge(row, column, choice, "cell left");
    }
    Rational unit = costs.unit();
    Rational largest = score.negate().times(unit);
    Verdict worse = null;
    for (int line : new int[] {row, column}) {
      Candidate best = Objects.requireNonNull(candidate(line));
      if (score.equals(best.score())) {
        Candidate own = cheapest.at(line, line == row ? column : row, score);
        String penalty =
            "The penalty of %s, %s, is the largest".formatted(table.title(line), largest);
        if (own.cost().equals(best.cost())) {
          return own.tiedWith(choice, penalty + ", and no cell of it is cheaper", unit);
        }
        worse =
            Verdict.worse(
                "%s. But this cell is at %s, and the cheapest there is at %s.",
                penalty, own.cost().times(unit), best.cost().times(unit));
      }
    }
    return worse != null
        ? worse
        : Verdict.worse(
            "Its row has %s and its column %s, while the largest penalty is %s.",
            penaltyInWords(row), penaltyInWords(column), largest);
  }

  private String penaltyInWords(int line) {
    Rational penalty = shownPenalty(line);
    return penalty == null ? "no penalty" : "a penalty of " + penalty;
  }
}
