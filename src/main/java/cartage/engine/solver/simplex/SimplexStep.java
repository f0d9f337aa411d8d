package cartage.engine.solver.simplex;

import cartage.engine.flow.LaneLabels;
import cartage.engine.flow.TransportationProblem;
import cartage.problem.step.Cell;
import cartage.problem.step.Step;
import cartage.problem.step.StepKind;
import cartage.problem.step.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the solver did in one step, as bare numbers that are put into words only if they are read.
 */
sealed interface SimplexStep extends Supplier<Step> {
  /** Stands for the leaving lane of a pivot in which no lane leaves. */
  int NO_LANE = -1;

  /** A starting shipment. */
  record InitialShipment(LaneLabels labels, int lane, RunningCost.StepFigures figures)
      implements SimplexStep {
    @Override
    public Step get() {
      Cell cell = labels.cell(lane);
      return new Step(
          StepKind.ALLOCATE,
          (cell == null ? "Put " : "Ship ")
              + figures.quantity()
              + (cell == null ? " on " : " from ")
              + labels.name(lane)
              + ".",
          cell,
          figures.quantity(),
          figures.total().plus(labels.costOffset()),
          List.of());
    }
  }

  /**
   * A pivot. If it changes what some place moves in all, its lanes are a path and not a closed
   * cycle.
   *
   * @param wasFull whether the entering arc gives up the quantity instead of gaining it
   * @param snapshot null unless it was asked for
   */
  record Pivot(
      TransportationProblem problem,
      LaneLabels labels,
      int entering,
      boolean wasFull,
      int leaving,
      RunningCost.StepFigures figures,
      @Nullable CycleSnapshot snapshot)
      implements SimplexStep {
    @Override
    public Step get() {
      List<Working> workings = new ArrayList<>();
      workings.add(
          new Working.ReducedCost(wasFull ? figures.unitCost().negate() : figures.unitCost()));
      String outcome = ".";
      if (Arcs.isLane(leaving)) {
        Cell left = labels.cell(leaving);
        if (left != null) {
          workings.add(new Working.Leaving(left));
        }
        outcome = "; " + labels.name(leaving) + " leaves the basis.";
      }
      if (snapshot != null) {
        workings.add(snapshot.named(labels));
      }
      if (snapshot != null && !labels.showsBasis()) {
        outcome += snapshot.otherChanges(labels, entering);
      }
      Cell lane = Arcs.isLane(entering) ? labels.cell(entering) : null;
      return new Step(
          StepKind.PIVOT,
          action() + outcome,
          lane,
          figures.quantity(),
          figures.total().plus(labels.costOffset()),
          workings);
    }

    private String action() {
      if (Arcs.isLane(entering)) {
        return "Move "
            + figures.quantity()
            + (wasFull ? " off " : " onto ")
            + labels.name(entering);
      }
      int place = Arcs.place(entering);
      int sources = problem.sources().size();
      boolean less = (Arcs.kind(entering) == Arcs.ArcKind.SHORTFALL) != wasFull;
      String who =
          place < sources
              ? problem.sources().get(place) + " send "
              : problem.destinations().get(place - sources) + " receive ";
      return "Let " + who + figures.quantity() + (less ? " less" : " more");
    }
  }
}
