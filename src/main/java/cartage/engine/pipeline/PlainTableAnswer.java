package cartage.engine.pipeline;

import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.LaneIndex;
import cartage.problem.Network;
import cartage.problem.Place;
import cartage.problem.PlainTable;
import cartage.problem.result.Answer;
import cartage.problem.result.Balances;
import cartage.problem.result.BestBound;
import cartage.problem.result.Bottleneck;
import cartage.problem.result.CostBreakdown;
import cartage.problem.result.CostRange;
import cartage.problem.result.Costs;
import cartage.problem.result.Finding;
import cartage.problem.result.Hedge;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.LaneName;
import cartage.problem.result.OverBudget;
import cartage.problem.result.PlaceFlow;
import cartage.problem.result.PlacePrices;
import cartage.problem.result.Plan;
import cartage.problem.result.Prices;
import cartage.problem.result.Satisfaction;
import cartage.problem.result.Sensitivity;
import cartage.problem.result.Shipment;
import cartage.problem.result.StrandedSupply;
import cartage.problem.result.Violation;
import cartage.problem.result.Violations;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the answer for a {@link PlainTable} into the terms of the network that it was made from. */
public final class PlainTableAnswer {
  private final PlainTable plain;
  private final Network network;
  private final LaneIndex lanes;
  private final @Nullable String product;

  private PlainTableAnswer(PlainTable plain) {
    this.plain = plain;
    this.network = plain.network();
    this.lanes = new LaneIndex(network);
    this.product = network.product(0);
  }

  /** Every figure stays as it is. */
  public static Answer inNetwork(PlainTable plain, Answer answer) {
    PlainTableAnswer terms = new PlainTableAnswer(plain);
    Answer renamed =
        new Answer(
            answer.outcome(),
            answer.plan() == null ? null : terms.plan(answer.plan()),
            answer.optimalCost(),
            answer.gap(),
            null,
            answer.findings().stream().map(terms::finding).toList(),
            answer.warnings());
    return answer.prices() == null ? renamed : renamed.with(terms.prices(answer.prices()));
  }

  private Place source(Place row) {
    return network.names().get(plain.sources().get(row.index()));
  }

  private Place destination(Place column) {
    return network.names().get(plain.destinations().get(column.index()));
  }

  /** A table has at most one lane between two places. */
  private @Nullable String mode(Place from, Place to) {
    List<Lane> between = lanes.between(from.index(), to.index());
    return between.isEmpty() ? null : between.get(0).get(Lane.MODE);
  }

  private Plan plan(Plan plan) {
    List<Shipment> shipments = plan.shipments().stream().map(this::shipment).toList();
    Balances old = plan.balances();
    Balances balances =
        new Balances(
            renamed(old.unusedSupply(), this::source),
            renamed(old.unmetDemand(), this::destination),
            renamed(old.extraSupply(), this::source),
            renamed(old.extraDelivery(), this::destination));
    Costs costs = plan.costs();
    CostBreakdown kinds =
        new CostBreakdown(
            costs.total(), Rational.ZERO, Rational.ZERO, Rational.ZERO, Rational.ZERO);
    return new Plan(
        shipments,
        new Costs(
            costs.total(), costs.fuzzyTotal(), costs.fullyFuzzy(), costs.penalty(), kinds, null),
        balances,
        placeFlows(shipments, balances));
  }

  private Shipment shipment(Shipment shipment) {
    Place from = source(shipment.from());
    Place to = destination(shipment.to());
    return new Shipment(
        from,
        to,
        shipment.quantity(),
        shipment.unitCost(),
        shipment.fuzzyQuantity(),
        null,
        mode(from, to),
        product,
        network.period(0),
        network
            .distance()
            .between(network.places().get(from.index()), network.places().get(to.index())));
  }

  private static Map<Place, Rational> renamed(
      Map<Place, Rational> amounts, UnaryOperator<Place> rename) {
    Map<Place, Rational> renamed = new LinkedHashMap<>();
    amounts.forEach((place, amount) -> renamed.put(rename.apply(place), amount));
    return renamed;
  }

  private List<PlaceFlow> placeFlows(List<Shipment> shipments, Balances balances) {
    Map<Place, Rational> drawn = new HashMap<>();
    Map<Place, Rational> delivered = new HashMap<>();
    for (Shipment shipment : shipments) {
      drawn.merge(shipment.from(), shipment.quantity(), Rational::plus);
      delivered.merge(shipment.to(), shipment.quantity(), Rational::plus);
    }
    Map<Place, Rational> unused = balances.unusedSupply();
    Map<Place, Rational> unmet = balances.unmetDemand();
    return network.names().stream()
        .filter(
            place ->
                Stream.of(drawn, delivered, unused, unmet)
                    .anyMatch(amounts -> amounts.containsKey(place)))
        .map(
            place ->
                new PlaceFlow(
                    place,
                    product,
                    network.period(0),
                    drawn.getOrDefault(place, Rational.ZERO),
                    delivered.getOrDefault(place, Rational.ZERO),
                    Rational.ZERO,
                    unused.getOrDefault(place, Rational.ZERO),
                    unmet.getOrDefault(place, Rational.ZERO)))
        .toList();
  }

  /** A unit is worth −u at a source and v at a destination. */
  private PlacePrices prices(Prices prices) {
    Rational[] places = new Rational[network.places().size()];
    for (int row = 0; row < prices.sources().size(); row++) {
      places[plain.sources().get(row)] = prices.sources().get(row).negate();
    }
    for (int column = 0; column < prices.destinations().size(); column++) {
      places[plain.destinations().get(column)] = prices.destinations().get(column);
    }
    return new PlacePrices(List.of(places));
  }

  /** A kind that is not named here might hold the table's positions, so it is an error. */
  private Finding finding(Finding finding) {
    if (finding instanceof Infeasibility cut) {
      return new Infeasibility(
          cut.destinations().stream().map(this::destination).toList(),
          cut.demand(),
          cut.reachableSupply(),
          cut.message());
    }
    if (finding instanceof StrandedSupply cut) {
      return new StrandedSupply(
          cut.sources().stream().map(this::source).toList(),
          cut.supply(),
          cut.reachableDemand(),
          cut.message());
    }
    if (finding instanceof Violations all) {
      return new Violations(all.broken().stream().map(this::violation).toList());
    }
    if (finding instanceof Sensitivity all) {
      return sensitivity(all);
    }
    if (finding instanceof Hedge hedge) {
      List<Hedge.Exposure> lanes =
          hedge.worstCase().stream()
              .map(each -> new Hedge.Exposure(lane(each.lane()), each.share(), each.extraCost()))
              .toList();
      return new Hedge(
          hedge.gamma(),
          hedge.hedgedCost(),
          lanes,
          hedge.price(),
          hedge.unhedgedTotal(),
          hedge.unhedgedWorst());
    }
    if (finding instanceof Bottleneck
        || finding instanceof CostRange
        || finding instanceof Satisfaction
        || finding instanceof OverBudget
        || finding instanceof BestBound) {
      return finding;
    }
    throw new IllegalStateException(
        "A network has no form for " + finding.getClass().getSimpleName());
  }

  private LaneName lane(LaneName lane) {
    Place from = source(lane.from());
    Place to = destination(lane.to());
    return new LaneName(from, to, mode(from, to), network.period(0));
  }

  private Sensitivity sensitivity(Sensitivity all) {
    return new Sensitivity(
        all.unique(),
        all.lanes().stream()
            .map(
                each ->
                    new Sensitivity.LaneRange(
                        lane(each.lane()), each.unitCost(), each.low(), each.high()))
            .toList(),
        marginals(all.sources(), this::source),
        marginals(all.destinations(), this::destination));
  }

  private List<Sensitivity.Marginal> marginals(
      List<Sensitivity.Marginal> all, UnaryOperator<Place> rename) {
    return all.stream()
        .map(
            each ->
                new Sensitivity.Marginal(
                    rename.apply(each.place()),
                    network.period(0),
                    each.marginalCost(),
                    each.holdsFor()))
        .toList();
  }

  private Violation violation(Violation broken) {
    Place from = broken.from() == null ? null : source(broken.from());
    Place to = broken.to() == null ? null : destination(broken.to());
    return new Violation(
        broken.code(),
        from,
        to,
        broken.quantity(),
        broken.limit(),
        broken.message(),
        from == null || to == null ? null : mode(from, to),
        network.period(0));
  }
}
