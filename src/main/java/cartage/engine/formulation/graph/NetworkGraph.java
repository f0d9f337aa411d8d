package cartage.engine.formulation.graph;

import cartage.engine.flow.Flow;
import cartage.engine.flow.Range;
import cartage.engine.formulation.Objectives;
import cartage.engine.formulation.graph.PlaceArcs.Carries;
import cartage.engine.formulation.graph.PlaceArcs.PlaceArc;
import cartage.engine.formulation.graph.PlaceArcs.SupplyOrDemand;
import cartage.engine.formulation.network.CrispNetwork;
import cartage.engine.formulation.network.CrispSite;
import cartage.engine.formulation.network.LaneFlow;
import cartage.engine.formulation.network.LaneTable;
import cartage.engine.formulation.network.Minimums;
import cartage.engine.formulation.network.NetworkFlows;
import cartage.engine.formulation.network.NetworkFormulation;
import cartage.engine.formulation.network.NetworkPlans;
import cartage.fuzzy.FuzzyNumber;
import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Period;
import cartage.problem.Place;
import cartage.problem.Rate;
import cartage.problem.Site;
import cartage.problem.SupplyLimit;
import cartage.problem.result.LaneName;
import cartage.problem.result.PlaceFlow;
import cartage.problem.result.Plan;
import cartage.problem.result.Shipment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A network as a graph. A lane has an arc in each period in which it can deliver. */
final class NetworkGraph extends RequestGraph {
  private final CrispNetwork network;
  private final Rational residual;

  /** The number of balance nodes, and so what a dispatch node lies above its own. */
  private final int size;

  /** Each node's first arc, and last the number of lanes. */
  private final int[] starts;

  /** By arc, the lane's number in the {@link LaneTable}. */
  private final int[] numbers;

  private final PlaceArcs places;
  private final FlowGraph graph;

  NetworkGraph(NetworkFormulation formulation, @Nullable Plan valid) {
    network = formulation.network();
    residual = formulation.residual();
    size = network.nodes().size();
    LaneTable table = network.lanes();
    places =
        new PlaceArcs(2 * size + 2, valid == null ? Rational.ZERO : network.requiredUnmet(valid));
    starts = new int[size + 1];
    for (int node = 0; node < size; node++) {
      starts[node + 1] = starts[node] + network.endOfLanes(node) - table.start(network.place(node));
      addPlace(node);
    }
    numbers = new int[starts[size]];
    int[] tails = new int[numbers.length];
    int[] heads = new int[numbers.length];
    for (int node = 0; node < size; node++) {
      for (int arc = starts[node]; arc < starts[node + 1]; arc++) {
        numbers[arc] = table.start(network.place(node)) + arc - starts[node];
        tails[arc] = size + node;
        heads[arc] = network.arrival(node, numbers[arc]);
      }
    }
    Map<Integer, Rational> lows = new HashMap<>();
    for (LaneFlow least : Minimums.of(network)) {
      lows.put(
          starts[least.node()] + least.lane() - table.start(network.place(least.node())),
          least.quantity());
    }
    graph =
        places.after(
            new FlowGraph(2 * size + 2, tails, heads, table.cost(), table.room(), lows), numbers);
  }

  private void addPlace(int node) {
    CrispSite site = network.nodes().get(node);
    Site given = site.given();
    SupplyLimit supply = given.get(Site.SUPPLY);
    if (supply != null) {
      places.addSupply(
          terminal(node, supply.amount(), site.supplyCost(), Rational.ZERO),
          new Range(Rational.ZERO, site.supply()),
          given.get(Site.SUPPLY_COST));
    }
    if (given.get(Site.DEMAND) != null) {
      places.addDemand(
          terminal(
              node,
              given.get(Site.DEMAND),
              site.price().negate(),
              site.isOptional() ? site.penalty() : null),
          new Range(site.demand().low(), site.demand().high()));
    }
    if (starts[node + 1] > starts[node]) {
      places.add(
          new PlaceArc(
              Carries.SENT,
              node,
              node,
              size + node,
              new Range(Rational.ZERO, site.capacity()),
              Rational.ZERO,
              null));
    }
    if (given.holdsStock() && node + network.places() < size) {
      places.add(
          new PlaceArc(
              Carries.STOCK,
              node,
              node,
              node + network.places(),
              new Range(Rational.ZERO, site.storage()),
              site.holdingCost(),
              given.get(Site.HOLDING_COST)));
    }
  }

  private SupplyOrDemand terminal(
      int node, @Nullable FuzzyNumber amount, Rational unitCost, @Nullable Rational idleCost) {
    return new SupplyOrDemand(
        place(node), period(node), node, places.all().size(), amount, unitCost, idleCost);
  }

  private Place place(int node) {
    return network.network().names().get(network.place(node));
  }

  private @Nullable Period period(int node) {
    return network.network().period(network.period(node));
  }

  private int sender(int lane) {
    return graph.tails()[lane] - size;
  }

  private @Nullable String mode(int lane) {
    return network.lanes().terms(numbers[lane]).get(Lane.MODE);
  }

  @Override
  public FlowGraph graph() {
    return graph;
  }

  @Override
  public PlaceArcs places() {
    return places;
  }

  @Override
  public LaneName name(int lane) {
    return new LaneName(
        place(sender(lane)), place(graph.heads()[lane]), mode(lane), period(sender(lane)));
  }

  @Override
  public FuzzyNumber givenCost(int lane) {
    LaneItem<?> terms = network.lanes().terms(numbers[lane]);
    if (terms instanceof Rate rate) {
      Site from = network.nodes().get(sender(lane)).given();
      Site to = network.nodes().get(graph.heads()[lane]).given();
      return rate.costAt(Objects.requireNonNull(network.network().distance().between(from, to)));
    }
    return Objects.requireNonNull(terms.get(Lane.COST));
  }

  @Override
  public Rational unitCost(int lane) {
    return Objectives.signed(
        graph.cost().get(lane).minus(network.nodes().get(sender(lane)).handlingCost()),
        network.options());
  }

  @Override
  public @Nullable FuzzyNumber handlingCost(int lane) {
    return network.nodes().get(sender(lane)).given().get(Site.HANDLING_COST);
  }

  /** A node's arcs are in order of their heads, so each period of arrival takes one search. */
  @Override
  public int arcOf(Shipment shipment) {
    int node =
        network.node(
            shipment.from().index(), shipment.period() == null ? 0 : shipment.period().index());
    int place = shipment.from().index();
    int shift = starts[node] - network.lanes().start(place);
    for (int offset = shipment.to().index(); offset < size; offset += network.places()) {
      int end = shift + network.lanes().endBefore(place, offset + 1);
      for (int arc = shift + network.lanes().endBefore(place, offset); arc < end; arc++) {
        if (Objects.equals(mode(arc), shipment.mode())) {
          return arc;
        }
      }
    }
    throw new IllegalArgumentException("There is no lane for " + LaneName.of(shipment));
  }

  @Override
  NodeFigures figures(Plan plan) {
    NodeFigures figures = new NodeFigures();
    plan.shipments()
        .forEach(
            shipment -> figures.add(Carries.SENT, sender(arcOf(shipment)), shipment.quantity()));
    for (PlaceFlow flow : plan.placeFlows()) {
      figures.add(Carries.DRAWN, network.node(flow), flow.drawn());
      figures.add(Carries.DELIVERED, network.node(flow), flow.delivered());
      figures.add(Carries.STOCK, network.node(flow), flow.stock());
    }
    return figures;
  }

  @Override
  Plan plan(List<Flow> lanes, NodeFigures figures) {
    Function<Carries, List<Rational>> byNode =
        kind -> IntStream.range(0, size).mapToObj(node -> figures.of(kind, node)).toList();
    List<LaneFlow> flows =
        lanes.stream()
            .map(flow -> new LaneFlow(sender(flow.lane()), numbers[flow.lane()], flow.quantity()))
            .toList();
    return NetworkPlans.of(
        network,
        new NetworkFlows(
            flows,
            byNode.apply(Carries.DRAWN),
            byNode.apply(Carries.DELIVERED),
            byNode.apply(Carries.STOCK)),
        residual);
  }
}
