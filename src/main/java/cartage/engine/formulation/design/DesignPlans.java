package cartage.engine.formulation.design;

import cartage.engine.formulation.network.CrispNetwork;
import cartage.engine.formulation.network.NetworkPlans;
import cartage.fuzzy.FuzzyTotal;
import cartage.fuzzy.Ranking;
import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.Place;
import cartage.problem.change.Baseline;
import cartage.problem.result.Balances;
import cartage.problem.result.CostBreakdown;
import cartage.problem.result.Costs;
import cartage.problem.result.Finding;
import cartage.problem.result.OpenPlaces;
import cartage.problem.result.Plan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the products' plans into one, with the fixed costs. */
public final class DesignPlans {
  private DesignPlans() {}

  public static Plan of(DesignSolution solution) {
    Design design = solution.design();
    List<Plan> parts = new ArrayList<>();
    for (CrispNetwork product : design.products()) {
      parts.add(NetworkPlans.of(product, solution.flows().get(parts.size()), product.residual()));
    }
    Map<Baseline.Route, Long> loads = new HashMap<>();
    solution
        .carried()
        .forEach(
            (position, quantity) -> {
              SharedLane lane = design.lanes().get(position);
              if (lane.terms().loadSize() != null) {
                loads.put(
                    new Baseline.Route(
                        design.place(lane.node()),
                        design.place(lane.arrival()),
                        0,
                        lane.terms().given().get(Lane.MODE),
                        design.products().get(0).period(lane.node())),
                    lane.terms().charges(quantity));
              }
            });
    return withLoads(joined(parts, solution.charges(), design.ranking()), loads::get);
  }

  /** The plan with each shipment's loads. The function gives null for a lane with no load size. */
  public static Plan withLoads(Plan plan, Function<Baseline.Route, @Nullable Long> loads) {
    return new Plan(
        plan.shipments().stream()
            .map(shipment -> shipment.withLoads(loads.apply(Baseline.Route.of(shipment))))
            .toList(),
        plan.costs(),
        plan.balances(),
        plan.placeFlows());
  }

  /** The parts are in the order of the products, which the stable sort keeps within a lane. */
  public static Plan joined(List<Plan> parts, List<FixedCharge> charges, Ranking ranking) {
    return new Plan(
        parts.stream()
            .flatMap(part -> part.shipments().stream())
            .sorted(Comparator.comparing(Baseline.Route::of, Baseline.Route.PLAN_ORDER))
            .toList(),
        costs(parts.stream().map(Plan::costs).toList(), charges, ranking),
        new Balances(
            summed(parts, Balances::unusedSupply),
            summed(parts, Balances::unmetDemand),
            Map.of(),
            Map.of()),
        parts.stream().flatMap(part -> part.placeFlows().stream()).toList());
  }

  private static Costs costs(List<Costs> parts, List<FixedCharge> charges, Ranking ranking) {
    FuzzyTotal fuzzy =
        parts.stream().map(Costs::fuzzyTotal).reduce(FuzzyTotal.ZERO, FuzzyTotal::plus);
    Rational fixed = Rational.ZERO;
    for (FixedCharge charge : charges) {
      fixed = fixed.plus(ranking.rank(charge.cost()).times(charge.times()));
      fuzzy = fuzzy.plus(charge.cost(), Rational.of(charge.times()));
    }
    CostBreakdown kinds =
        new CostBreakdown(
            kind(parts, CostBreakdown::transport),
            kind(parts, CostBreakdown::supply),
            kind(parts, CostBreakdown::handling),
            kind(parts, CostBreakdown::holding),
            fixed);
    return new Costs(
        kinds.total(),
        fuzzy,
        null,
        ifAny(parts, Costs::penalty),
        kinds,
        ifAny(parts, Costs::revenue));
  }

  private static Rational kind(List<Costs> parts, Function<CostBreakdown, Rational> kind) {
    return Rational.sum(
        parts.stream().map(part -> kind.apply(Objects.requireNonNull(part.breakdown()))).toList());
  }

  private static @Nullable Rational ifAny(
      List<Costs> parts, Function<Costs, @Nullable Rational> figure) {
    return parts.stream()
        .flatMap(part -> Stream.ofNullable(figure.apply(part)))
        .reduce(Rational::plus)
        .orElse(null);
  }

  private static Map<Place, Rational> summed(
      List<Plan> parts, Function<Balances, Map<Place, Rational>> kind) {
    Map<Place, Rational> sums = new TreeMap<>(Comparator.comparingInt(Place::index));
    parts.forEach(
        part ->
            kind.apply(part.balances())
                .forEach((place, amount) -> sums.merge(place, amount, Rational::plus)));
    return new LinkedHashMap<>(sums);
  }

  /** Empty for a network that has no place to open or close. */
  public static List<Finding> openPlaces(Network network, SiteChoices sites, BitSet open) {
    return sites.hasAny()
        ? List.of(new OpenPlaces(open.stream().mapToObj(network.names()::get).toList()))
        : List.of();
  }
}
