package cartage.engine.verify;

import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Period;
import cartage.problem.change.Baseline;
import cartage.problem.result.PlaceFlow;
import cartage.problem.result.Plan;
import cartage.problem.result.Shipment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A network's plan as a flow: what each lane carries, and what is done at each node. */
final class ExpandedFlow {
  private final ExpandedNetwork network;
  private final Plan plan;

  /** Where each node's shipments begin, and last where they all end. */
  private final int[] starts;

  private final int[] receivers;

  private final List<OpenLane> lanes = new ArrayList<>();
  private final Rational[] sent;
  private final Rational[] arrived;
  private final Rational[] drawn;
  private final Rational[] delivered;
  private final Rational[] stock;

  /** Reads a plan, whose shipments must be in order and on open lanes. */
  ExpandedFlow(ExpandedNetwork network, Plan plan) {
    this.network = network;
    this.plan = plan;

    sent = PlanEntries.zeros(network.size());
    arrived = sent.clone();
    drawn = sent.clone();
    delivered = sent.clone();
    stock = sent.clone();
    starts = new int[network.size() + 1];
    receivers = new int[plan.shipments().size()];
    readShipments();
    for (PlaceFlow flow : plan.placeFlows()) {
      int place = PlanEntries.indexIn(network.request().names(), flow.place());
      int node = network.node(place, PlanEntries.periodIn(network.request(), flow.period()));
      drawn[node] = flow.drawn();
      delivered[node] = flow.delivered();
      stock[node] = flow.stock();
    }
  }

  private void readShipments() {

    Baseline.Route previous = null;
    for (Shipment shipment : plan.shipments()) {
      Baseline.Route route = Baseline.Route.of(shipment);
      PlanEntries.checkListed(
          shipment, previous == null || Baseline.Route.PLAN_ORDER.compare(previous, route) < 0);
      previous = route;
      OpenLane lane = network.laneOf(shipment);
      int tail = network.node(lane.from(), route.period());
      int head = network.node(lane.to(), route.period() + lane.leadTime());
      sent[tail] = sent[tail].plus(shipment.quantity());
      arrived[head] = arrived[head].plus(shipment.quantity());
      starts[tail + 1]++;
      receivers[lanes.size()] = lane.to();
      lanes.add(lane);
    }
    for (int node = 0; node < network.size(); node++) {
      starts[node + 1] += starts[node];
    }
  }

  /** Confirms that the flow keeps every firm limit. Demand is not one. */
  void checkLimits(Runnable cancellationCheck) {
    for (int k = 0; k < lanes.size(); k++) {
      PlanEntries.checkQuantity(plan.shipments().get(k), lanes.get(k).bounds(), network.values());
    }
    network
        .lanes()
        .forEach(
            Lane.MINIMUM,
            cancellationCheck,
            (item, from, to, leadTime, lowerBound) -> checkMinimum(item, from, to));
    for (int node = 0; node < network.size(); node++) {
      PlacePeriod at = network.at(node);
      checkWithin(node, "draws", drawn[node], at.supply());
      checkWithin(node, "is delivered", delivered[node], Bounds.upTo(at.demand().most()));
      checkWithin(node, "sends", sent[node], at.capacity());
      checkWithin(node, "keeps", stock[node], network.storage(node));
      Rational broughtIn = node < network.places() ? Rational.ZERO : stock[node - network.places()];
      Rational in = drawn[node].plus(arrived[node]).plus(broughtIn);
      Rational out = delivered[node].plus(sent[node]).plus(stock[node]);
      if (!in.equals(out)) {
        throw VerificationFailure.because(
            "{} takes in {} and gives out {}", network.name(node), in, out);
      }
    }
  }

  private void checkMinimum(LaneItem<?> item, int from, int to) {
    if (network.lanes().bounds(item).least().isZero()) {
      return;
    }
    OpenLane lane = network.lanes().exact(item, from, to);
    for (int period = 0; period < network.periods() - lane.leadTime(); period++) {
      if (quantityOn(lane, period).isZero()) {
        throw VerificationFailure.because(
            "{} carries nothing, below its minimum", network.name(lane, period));
      }
    }
  }

  private void checkWithin(int node, String verb, Rational amount, Bounds bounds) {
    if (amount.isZero() || (bounds.contains(amount) && network.values().isInUnits(amount))) {
      return;
    }
    throw VerificationFailure.because(
        "{} {} {}, {}",
        network.name(node),
        verb,
        amount,
        bounds.contains(amount) ? "not whole units" : "outside " + bounds);
  }

  ExpandedNetwork network() {
    return network;
  }

  Plan plan() {
    return plan;
  }

  /** Each shipment's lane. */
  List<OpenLane> lanes() {
    return lanes;
  }

  /** The period of sending of the shipment at a position. */
  int period(int shipment) {
    Period period = plan.shipments().get(shipment).period();
    return period == null ? 0 : period.index();
  }

  Rational quantityOn(OpenLane lane, int period) {
    return quantityOn(lane.from(), lane.to(), lane.mode(), period);
  }

  Rational quantityOn(int from, int to, @Nullable String mode, int period) {
    int tail = network.node(from, period);
    int k = Arrays.binarySearch(receivers, starts[tail], starts[tail + 1], to);
    while (k > starts[tail] && receivers[k - 1] == to) {
      k--;
    }
    for (; k >= 0 && k < starts[tail + 1] && receivers[k] == to; k++) {
      if (Objects.equals(lanes.get(k).mode(), mode)) {
        return plan.shipments().get(k).quantity();
      }
    }
    return Rational.ZERO;
  }

  Rational sent(int node) {
    return sent[node];
  }

  Rational drawn(int node) {
    return drawn[node];
  }

  Rational delivered(int node) {
    return delivered[node];
  }

  /** What is carried on to the next period. */
  Rational stock(int node) {
    return stock[node];
  }

  Rational unmet(int node) {
    return network.at(node).demand().lack(delivered[node]);
  }

  /** All the required demand that is not delivered. */
  Rational shortfall() {
    Rational total = Rational.ZERO;
    for (int node = 0; node < network.size(); node++) {
      total = network.at(node).optional() ? total : total.plus(unmet(node));
    }
    return total;
  }
}
