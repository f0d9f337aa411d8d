package cartage.engine.simplex;

import cartage.engine.network.Flow;
import cartage.number.Rational;
import java.util.List;

/**
 * The running cost of what the lanes carry, for the history. It follows from the working costs at
 * no extra work. When those are rounded, the exact figure takes a walk round each loop: that is
 * done on request, and otherwise the figure is an estimate.
 */
final class CostSoFar {
  private static final int ESTIMATED_DIGITS = 9;

  /** The total after a step, and the step's change to it for each unit moved. */
  record Reading(Rational unit, Rational totalUnits, Rational unitsPerUnit, boolean estimated) {
    Rational total() {
      return scaled(totalUnits);
    }

    Rational perUnit() {
      return scaled(unitsPerUnit);
    }

    private Rational scaled(Rational units) {
      return estimated ? units.times(unit).round(ESTIMATED_DIGITS) : units.times(unit);
    }
  }

  private final BasicPlan plan;
  private boolean walksLoops;
  private Rational total = Rational.ZERO;

  CostSoFar(BasicPlan plan) {
    this.plan = plan;
  }

  /** Stops relying on rounded costs. Call it between pivots. */
  void becomeExact() {
    if (!walksLoops && !plan.costs().isExact()) {
      walksLoops = true;
      total = Rational.ZERO;
      plan.shipments().forEach(this::add);
    }
  }

  /** Call it before an arc enters: a cost that rounding cut down would spoil the estimate. */
  void expect(long workingCost) {
    if (isCutDown(workingCost)) {
      becomeExact();
    }
  }

  /** Starts from nothing, for a plan whose shipments are about to be added one by one. */
  void start(List<Flow> shipments, boolean exactly) {
    walksLoops =
        !plan.costs().isExact()
            && (exactly
                || shipments.stream().anyMatch(flow -> isCutDown(plan.costs().of(flow.lane()))));
  }

  Reading add(Flow flow) {
    return add(
        flow.quantity(),
        walksLoops ? plan.arcs().cost(flow.lane()) : Rational.of(plan.costs().of(flow.lane())));
  }

  Reading add(Loop loop, Rational quantity) {
    return add(
        quantity,
        walksLoops ? new Corners(loop, plan).cost(plan.arcs()) : Rational.of(ofLanes(loop)));
  }

  private boolean isCutDown(long workingCost) {
    return Math.abs(workingCost) == plan.costs().limit();
  }

  private Reading add(Rational quantity, Rational perUnit) {
    total = total.plus(quantity.times(perUnit));
    return walksLoops
        ? new Reading(Rational.ONE, total, perUnit, false)
        : new Reading(plan.costs().unit(), total, perUnit, !plan.costs().isExact());
  }

  /** The loop's cost without the places' own arcs, which can only be next to the root. */
  private long ofLanes(Loop loop) {
    long ofPlaces = Arcs.isLane(loop.arc) ? 0 : loop.cost;
    return loop.reducedCost
        - ofPlaces
        - costToRoot(loop.headSide, loop.headLength)
        + costToRoot(loop.tailSide, loop.tailLength);
  }

  private long costToRoot(int[] side, int length) {
    return length == 0 || Arcs.isLane(plan.tree().arc(side[length - 1]))
        ? 0
        : plan.tree().costUp(side[length - 1]);
  }
}
