package cartage.engine.solver.tableau.pivot;

import cartage.engine.solver.tableau.costs.ScoredCell;
import cartage.engine.solver.tableau.table.CellFlow;
import cartage.engine.solver.tableau.table.CostGrid;
import cartage.engine.solver.tableau.table.LoopSnapshot;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.Table;
import cartage.engine.solver.tableau.table.WorkMeter;
import cartage.number.Rational;
import cartage.problem.step.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prices every cell outside the basis by walking its loop, adding and subtracting the costs. */
final class SteppingStones implements CellPricing {
  private final TableauBasis basis;
  private final MutableTableau tableau;

  SteppingStones(TableauBasis basis) {
    this.basis = basis;
    tableau = basis.tableau();
  }

  @Override
  public @Nullable ScoredCell entering() {
    NavigableSet<ScoredCell> savings = new TreeSet<>();
    forEachLoop(
        loop -> {
          Rational change = loop.unitChange();
          if (change.signum() < 0) {
            savings.add(
                new ScoredCell(change, loop.cells().get(0).row(), loop.cells().get(0).column()));
          }
        });
    return savings.pollFirst();
  }

  private void forEachLoop(Consumer<PivotLoop> action) {
    CostGrid grid = tableau.grid();
    for (int row = 0; row < tableau.table().rows(); row++) {
      for (int column : grid.across(row)) {
        CellFlow flow = tableau.flow(row, column);
        if (!flow.isBasic()) {
          PivotLoop loop = basis.tree().loop(flow, !flow.isFull());
          grid.meter().spend((long) WorkMeter.EXACT_SUM * loop.cells().size());
          action.accept(loop);
        }
      }
    }
  }

  @Override
  public void explain(StepRecorder recorder) {
    recorder.cells(Working.Figure.REDUCED_COSTS, () -> basis.costs().snapshot(basis.outside()));
    if (recorder.isSmallAndKept()) {
      Table table = tableau.table();
      List<Supplier<Working.PricedLoop>> loops = new ArrayList<>();
      forEachLoop(
          loop -> {
            LoopSnapshot corners = new LoopSnapshot(table, loop.cells(), loop.firstGains());
            Rational change = loop.unitChange();
            loops.add(() -> new Working.PricedLoop(corners.loop(), change.times(table.unit())));
          });
      recorder.with(() -> new Working.Loops(loops.stream().map(Supplier::get).toList()));
    }
  }

  @Override
  public String working(CellFlow cell) {
    Rational unit = tableau.table().unit();
    PivotLoop loop = basis.tree().loop(cell, !cell.isFull());
    StringJoiner terms = new StringJoiner(" ");
    for (int k = 0; k < loop.cells().size(); k++) {
      Rational cost = loop.cells().get(k).cost().times(unit);
      terms.add((loop.gains(k) ? "+" : "-") + (cost.signum() < 0 ? "(" + cost + ")" : cost));
    }
    return "A unit round its loop changes the cost by %s = %s"
        .formatted(terms, loop.unitChange().times(unit));
  }
}
