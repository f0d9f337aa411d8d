package cartage.engine.solver.simplex;

import cartage.engine.flow.Flow;
import cartage.engine.flow.FlowTotals;
import cartage.engine.flow.TransportationProblem;
import cartage.number.Rational;
import cartage.problem.result.Prices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Turns optimal potentials into prices that people can read, by giving a priority just enough worth
 * to keep every reduced cost on its right side of 0.
 */
final class DualPrices {
  private final BasicSolution plan;
  private final Arcs arcs;
  private final ExactPotentials potentials;
  private Rational priorityCost = Rational.ZERO;

  private DualPrices(BasicSolution plan, ExactPotentials potentials) {
    this.plan = plan;
    this.arcs = plan.arcs();
    this.potentials = potentials;
  }

  static Prices of(BasicSolution plan, ExactPotentials potentials, List<Flow> flows) {
    DualPrices prices = new DualPrices(plan, potentials);
    if (prices.hasPriorities()) {
      prices.coverListedArcs();
      prices.coverOtherLanes();
    }
    return prices.read(flows);
  }

  private boolean hasPriorities() {
    for (int place = 0; place < arcs.root(); place++) {
      if (potentials.priority(place) != 0) {
        return true;
      }
    }
    return false;
  }

  private void coverListedArcs() {
    CandidateList candidates = plan.candidates();
    for (int slot = 0; slot < candidates.size(); slot++) {
      plan.stop().countPlace();
      if (potentials.reducedPriority(slot) > 0
          && !Arcs.is(candidates.arc(slot), Arcs.ArcKind.OVERFLOW)) {
        cover(potentials.reducedCost(slot));
      }
    }
  }

  private void coverOtherLanes() {
    int lowestPriority = Integer.MAX_VALUE;
    for (int place = arcs.sources(); place < arcs.root(); place++) {
      lowestPriority = Math.min(lowestPriority, potentials.priority(place));
    }
    ReducedCostFilter filter = new ReducedCostFilter(plan, potentials);
    for (int source = 0; source < arcs.sources(); source++) {
      int tail = source;
      if (potentials.priority(source) > lowestPriority) {
        filter.scan(
            source, priorityCost.doubleValue(), (lane, head, least) -> coverLane(lane, tail, head));
      }
    }
  }

  private void coverLane(int lane, int tail, int head) {
    if (potentials.priority(tail) > potentials.priority(head)) {
      cover(potentials.reducedCost(lane, tail, head));
    }
  }

  private void cover(Rational reducedCost) {
    priorityCost = priorityCost.max(reducedCost.negate());
  }

  private Prices read(List<Flow> flows) {
    List<Rational> sources = new ArrayList<>(arcs.sources());
    List<Rational> destinations = new ArrayList<>(arcs.root() - arcs.sources());
    for (int place = 0; place < arcs.root(); place++) {
      int priority = potentials.priority(place);
      Rational potential =
          priority == 0
              ? potentials.value(place)
              : potentials.value(place).plus(priorityCost.times(priority));
      if (arcs.isSource(place)) {
        sources.add(potential.negate());
      } else {
        destinations.add(potential);
      }
    }
    Rational highest = sources.isEmpty() ? Rational.ZERO : Collections.max(sources);
    if (highest.signum() > 0 && isBalanced(flows)) {
      sources.replaceAll(price -> price.minus(highest));
      destinations.replaceAll(price -> price.plus(highest));
    }
    return new Prices(sources, destinations);
  }

  /**
   * With every source at its high and every destination at its low, prices may slide from one to
   * the other.
   */
  private boolean isBalanced(List<Flow> flows) {
    TransportationProblem problem = arcs.problem();
    FlowTotals totals = FlowTotals.of(problem.lanes(), flows);
    for (int place = 0; place < arcs.root(); place++) {
      boolean atBound =
          arcs.isSource(place)
              ? !arcs.range(place).hasRoomAbove(totals.sent().get(place))
              : arcs.range(place).low().equals(totals.received().get(place - arcs.sources()));
      if (!atBound) {
        return false;
      }
    }
    return problem.shortagePenalty() == null;
  }
}
