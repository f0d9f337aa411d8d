package cartage.engine.solver.tableau.table;

import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.step.Cell;
import cartage.problem.step.Detail;
import cartage.problem.step.Step;
import cartage.problem.step.StepKind;
import cartage.problem.step.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One step of a history, as it is being taken. What a method looked at is recorded first, as cheap
 * copies; words and tables are made from them only if the step is ever read.
 */
public final class StepRecorder {
  /** Up to so many cells, every history has a figure for each line and each cell. */
  private static final int MAX_SMALL_CELLS = 400;

  /** Only a full history has loops of more cells than this. */
  private static final int MAX_LOOP_CELLS = 100;

  private final MutableTableau tableau;
  private final Table table;
  private final StepKind kind;
  private final SolveContext context;
  private final Detail detail;
  private final List<Supplier<Working>> workings = new ArrayList<>();
  private int row = Table.NONE;
  private int column = Table.NONE;
  private @Nullable Rational quantity;

  StepRecorder(MutableTableau tableau, StepKind kind, SolveContext context) {
    this.tableau = tableau;
    this.kind = kind;
    this.context = context;
    table = tableau.table();
    detail = context.detail();
  }

  private long cells() {
    return (long) table.network().sources().size() * table.network().destinations().size();
  }

  /** Whether the step is kept and the table small enough to show the longest workings. */
  public boolean isSmallAndKept() {
    return (detail == Detail.WORKINGS || detail == Detail.FULL) && cells() <= MAX_SMALL_CELLS;
  }

  /** Whether the step shows its tableau. */
  public boolean isFull() {
    return detail == Detail.FULL && Working.Tableau.fits(table.network().lanes());
  }

  /** Whether the step has figures for lines and cells. */
  public boolean isDetailed() {
    return isSmallAndKept() || isFull();
  }

  public StepRecorder at(int cellRow, int cellColumn) {
    row = cellRow;
    column = cellColumn;
    return this;
  }

  public StepRecorder moving(Amount amount) {
    quantity = amount.value();
    Trapezoid fuzzy = amount.fuzzy();
    return fuzzy == null ? this : with(() -> new Working.FuzzyQuantity(fuzzy));
  }

  /** The supplier must read nothing that changes. */
  public StepRecorder with(Supplier<Working> working) {
    workings.add(working);
    return this;
  }

  /** Records a figure for each line, if the step is detailed. */
  public StepRecorder lines(Working.Figure figure, IntFunction<@Nullable Rational> value) {
    if (isDetailed()) {
      List<@Nullable Rational> values = new ArrayList<>();
      for (int line = 0; line < table.lines(); line++) {
        values.add(value.apply(line));
      }
      Working figures =
          new Working.LineFigures(
              figure, values.subList(0, table.rows()), values.subList(table.rows(), table.lines()));
      with(() -> figures);
    }
    return this;
  }

  /**
   * Records a figure for cells, if the step is detailed. The snapshot is taken at once, and read
   * later.
   */
  public StepRecorder cells(Working.Figure figure, Supplier<CellFunction<Rational>> snapshot) {
    if (isDetailed()) {
      CellFunction<Rational> values = snapshot.get();
      CostGrid grid = tableau.grid();
      with(() -> new Working.CellFigures(figure, values.rows(grid)));
    }
    return this;
  }

  /** Records cells that gain and lose alternately. */
  public StepRecorder loop(List<CellFlow> corners, boolean firstGains) {
    if (detail == Detail.FULL || (detail == Detail.WORKINGS && corners.size() <= MAX_LOOP_CELLS)) {
      workings.add(new LoopSnapshot(table, corners, firstGains)::loop);
    }
    return this;
  }

  /** Reports the step, once the tableau has changed. It may throw {@link SolveStopped}. */
  public void report(Supplier<String> description) {
    if (isFull()) {
      workings.add(new TableauSnapshot(tableau)::working);
    }
    context.step(
        new RecordedStep(
            table,
            kind,
            description,
            row,
            column,
            quantity,
            tableau.cost(),
            isDetailed(),
            workings));
    tableau.grid().meter().check();
  }

  /** It holds no reference to the tableau, which for a large table would outlive the solve. */
  private record RecordedStep(
      Table table,
      StepKind kind,
      Supplier<String> description,
      int row,
      int column,
      @Nullable Rational quantity,
      Rational cost,
      boolean headed,
      List<Supplier<Working>> workings)
      implements Supplier<Step> {
    @Override
    public Step get() {
      List<Working> shown = new ArrayList<>();
      if (headed) {
        shown.add(table.headings());
      }
      workings.forEach(working -> shown.add(working.get()));
      Cell lane = row == Table.NONE ? null : table.cell(row, column);
      return new Step(kind, description.get(), lane, quantity, cost.times(table.unit()), shown);
    }
  }
}
