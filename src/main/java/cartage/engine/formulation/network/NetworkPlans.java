package cartage.engine.formulation.network;

import cartage.engine.formulation.Objectives;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.FuzzyTotal;
import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Network;
import cartage.problem.Place;
import cartage.problem.Rate;
import cartage.problem.Site;
import cartage.problem.SupplyLimit;
import cartage.problem.change.Baseline;
import cartage.problem.result.Balances;
import cartage.problem.result.CostBreakdown;
import cartage.problem.result.Costs;
import cartage.problem.result.PlaceFlow;
import cartage.problem.result.Plan;
import cartage.problem.result.Shipment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts what moves through a network into the request's terms, and costs it. */
public final class NetworkPlans {
  /** A sum of cost × quantity, ranked and fuzzy. */
  private final class CostTotal {
    private Rational ranked = Rational.ZERO;

    void add(@Nullable FuzzyNumber cost, Rational rank, Rational quantity) {
      if (cost != null && !quantity.isZero()) {
        ranked = ranked.plus(rank.times(quantity));
        fuzzy = fuzzy.plus(cost, quantity);
      }
    }
  }

  private final CrispNetwork crisp;
  private final Network network;
  private final CostTotal transport = new CostTotal();
  private final CostTotal supply = new CostTotal();
  private final CostTotal handling = new CostTotal();
  private final CostTotal holding = new CostTotal();
  private FuzzyTotal fuzzy = FuzzyTotal.ZERO;
  private @Nullable Rational penalty;
  private @Nullable Rational revenue;

  private NetworkPlans(CrispNetwork crisp) {
    this.crisp = crisp;
    this.network = crisp.network();
  }

  /** The residual is the most that may be left over or unmet without being reported. */
  public static Plan of(CrispNetwork crisp, NetworkFlows flows, Rational residual) {
    return of(crisp, flows, residual, () -> {});
  }

  /** The same, with a check that is run now and then, and may throw to stop it. */
  public static Plan of(
      CrispNetwork crisp, NetworkFlows flows, Rational residual, Runnable cancellationCheck) {
    return new NetworkPlans(crisp).plan(flows, residual, cancellationCheck);
  }

  private Plan plan(NetworkFlows flows, Rational residual, Runnable cancellationCheck) {
    List<Shipment> shipments = new ArrayList<>(flows.lanes().size());
    for (LaneFlow flow : flows.lanes()) {
      if (shipments.size() % LaneTable.WORK_BETWEEN_CHECKS == 0) {
        cancellationCheck.run();
      }
      shipments.add(ship(flow));
    }
    shipments.sort(Comparator.comparing(Baseline.Route::of, Baseline.Route.PLAN_ORDER));
    cancellationCheck.run();
    List<PlaceFlow> placeFlows = new ArrayList<>();
    for (int node = 0; node < crisp.nodes().size(); node++) {
      PlaceFlow flow = atNode(node, flows);
      if (!(flow.drawn().isZero()
          && flow.delivered().isZero()
          && flow.stock().isZero()
          && flow.unusedSupply().isZero()
          && flow.unmetDemand().isZero())) {
        placeFlows.add(flow);
      }
    }
    CostBreakdown kinds =
        new CostBreakdown(
            transport.ranked, supply.ranked, handling.ranked, holding.ranked, Rational.ZERO);
    return new Plan(
        shipments,
        new Costs(kinds.total(), fuzzy, null, penalty, kinds, revenue),
        new Balances(
            byPlace(placeFlows, PlaceFlow::unusedSupply, residual),
            byPlace(placeFlows, PlaceFlow::unmetDemand, residual),
            Map.of(),
            Map.of()),
        placeFlows);
  }

  /** A shipment by itself, not counted in any plan. */
  static Shipment shipment(CrispNetwork crisp, LaneFlow flow) {
    return new NetworkPlans(crisp).ship(flow);
  }

  private Shipment ship(LaneFlow flow) {
    int from = crisp.place(flow.node());
    int to = crisp.place(crisp.lanes().offset(flow.lane()));
    LaneItem<?> terms = crisp.lanes().terms(flow.lane());
    Rational distance =
        network.distance().between(network.places().get(from), network.places().get(to));
    FuzzyNumber cost =
        terms instanceof Rate rate
            ? rate.costAt(Objects.requireNonNull(distance))
            : Objects.requireNonNull(terms.get(Lane.COST));
    CrispSite sender = crisp.nodes().get(flow.node());
    Rational unitCost =
        Objectives.signed(
            crisp.lanes().cost().get(flow.lane()).minus(sender.handlingCost()), crisp.options());
    transport.add(cost, unitCost, flow.quantity());
    handling.add(sender.given().get(Site.HANDLING_COST), sender.handlingCost(), flow.quantity());
    return new Shipment(
        network.names().get(from),
        network.names().get(to),
        flow.quantity(),
        unitCost,
        null,
        null,
        terms.get(Lane.MODE),
        network.product(0),
        network.period(crisp.period(flow.node())),
        distance);
  }

  private PlaceFlow atNode(int node, NetworkFlows flows) {
    CrispSite site = crisp.nodes().get(node);
    Site given = site.given();
    Rational drawn = flows.drawn().get(node);
    Rational delivered = flows.delivered().get(node);
    Rational unmet = site.demand().low().minus(delivered).max(Rational.ZERO);
    supply.add(given.get(Site.SUPPLY_COST), site.supplyCost(), drawn);
    holding.add(given.get(Site.HOLDING_COST), site.holdingCost(), flows.stock().get(node));
    if (given.get(Site.PRICE) != null) {
      revenue = site.price().times(delivered).plus(revenue == null ? Rational.ZERO : revenue);
    }
    if (given.get(Site.SHORTAGE_PENALTY) != null) {
      penalty = site.penalty().times(unmet).plus(penalty == null ? Rational.ZERO : penalty);
    }
    SupplyLimit limit = given.get(Site.SUPPLY);
    lowerHeight(limit == null ? null : limit.amount());
    lowerHeight(given.get(Site.DEMAND));
    Rational most = site.supply();
    return new PlaceFlow(
        network.names().get(crisp.place(node)),
        network.product(0),
        network.period(crisp.period(node)),
        drawn,
        delivered,
        flows.stock().get(node),
        most == null ? Rational.ZERO : most.minus(drawn),
        unmet);
  }

  private void lowerHeight(@Nullable FuzzyNumber amount) {
    fuzzy = amount == null ? fuzzy : fuzzy.atMostAsHighAs(amount.height());
  }

  private static Map<Place, Rational> byPlace(
      List<PlaceFlow> flows, Function<PlaceFlow, Rational> figure, Rational residual) {
    Map<Place, Rational> sums = new TreeMap<>(Comparator.comparingInt(Place::index));
    for (PlaceFlow flow : flows) {
      if (figure.apply(flow).signum() > 0) {
        sums.merge(flow.place(), figure.apply(flow), Rational::plus);
      }
    }
    return Rational.sum(sums.values()).isAbove(residual) ? new LinkedHashMap<>(sums) : Map.of();
  }
}
