package cartage.engine.solver.tableau.pivot;

import cartage.engine.flow.Verdict;
import cartage.engine.solver.tableau.costs.ReducedCosts;
import cartage.engine.solver.tableau.costs.ScoredCell;
import cartage.engine.solver.tableau.table.CellFlow;
import cartage.engine.solver.tableau.table.CostGrid;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.Table;
import cartage.number.Rational;
import cartage.problem.step.StepKind;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a basis for a complete plan: the cells that could carry both more and less, as far as
 * they close no loop, and then the cheapest cells that join what is still apart (Borůvka's method).
 */
public final class BasisSelector {
  private final MutableTableau tableau;
  private final CostGrid grid;

  /** Union-find: each line's parent, on the way to its component's root. */
  private final int[] links;

  private int groups;

  private BasisSelector(MutableTableau tableau) {
    this.tableau = tableau;
    grid = tableau.grid();
    groups = tableau.table().lines();
    links = IntStream.range(0, groups).toArray();
  }

  /** Marks the basic cells, and reports each that is added to a degenerate plan. */
  public static void chooseBasis(MutableTableau tableau) {
    BasisSelector selector = new BasisSelector(tableau);
    for (CellFlow flow : tableau.flows()) {
      if (flow.isFree() && selector.join(flow.row(), flow.column())) {
        tableau.setBasic(flow, true);
      }
    }
    selector.cheapestJoins().forEach(selector::add);
  }

  private NavigableSet<ScoredCell> cheapestJoins() {
    NavigableSet<ScoredCell> joins = new TreeSet<>();
    ReducedCosts costs = new ReducedCosts(grid);
    int before = Integer.MAX_VALUE;
    while (groups > 1 && groups < before) {
      before = groups;
      Map<Integer, ScoredCell> cheapest = new HashMap<>();
      for (int line = 0; line < links.length; line++) {
        ScoredCell way = cheapestWayOut(costs, line);
        if (way != null) {
          cheapest.merge(group(line), way, ScoredCell::min);
        }
      }
      for (ScoredCell scored : cheapest.values()) {
        if (join(scored.row(), scored.column())) {
          joins.add(scored);
        }
      }
    }
    return joins;
  }

  private @Nullable ScoredCell cheapestWayOut(ReducedCosts costs, int line) {
    int group = group(line);
    int position =
        costs.lowest(
            line, k -> group(grid.across(line, k)) != group, ReducedCosts.Preference.EARLIER);
    return position == Table.NONE
        ? null
        : ScoredCell.of(costs.at(line, position), line, grid.across(line, position));
  }

  private void add(ScoredCell scored) {
    tableau.ask(
        "The plan is degenerate. Which cell joins the basis?",
        scored.row(),
        scored.column(),
        (row, column) -> judge(tableau.flow(row, column), scored));
    CellFlow flow = tableau.flow(scored.row(), scored.column());
    tableau.setBasic(flow, true);
    Table table = tableau.table();
    String state = flow.isFull() ? "at its capacity" : "with nothing";
    tableau
        .beginStep(StepKind.COMPLETE_BASIS)
        .at(scored.row(), scored.column())
        .report(
            () ->
                "The plan is degenerate, so %s joins the basis %s: it is the cheapest cell that closes no loop."
                    .formatted(table.cell(scored.row(), scored.column()), state));
  }

  private Verdict judge(CellFlow cell, ScoredCell choice) {
    if (cell.isBasic()) {
      return Verdict.barred("This cell is in the basis already.");
    }
    // This selector's own groups already count the cells that are still to be added.
    BasisSelector soFar = new BasisSelector(tableau);
    tableau.flows().stream()
        .filter(CellFlow::isBasic)
        .forEach(flow -> soFar.join(flow.row(), flow.column()));
    if (!soFar.join(cell.row(), cell.column())) {
      return Verdict.barred("It would close a loop with cells of the basis.");
    }
    Rational unit = tableau.table().unit();
    return cell.cost().equals(choice.value())
        ? Verdict.tied(
            "It closes no loop, and no such cell is cheaper. The tie goes to the first in reading order.")
        : Verdict.worse(
            "It closes no loop, so it would make a basis. But it costs %s, and the rule takes the cheapest such cell, at %s.",
            cell.cost().times(unit), choice.value().times(unit));
  }

  private boolean join(int row, int column) {
    if (group(row) == group(column)) {
      return false;
    }
    links[group(row)] = group(column);
    groups--;
    return true;
  }

  private int group(int line) {
    int at = line;
    while (links[at] != at) {
      links[at] = links[links[at]];
      at = links[at];
    }
    return at;
  }
}
