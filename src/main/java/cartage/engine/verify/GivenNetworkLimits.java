package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.requirePresent;

import cartage.number.Rational;
import cartage.problem.GivenShipment;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Network;
import cartage.problem.change.Baseline;
import cartage.problem.result.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a network's given plan line by line, and finds for itself the limits that it breaks. */
final class GivenNetworkLimits {
  private final ExpandedNetwork network;
  private final PlanTolerance tolerance;
  private final Map<Baseline.Route, Rational> quantities = new TreeMap<>(Baseline.Route.PLAN_ORDER);
  private final List<GivenFlow.RouteTotal> lines = new ArrayList<>();

  GivenNetworkLimits(ExpandedNetwork network, PlanTolerance tolerance) {
    this.network = network;
    this.tolerance = tolerance;
    Network request = network.request();
    for (GivenShipment line : requirePresent("given plan", request.plan())) {
      Rational quantity = network.values().rank(line.quantity());
      if (!quantity.isZero()) {
        quantities.merge(
            route(line.source(), line.destination(), line.mode(), line.period()),
            quantity,
            Rational::plus);
      }
    }
    Map<Baseline.Route, Integer> listedLeadTimes = new HashMap<>();
    for (int k = 0; k < request.lanes().size(); k++) {
      Lane lane = request.lanes().get(k);
      if (lane.get(Lane.LEAD_TIME) != null) {
        listedLeadTimes.put(
            route(request.from(k), request.to(k), lane.get(Lane.MODE), 0),
            lane.get(Lane.LEAD_TIME));
      }
    }
    quantities.forEach(
        (route, quantity) -> {
          OpenLane lane = network.lanes().find(route.source(), route.destination(), route.mode());
          long leadTime =
              lane != null
                  ? lane.leadTime()
                  : listedLeadTimes.getOrDefault(
                      route(route.source(), route.destination(), route.mode(), 0), 0);
          long head = (route.period() + leadTime) * network.places() + route.destination();
          lines.add(
              new GivenFlow.RouteTotal(
                  route,
                  quantity,
                  head < network.size() ? lane : null,
                  network.node(route.source(), route.period()),
                  head));
        });
  }

  private static Baseline.Route route(int from, int to, @Nullable String mode, int period) {
    return new Baseline.Route(from, to, 0, mode, period);
  }

  /** In the order of a plan. */
  List<GivenFlow.RouteTotal> lines() {
    return lines;
  }

  /** Shortages count if they come to more than is unavoidable, and never if that is null. */
  Set<Violation> broken(GivenFlow flow, @Nullable Rational unavoidable) {
    Set<Violation> found = new HashSet<>();
    lines.forEach(line -> checkLine(line, found));
    network
        .lanes()
        .forEach(
            Lane.MINIMUM,
            () -> {},
            (item, from, to, leadTime, lowerBound) ->
                checkMinimum(item, from, to, leadTime, found));
    boolean tooShort = unavoidable != null && unmet(flow).isAbove(unavoidable);
    for (int node = 0; node < network.size(); node++) {
      checkNode(flow, node, found);
      if (tooShort && !unmet(flow, node).isZero()) {
        found.add(
            atNode(
                Violation.Code.DEMAND_UNMET,
                node,
                false,
                flow.delivered(node),
                network.at(node).required()));
      }
    }
    return found;
  }

  /** The required demand that is left unmet, beyond the tolerance. */
  Rational unmet(GivenFlow flow) {
    return Rational.sum(
        IntStream.range(0, network.size()).mapToObj(node -> unmet(flow, node)).toList());
  }

  private Rational unmet(GivenFlow flow, int node) {
    Rational required = network.at(node).required();
    return tolerance.excess(required, flow.delivered(node), flow.scale(node, required));
  }

  private void checkLine(GivenFlow.RouteTotal line, Set<Violation> found) {
    OpenLane lane = line.lane();
    if (lane == null) {
      found.add(onLane(Violation.Code.CLOSED_LANE, line.route(), Rational.ZERO));
      return;
    }
    if (tolerance.isOver(line.quantity(), lane.bounds().most())) {
      found.add(onLane(Violation.Code.CAPACITY_EXCEEDED, line.route(), lane.bounds().most()));
    }
    if (!network.values().isInUnits(line.quantity())) {
      found.add(onLane(Violation.Code.NOT_WHOLE, line.route(), null));
    }
  }

  private void checkMinimum(
      LaneItem<?> item, int from, int to, int leadTime, Set<Violation> found) {
    Rational minimum = network.lanes().bounds(item).least();
    for (int period = 0; period < network.periods() - leadTime; period++) {
      Baseline.Route route = route(from, to, item.get(Lane.MODE), period);
      if (!tolerance
          .excess(minimum, quantities.getOrDefault(route, Rational.ZERO), minimum)
          .isZero()) {
        found.add(onLane(Violation.Code.MINIMUM_UNMET, route, minimum));
      }
    }
  }

  private void checkNode(GivenFlow flow, int node, Set<Violation> found) {
    Rational capacity = network.at(node).capacity().most();
    if (tolerance.isOver(flow.sent(node), capacity)) {
      found.add(atNode(Violation.Code.CAPACITY_EXCEEDED, node, true, flow.sent(node), capacity));
    }
    Rational imbalance = flow.imbalance(node);
    Rational limit = flow.limitPassed(node);
    if (imbalance.abs().isAbove(tolerance.at(flow.scale(node, limit)))) {
      boolean lacks = imbalance.signum() > 0;
      found.add(
          atNode(
              lacks ? Violation.Code.SUPPLY_EXCEEDED : Violation.Code.DEMAND_EXCEEDED,
              node,
              lacks,
              limit.plus(imbalance.abs()),
              limit));
    }
  }

  private Violation onLane(Violation.Code code, Baseline.Route route, @Nullable Rational limit) {
    return BrokenLimits.onLane(
        network.request(), code, route, quantities.getOrDefault(route, Rational.ZERO), limit);
  }

  private Violation atNode(
      Violation.Code code, int node, boolean sends, Rational quantity, @Nullable Rational limit) {
    return BrokenLimits.atNode(network.request(), code, node, sends, quantity, limit);
  }
}
