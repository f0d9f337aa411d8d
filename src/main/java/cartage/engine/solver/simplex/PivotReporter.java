package cartage.engine.solver.simplex;

import cartage.engine.flow.Flow;
import cartage.engine.flow.LaneLabels;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.TransportationProblem;
import cartage.problem.step.Detail;
import cartage.problem.step.Step;
import cartage.problem.step.StepKind;
import cartage.problem.step.Working;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells a context of the starting shipments and the pivots. */
final class PivotReporter {
  /**
   * Up to this many lanes, exact costs so far are cheap even when the working costs are rounded.
   */
  private static final int SMALL_TABLE = 2_500;

  private static final Supplier<Step> SOME_SHIPMENT =
      () -> new Step(StepKind.ALLOCATE, "Ship.", null, null, null, List.of());
  private static final Supplier<Step> SOME_PIVOT =
      () -> new Step(StepKind.PIVOT, "Pivot.", null, null, null, List.of());

  private final BasicSolution plan;
  private final TransportationProblem problem;
  private final LaneLabels labels;
  private final SolveContext context;
  private final RunningCost cost;
  private final boolean onlyCounts;
  private final @Nullable TableauTracker tableau;
  private long pivots;

  PivotReporter(BasicSolution plan, SolveContext context) {
    this.plan = plan;
    this.problem = plan.arcs().problem();
    this.labels = context.labels(problem);
    this.context = context;
    this.cost = new RunningCost(plan);
    this.onlyCounts = context.detail() == Detail.NONE;
    boolean showsTable =
        context.detail() == Detail.FULL
            && context.isOneTable()
            && Working.Tableau.fits(problem.lanes());
    this.tableau = showsTable ? new TableauTracker(problem) : null;
  }

  long pivots() {
    return pivots;
  }

  /** Tells what the plan ships before any pivot: nothing, unless it came from an earlier basis. */
  void reportStart() {
    List<Flow> shipments = plan.shipments();
    cost.start(shipments, context.detail() == Detail.FULL || problem.lanes().size() <= SMALL_TABLE);
    for (Flow flow : shipments) {
      plan.stop().countPlace();
      if (labels.isSlack(flow.lane())) {
        continue;
      }
      context.step(
          onlyCounts
              ? SOME_SHIPMENT
              : shown(new SimplexStep.InitialShipment(labels, flow.lane(), cost.add(flow))));
    }
  }

  /** Call it before the flows change. */
  void beforePivot(Cycle cycle) {
    if (!onlyCounts) {
      cost.beforePivot(cycle.cost);
    }
  }

  /** Call it before the working costs stop standing for the true ones. */
  void beforeRefinement() {
    if (!onlyCounts) {
      cost.becomeExact();
    }
  }

  /** Call it after the push and before the tree changes. */
  void report(StepKind kind, Cycle cycle) {
    if (isSilent(kind, cycle)) {
      return;
    }
    if (kind == StepKind.ALLOCATE) {
      context.step(
          onlyCounts
              ? SOME_SHIPMENT
              : shown(new SimplexStep.InitialShipment(labels, cycle.arc, cost.add(cycle))));
    } else {
      pivots++;
      context.step(onlyCounts ? SOME_PIVOT : shown(pivot(cycle)));
    }
  }

  private Supplier<Step> shown(SimplexStep move) {
    return tableau == null ? move : tableau.after(move);
  }

  /** A swap of one place's own arcs, or a look at a lane with no capacity, is no news. */
  private boolean isSilent(StepKind kind, Cycle cycle) {
    if (!labels.showsBasis() && plan.flows().pushedUnits() == 0) {
      return true;
    }
    if (!Arcs.isLane(cycle.arc)) {
      return cycle.tailLength + cycle.headLength == 1;
    }
    return (kind == StepKind.ALLOCATE || !cycle.changesTree()) && plan.flows().pushedUnits() == 0;
  }

  private SimplexStep pivot(Cycle cycle) {
    boolean wasFull = !plan.arcs().leaves(cycle.arc, cycle.tail);
    int leaving = cycle.changesTree() ? plan.tree().arc(cycle.leavingNode()) : SimplexStep.NO_LANE;
    boolean isSpeltOut = !labels.showsBasis() && problem.lanes().size() <= SMALL_TABLE;
    CycleSnapshot snapshot =
        context.detail() == Detail.FULL || isSpeltOut ? new CycleSnapshot(cycle, plan) : null;
    return new SimplexStep.Pivot(
        problem, labels, cycle.arc, wasFull, leaving, cost.add(cycle), snapshot);
  }
}
