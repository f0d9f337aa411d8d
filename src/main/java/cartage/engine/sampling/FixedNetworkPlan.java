package cartage.engine.sampling;

import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Instance;
import cartage.problem.Lane;
import cartage.problem.LaneIndex;
import cartage.problem.Network;
import cartage.problem.Place;
import cartage.problem.Site;
import cartage.problem.SiteAmounts;
import cartage.problem.SupplyLimit;
import cartage.problem.change.Baseline;
import cartage.problem.result.PlaceFlow;
import cartage.problem.result.Plan;
import cartage.problem.result.Shipment;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A network's shipments, stock and open places, whatever the costs and amounts turn out to be.
 *
 * <p>With those fixed, each place must give the network drawn − delivered in each period, and can
 * if that is at most supply − demand. Demand that has a price is a chance to sell, and counts as
 * none.
 */
final class FixedNetworkPlan implements FixedPlan {
  /** A place, a product and a period, by their positions. */
  private record PlaceScope(int place, int product, int period) {
    Site in(SiteAmounts amounts) {
      return amounts.at(place, product, period);
    }
  }

  private final Map<@Nullable String, Integer> products = new HashMap<>();
  private final Plan plan;
  private final List<Place> open;
  private final boolean expands;

  /** Drawn − delivered, wherever the supply or the demand is fuzzy. */
  private final Map<PlaceScope, Rational> exposed = new HashMap<>();

  private final boolean leavesCrispDemandUnmet;

  FixedNetworkPlan(Network base, Plan plan, List<Place> open, boolean expands) {
    this.plan = plan;
    this.open = open;
    this.expands = expands;
    base.products().forEach(name -> products.put(name, products.size()));
    SiteAmounts amounts = new SiteAmounts(base);
    for (int place = 0; place < base.places().size(); place++) {
      for (int product = 0; product < base.productCount(); product++) {
        for (int period = 0; period < base.periodCount(); period++) {
          PlaceScope node = new PlaceScope(place, product, period);
          if (isUncertain(node.in(amounts))) {
            exposed.put(node, Rational.ZERO);
          }
        }
      }
    }
    for (PlaceFlow flow : plan.placeFlows()) {
      exposed.computeIfPresent(
          nodeOf(flow), (node, net) -> net.plus(flow.drawn()).minus(flow.delivered()));
    }
    leavesCrispDemandUnmet =
        plan.placeFlows().stream()
            .filter(flow -> !flow.unmetDemand().isZero())
            .map(this::nodeOf)
            .anyMatch(
                node -> !exposed.containsKey(node) && node.in(amounts).get(Site.PRICE) == null);
  }

  private PlaceScope nodeOf(PlaceFlow flow) {
    return new PlaceScope(
        flow.place().index(),
        products.getOrDefault(flow.product(), 0),
        flow.period() == null ? 0 : flow.period().index());
  }

  private boolean isUncertain(Site site) {
    FuzzyNumber supply = supply(site);
    return supply != null && !(supply.isCrisp() && demand(site).isCrisp());
  }

  /** Null if it has no limit. */
  private @Nullable FuzzyNumber supply(Site site) {
    SupplyLimit limit = site.get(Site.SUPPLY);
    if (limit == null) {
      return Trapezoid.ZERO;
    }
    return expands ? null : limit.amount();
  }

  private static FuzzyNumber demand(Site site) {
    return orZero(site.get(Site.PRICE) == null ? site.get(Site.DEMAND) : null);
  }

  @Override
  public void charges(Instance instance, BiConsumer<FuzzyNumber, Rational> payer) {
    Network network = (Network) instance;
    LaneIndex lanes = new LaneIndex(network);
    Set<Baseline.Route> used = new HashSet<>();
    for (Shipment shipment : plan.shipments()) {
      Lane lane =
          Objects.requireNonNull(
              lanes.find(shipment.from().index(), shipment.to().index(), shipment.mode()));
      Site sender = network.places().get(shipment.from().index());
      payer.accept(orZero(lane.costOf(shipment.product())), shipment.quantity());
      payer.accept(orZero(sender.get(Site.HANDLING_COST)), shipment.quantity());
      if (used.add(Baseline.Route.of(shipment))) {
        payer.accept(
            orZero(lane.get(Lane.FIXED_COST)),
            Rational.of(Objects.requireNonNullElse(shipment.loads(), 1L)));
      }
    }
    SiteAmounts amounts = new SiteAmounts(network);
    for (PlaceFlow flow : plan.placeFlows()) {
      Site site = nodeOf(flow).in(amounts);
      payer.accept(orZero(site.get(Site.SUPPLY_COST)), flow.drawn());
      payer.accept(orZero(site.get(Site.HOLDING_COST)), flow.stock());
    }
    for (Place place : open) {
      payer.accept(orZero(network.places().get(place.index()).get(Site.FIXED_COST)), Rational.ONE);
    }
  }

  @Override
  public boolean holds(Instance draw) {
    SiteAmounts amounts = new SiteAmounts((Network) draw);
    return !leavesCrispDemandUnmet
        && exposed.entrySet().stream()
            .noneMatch(node -> node.getValue().isAbove(spare(node.getKey().in(amounts))));
  }

  private Rational spare(Site drawn) {
    return Objects.requireNonNull(supply(drawn)).outline().a().minus(demand(drawn).outline().a());
  }

  private static FuzzyNumber orZero(@Nullable FuzzyNumber value) {
    return value == null ? Trapezoid.ZERO : value;
  }
}
