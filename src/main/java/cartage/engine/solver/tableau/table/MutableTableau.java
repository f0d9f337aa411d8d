package cartage.engine.solver.tableau.table;

import cartage.engine.flow.Question;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.Verdict;
import cartage.number.Rational;
import cartage.problem.step.StepKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A partial or complete plan: what each cell of a table carries, and what each line has left. */
public final class MutableTableau {
  private final CostGrid grid;
  private final Table table;
  private final SolveContext context;
  private final Amount[] left;
  private final boolean[] active;
  private final List<NavigableMap<Integer, CellFlow>> flows = new ArrayList<>();
  private final CellSet full;
  private int activeCount;
  private Rational cost = Rational.ZERO;

  /** Starts with nothing shipped. A line with nothing to send or receive is struck out already. */
  public MutableTableau(CostGrid grid, SolveContext context) {
    this.grid = grid;
    this.context = context;
    table = grid.table();
    full = new CellSet(grid);
    left = new Amount[table.lines()];
    active = new boolean[table.lines()];
    for (int line = 0; line < table.lines(); line++) {
      setLeft(line, table.amount(line));
      flows.add(new TreeMap<>());
    }
  }

  /** An empty tableau on the same table, for work that the history does not show. */
  public MutableTableau scratch() {
    return new MutableTableau(grid, context.silent());
  }

  public CostGrid grid() {
    return grid;
  }

  public Table table() {
    return table;
  }

  /** Begins the next step of the history. */
  public StepRecorder beginStep(StepKind kind) {
    return new StepRecorder(this, kind, context);
  }

  /**
   * Poses the choice of a cell that the next step makes. As a rule nobody asks, and no other cell
   * is judged.
   */
  public void ask(String prompt, int row, int column, CellFunction<Verdict> others) {
    context.ask(
        () -> {
          CellFunction<Verdict> verdicts =
              (i, j) -> i == row && j == column ? Verdict.CHOSEN : others.at(i, j);
          return new Question(
              prompt, table.headings(), new TableauSnapshot(this).working(), verdicts.rows(grid));
        });
  }

  /** Poses the choice of the next cell to ship through, where only those left need judging. */
  public void askForShipment(int row, int column, CellFunction<Verdict> othersLeft) {
    ask(
        "Which cell is shipped through next?",
        row,
        column,
        (i, j) -> {
          if (!active[i] || !active[j]) {
            return Verdict.barred(
                "Nothing is left in %s, so it is struck out.", table.title(active[i] ? j : i));
          }
          return full.has(i, j)
              ? Verdict.barred("This lane is at its capacity.")
              : othersLeft.at(i, j);
        });
  }

  public Amount left(int line) {
    return left[line];
  }

  /** Whether a line has something left, and so is not struck out. */
  public boolean isActive(int line) {
    return active[line];
  }

  public boolean isComplete() {
    return activeCount == 0;
  }

  /** Whether the cell at a position of an active line could take a shipment. */
  public boolean isLeftAt(int line, int position) {
    return active[grid.across(line, position)] && !full.hasAt(line, position);
  }

  /** The cells that could take a shipment now. It does not follow later changes. */
  public CellPredicate cellsLeft() {
    boolean[] wasActive = active.clone();
    CellSet filled = full.copy();
    return (row, column) -> wasActive[row] && wasActive[column] && !filled.has(row, column);
  }

  /** The cells that are at their capacity. */
  public CellSet full() {
    return full;
  }

  /** The cost of what is shipped, in the table's units. */
  Rational cost() {
    return cost;
  }

  /** The flows of a line, in order. */
  public Collection<CellFlow> flows(int line) {
    return flows.get(line).values();
  }

  /** All flows, in reading order. */
  public List<CellFlow> flows() {
    List<CellFlow> all = new ArrayList<>();
    flows.subList(0, table.rows()).forEach(row -> all.addAll(row.values()));
    return all;
  }

  /**
   * An open cell's flow. That of an empty cell counts only once it gains something or is made
   * basic.
   */
  public CellFlow flow(int line, int other) {
    CellFlow flow = flows.get(line).get(other);
    return flow != null ? flow : new CellFlow(table, Math.min(line, other), Math.max(line, other));
  }

  /** The most that can go through an open cell: the row's amount, on a tie with the column's. */
  public Amount maxShipment(int line, int other) {
    Amount most = left[Math.min(line, other)].min(left[Math.max(line, other)]);
    return table.hasCapacities() ? most.min(flow(line, other).room()) : most;
  }

  /** Ships through one cell, and reports it with the reason given. */
  public void allocate(
      int row, int column, Amount amount, StepRecorder recorder, Supplier<String> reason) {
    CellFlow flow = flow(row, column);
    shift(List.of(flow), true, amount, flow.cost());
    draw(row, column, amount);
    Allocation allocation =
        new Allocation(
            table, row, column, amount.value(), !active[row], !active[column], flow.isFull());
    recorder.at(row, column).moving(amount).report(() -> allocation.describe(reason.get()));
  }

  /**
   * Adds an amount to cells and takes it from them alternately, leaving the margins as they are.
   *
   * @param unitChange what each unit moved so changes the cost by
   */
  public void shift(List<CellFlow> cells, boolean firstGains, Amount amount, Rational unitChange) {
    cost = cost.plus(unitChange.times(amount.value()));
    for (int k = 0; k < cells.size(); k++) {
      CellFlow flow = cells.get(k);
      flow.setAmount(
          (k % 2 == 0) == firstGains ? flow.amount().plus(amount) : flow.amount().minus(amount));
      if (flow.isLimited()) {
        full.set(flow.row(), flow.column(), flow.isFull());
      }
      if (!flow.isBasic()) {
        updateIndex(flow);
      }
    }
  }

  /** Takes an amount off what a row and a column have left. */
  void draw(int row, int column, Amount amount) {
    setLeft(row, left[row].minus(amount));
    setLeft(column, left[column].minus(amount));
  }

  public void setBasic(CellFlow flow, boolean basic) {
    flow.setBasic(basic);
    updateIndex(flow);
  }

  private void updateIndex(CellFlow flow) {
    if (flow.isBasic() || !flow.amount().isZero()) {
      flows.get(flow.row()).put(flow.column(), flow);
      flows.get(flow.column()).put(flow.row(), flow);
    } else {
      flows.get(flow.row()).remove(flow.column());
      flows.get(flow.column()).remove(flow.row());
    }
  }

  private void setLeft(int line, Amount amount) {
    activeCount += (amount.isZero() ? 0 : 1) - (active[line] ? 1 : 0);
    active[line] = !amount.isZero();
    left[line] = amount;
  }
}
