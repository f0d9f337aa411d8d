package cartage.engine.analysis;

import cartage.engine.formulation.network.CrispNetwork;
import cartage.engine.formulation.network.LaneTable;
import cartage.engine.text.Listing;
import cartage.number.Rational;
import cartage.problem.GivenShipment;
import cartage.problem.Lane;
import cartage.problem.LaneIndex;
import cartage.problem.Network;
import cartage.problem.change.Baseline;
import cartage.problem.result.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sets the lines of a plan on a network's lanes. */
final class GivenLines {
  static final int NONE = -1;

  /**
   * All that a plan sends one way in one period.
   *
   * @param node from which it leaves
   * @param lane its number in the {@link LaneTable}; {@link #NONE} if it is closed, or shut by then
   * @param arrival the node that it reaches; {@link #NONE} if that is after the last period
   */
  record Line(Baseline.Route route, Rational quantity, int node, int lane, int arrival) {
    boolean isOpen() {
      return lane != NONE;
    }
  }

  private final CrispNetwork network;
  private final LaneIndex index;

  /** The listed lanes that have no cost, by their routes in the first period. */
  private final Map<Baseline.Route, Lane> closed = new HashMap<>();

  GivenLines(CrispNetwork network) {
    this.network = network;
    Network request = network.network();
    index = new LaneIndex(request);
    for (int k = 0; k < request.lanes().size(); k++) {
      Lane lane = request.lanes().get(k);
      if (lane.get(Lane.COST) == null) {
        closed.put(
            new Baseline.Route(request.from(k), request.to(k), 0, lane.get(Lane.MODE), 0), lane);
      }
    }
  }

  /** The request's plan: lines for one route added up, in order, and none of nothing. */
  List<Line> given() {
    Map<Baseline.Route, Rational> sums = new TreeMap<>(Baseline.Route.PLAN_ORDER);
    for (GivenShipment line : Objects.requireNonNull(network.network().plan())) {
      sums.merge(
          new Baseline.Route(line.source(), line.destination(), 0, line.mode(), line.period()),
          network.ranking().rank(line.quantity()),
          Rational::plus);
    }
    sums.values().removeIf(Rational::isZero);
    return sums.entrySet().stream().map(sum -> line(sum.getKey(), sum.getValue())).toList();
  }

  List<Line> of(Plan plan) {
    return plan.shipments().stream()
        .map(shipment -> line(Baseline.Route.of(shipment), shipment.quantity()))
        .toList();
  }

  /** A lane that the network does not have at all is taken to need no time. */
  private Line line(Baseline.Route route, Rational quantity) {
    Lane open = open(route);
    int leadTime = leadTime(open == null ? listedAsClosed(route) : open);
    int node = network.node(route.source(), route.period());
    if (leadTime >= network.periods() - route.period()) {
      return new Line(route, quantity, node, NONE, NONE);
    }
    int arrival = network.node(route.destination(), route.period() + leadTime);
    return new Line(route, quantity, node, open == null ? NONE : number(route, leadTime), arrival);
  }

  private int number(Baseline.Route route, int leadTime) {
    LaneTable lanes = network.lanes();
    int lane = lanes.endBefore(route.source(), network.node(route.destination(), leadTime));
    while (!Objects.equals(lanes.terms(lane).get(Lane.MODE), route.mode())) {
      lane++;
    }
    return lane;
  }

  private @Nullable Lane open(Baseline.Route route) {
    return index.find(route.source(), route.destination(), route.mode());
  }

  private @Nullable Lane listedAsClosed(Baseline.Route route) {
    return closed.get(new Baseline.Route(route.source(), route.destination(), 0, route.mode(), 0));
  }

  private static int leadTime(@Nullable Lane lane) {
    return lane == null ? 0 : LaneTable.leadTime(lane);
  }

  /** Why a route cannot be used, to follow "but". */
  String whyNotOpen(Baseline.Route route) {
    Lane open = open(route);
    if (open != null) {
      return "with a lead time of %d it would arrive after the last period"
          .formatted(leadTime(open));
    }
    if (listedAsClosed(route) != null) {
      return "the lane is closed";
    }
    List<Lane> others = index.between(route.source(), route.destination());
    return others.isEmpty()
        ? "there is no such lane"
        : "there is no such lane, only " + Listing.brief(others, GivenLines::byMode);
  }

  private static String byMode(Lane lane) {
    String mode = lane.get(Lane.MODE);
    return mode == null ? "one with no mode" : "one by " + mode;
  }
}
