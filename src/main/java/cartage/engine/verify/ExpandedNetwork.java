package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.require;

import cartage.engine.certificate.NetworkOptimum;
import cartage.number.Rational;
import cartage.problem.Amounts;
import cartage.problem.Network;
import cartage.problem.Site;
import cartage.problem.result.Shipment;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The verifier's own reading of a network, expanded in time. A node is a place in a period, and is
 * numbered as in {@link NetworkOptimum}.
 */
final class ExpandedNetwork {
  private static final int NODES_PER_CHECK = 1 << 12;

  private final Network request;
  private final CrispValues values;
  private final int places;
  private final int periods;
  private final PlacePeriod[] nodes;
  private final OpenLanes lanes;
  private final ShortageRule shortage;

  ExpandedNetwork(Network request, CrispValues values, Runnable cancellationCheck) {
    this.request = request;
    this.values = values;
    places = request.places().size();
    periods = request.periodCount();
    Site[] overridden = overriddenSites();
    List<PlacePeriod> own =
        request.places().stream().map(site -> PlacePeriod.of(site, values)).toList();
    nodes = new PlacePeriod[overridden.length];
    for (int node = 0; node < nodes.length; node++) {
      if (node % NODES_PER_CHECK == 0) {
        cancellationCheck.run();
      }
      nodes[node] =
          overridden[node] == null
              ? own.get(place(node))
              : PlacePeriod.of(overridden[node], values);
    }
    lanes = new OpenLanes(request, values);
    shortage = ShortageRule.of(values.options(), roundingResidual());
  }

  /** The same lanes, with other supplies and demands at some nodes. */
  ExpandedNetwork(ExpandedNetwork original, Map<Integer, PlacePeriod> changed) {
    request = original.request;
    values = original.values;
    places = original.places;
    periods = original.periods;
    nodes = original.nodes.clone();
    changed.forEach((node, at) -> nodes[node] = at);
    lanes = original.lanes;
    shortage = ShortageRule.of(values.options(), roundingResidual());
  }

  /** Null where no row of amounts applies. */
  private Site[] overriddenSites() {
    Map<String, Integer> positions = new HashMap<>();
    request.periods().forEach(name -> positions.put(name, positions.size()));
    Site[] sites = new Site[Math.multiplyExact(places, periods)];
    for (Amounts row : request.amounts().stream().sorted(Amounts.BY_PRECEDENCE).toList()) {
      int place = request.indexOf(row.get(Amounts.PLACE));
      Integer named = positions.get(row.get(Amounts.PERIOD));
      int last = named == null ? periods - 1 : named;
      for (int period = named == null ? 0 : named; period <= last; period++) {
        int node = node(place, period);
        sites[node] =
            Objects.requireNonNullElse(sites[node], request.places().get(place)).overriddenBy(row);
      }
    }
    return sites;
  }

  private Rational roundingResidual() {
    if (Arrays.stream(nodes).anyMatch(node -> node.supply().most() == null)) {
      return Rational.ZERO;
    }
    return CrispValues.roundingResidual(
        Arrays.stream(nodes).map(node -> node.supply().limit()).toList(),
        Arrays.stream(nodes).map(PlacePeriod::required).toList());
  }

  Network request() {
    return request;
  }

  CrispValues values() {
    return values;
  }

  OpenLanes lanes() {
    return lanes;
  }

  ShortageRule shortage() {
    return shortage;
  }

  int size() {
    return nodes.length;
  }

  int places() {
    return places;
  }

  int periods() {
    return periods;
  }

  int node(int place, int period) {
    return period * places + place;
  }

  int place(int node) {
    return node % places;
  }

  PlacePeriod at(int node) {
    return nodes[node];
  }

  /** Whether a period follows the node's, to which it might carry stock. */
  boolean hasNext(int node) {
    return node + places < nodes.length;
  }

  /** What a node may carry on, which after the last period is nothing. */
  Bounds storage(int node) {
    return hasNext(node) ? nodes[node].storage() : Bounds.NOTHING;
  }

  /** The one product, if it has a name. */
  @Nullable String product() {
    return request.product(0);
  }

  /** The lane of a shipment, which must be open and arrive by the last period. */
  OpenLane laneOf(Shipment shipment) {
    OpenLane lane =
        lanes.find(
            PlanEntries.indexIn(request.names(), shipment.from()),
            PlanEntries.indexIn(request.names(), shipment.to()),
            shipment.mode());
    if (lane == null) {
      throw VerificationFailure.because("{} to {} is closed", shipment.from(), shipment.to());
    }
    require(
        lane.leadTime() < periods - PlanEntries.periodIn(request, shipment.period()),
        "{} to {} arrives after the last period",
        shipment.from(),
        shipment.to());
    return lane;
  }

  /** What is minimised for each unit on a lane: its own cost and the sender's handling. */
  Rational arcCost(OpenLane lane) {
    return values.signed(lane.rank().plus(nodes[lane.from()].handlingCost()));
  }

  String name(int node) {
    return request.names().get(place(node)) + inPeriod(node / places);
  }

  String name(OpenLane lane, int period) {
    return "%s to %s%s%s"
        .formatted(
            request.names().get(lane.from()),
            request.names().get(lane.to()),
            lane.mode() == null ? "" : " by " + lane.mode(),
            inPeriod(period));
  }

  private String inPeriod(int period) {
    return periods == 1 ? "" : " in " + request.period(period);
  }
}
