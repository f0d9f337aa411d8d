package cartage.engine.analysis.range;

import cartage.engine.certificate.NetworkOptimum;
import cartage.engine.formulation.network.CrispNetwork;
import cartage.engine.formulation.network.CrispSite;
import cartage.engine.formulation.network.MovableAmount;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Interval;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Field;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.NetworkItem;
import cartage.problem.Options;
import cartage.problem.Site;
import cartage.problem.result.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A network at one level, with each cost at one end of its cut. A scenario is a list of deviations,
 * one for each {@link MovableAmount}.
 *
 * @param any with the supplies at their high ends, and each demand free within its cut
 */
record NetworkScenarios(CrispNetwork any, List<MovableAmount> amounts, List<Rational> widths) {
  static NetworkScenarios of(
      CrispNetwork model,
      Rational alpha,
      Function<Interval, Rational> end,
      Runnable cancellationCheck) {
    Network network = model.network();
    UnaryOperator<FuzzyNumber> atEnd = cost -> Trapezoid.crisp(end.apply(cost.cut(alpha)));
    Network priced =
        network.toBuilder()
            .places(withCosts(network.places(), atEnd))
            .amounts(withCosts(network.amounts(), atEnd))
            .lanes(withCosts(network.lanes(), atEnd))
            .rates(withCosts(network.rates(), atEnd))
            .build();
    Options options =
        Options.builder()
            .quantities(Options.Quantities.POSSIBLE)
            .alpha(alpha)
            .shortage(Options.Shortage.FAIL)
            .wholeUnits(model.options().wholeUnits())
            .build();
    CrispNetwork any = new CrispNetwork(priced, options, cancellationCheck);
    List<MovableAmount> amounts = MovableAmount.of(any);
    return new NetworkScenarios(any, amounts, amounts.stream().map(MovableAmount::width).toList());
  }

  private static <S extends NetworkItem<S>> List<S> withCosts(
      List<S> items, UnaryOperator<FuzzyNumber> change) {
    List<Field<FuzzyNumber>> costs = costFields(items);
    List<S> changed = new ArrayList<>(items);
    for (Field<FuzzyNumber> field : costs) {
      changed.replaceAll(
          item -> {
            FuzzyNumber cost = item.get(field);
            return cost == null || cost.isCrisp() ? item : item.with(field, change.apply(cost));
          });
    }
    return changed;
  }

  /**
   * Every field that can be fuzzy is a cost, but for the demand: a supply has a type of its own.
   */
  @SuppressWarnings("unchecked") // The filter checks the type.
  private static List<Field<FuzzyNumber>> costFields(List<? extends NetworkItem<?>> items) {
    return items.stream()
        .limit(1)
        .flatMap(item -> item.fields().stream())
        .filter(field -> field.type() == FuzzyNumber.class && field != Site.DEMAND)
        .map(field -> (Field<FuzzyNumber>) field)
        .toList();
  }

  List<Rational> easiest() {
    return Collections.nCopies(amounts.size(), Rational.ZERO);
  }

  /**
   * Each supply has its least deviation, and each demand is free between its least and its most.
   */
  CrispNetwork between(List<Rational> least, List<Rational> most) {
    List<CrispSite> nodes = new ArrayList<>(any.nodes());
    for (int k = 0; k < amounts.size(); k++) {
      int node = amounts.get(k).node();
      CrispSite site = nodes.get(node);
      Rational low = site.demand().low();
      nodes.set(
          node,
          amounts.get(k).isSupply()
              ? site.withSupply(Objects.requireNonNull(site.supply()).minus(least.get(k)))
              : site.withDemand(new Interval(low.plus(least.get(k)), low.plus(most.get(k)))));
    }
    return any.withNodes(nodes);
  }

  /** The scenario with the high supplies whose demands are what a plan delivers. */
  List<Rational> servedBy(Plan plan) {
    Map<Integer, Rational> delivered = new HashMap<>();
    plan.placeFlows().forEach(flow -> delivered.put(any.node(flow), flow.delivered()));
    return amounts.stream()
        .map(
            amount ->
                amount.isSupply()
                    ? Rational.ZERO
                    : delivered
                        .getOrDefault(amount.node(), Rational.ZERO)
                        .minus(any.nodes().get(amount.node()).demand().low())
                        .max(Rational.ZERO))
        .toList();
  }

  /** What a further unit of each deviation costs at least, by the potentials of a scenario. */
  List<Rational> slopes(NetworkOptimum optimum) {
    return amounts.stream()
        .map(
            amount -> {
              Rational potential = optimum.balance().get(amount.node());
              return amount.isSupply()
                  ? potential.minus(any.nodes().get(amount.node()).supplyCost()).max(Rational.ZERO)
                  : potential;
            })
        .toList();
  }

  /**
   * Whether the request alone shows that more deviation never costs less. Less supply never does.
   * More demand can, over a negative cost or by taking goods that a minimum would send further.
   */
  boolean isPlainlyRising() {
    Network network = any.network();
    return amounts.stream().allMatch(MovableAmount::isSupply)
        || (Stream.of(network.places(), network.amounts(), network.lanes(), network.rates())
                .noneMatch(NetworkScenarios::hasNegativeCost)
            && !network.uses(Lane.MINIMUM));
  }

  private static boolean hasNegativeCost(List<? extends NetworkItem<?>> items) {
    return costFields(items).stream()
        .flatMap(field -> items.stream().map(item -> item.get(field)))
        .anyMatch(cost -> cost != null && cost.outline().d().signum() < 0);
  }
}
