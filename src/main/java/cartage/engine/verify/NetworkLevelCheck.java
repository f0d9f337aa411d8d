package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.require;
import static cartage.engine.verify.VerificationFailure.requireEqual;
import static cartage.engine.verify.VerificationFailure.requirePresent;

import cartage.engine.certificate.Certificate;
import cartage.engine.certificate.NetworkCut;
import cartage.engine.certificate.NetworkRangeCertificate;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Interval;
import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Network;
import cartage.problem.Rate;
import cartage.problem.Site;
import cartage.problem.SupplyLimit;
import cartage.problem.result.Answer;
import cartage.problem.result.CostRange;
import cartage.problem.result.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a network's cost range at one level. Each scenario is verified as a network of its own.
 */
final class NetworkLevelCheck {
  /** A node's supply or demand, whose cut has some width. */
  private record Movable(int node, boolean isSupply, Interval cut) {
    Rational width() {
      return cut.high().minus(cut.low());
    }
  }

  private final Rational alpha;
  private final Rational best;
  private final Runnable cancellationCheck;

  /** At the high costs. */
  private final ExpandedNetwork network;

  private final List<Movable> amounts = new ArrayList<>();
  private final List<Rational> widths;
  private final DeviationPolytope polytope;

  /** The hardest scenario if it was served, and the others too if they are few enough to matter. */
  private final Set<List<Rational>> served = new HashSet<>();

  private boolean risesFromEasiest;
  private @Nullable Rational worst;

  NetworkLevelCheck(
      ExpandedNetwork atHighCosts, Rational alpha, Rational best, Runnable cancellationCheck) {
    this.network = atHighCosts;
    this.alpha = alpha;
    this.best = best;
    this.cancellationCheck = cancellationCheck;
    for (int node = 0; node < network.size(); node++) {
      SupplyLimit limit = network.at(node).site().get(Site.SUPPLY);
      FuzzyNumber supply = limit == null ? null : limit.amount();
      if (supply != null) {
        amounts.add(new Movable(node, true, network.values().supply(supply)));
      }
    }
    for (int node = 0; node < network.size(); node++) {
      Bounds demand = network.at(node).demand();
      amounts.add(new Movable(node, false, new Interval(demand.least(), demand.limit())));
    }
    amounts.removeIf(amount -> amount.width().isZero());
    widths = amounts.stream().map(Movable::width).toList();
    polytope = new DeviationPolytope(widths, cancellationCheck);
  }

  /** Confirms the answer to a derived network, which must have been solved to the end. */
  static NetworkCheck confirm(
      ExpandedNetwork derived,
      Answer answer,
      List<Certificate> evidence,
      Runnable cancellationCheck) {
    require(answer.outcome() != Outcome.FEASIBLE, "a scenario is not solved to the end");
    return NetworkCheck.confirming(derived, answer, evidence, cancellationCheck);
  }

  void confirm(NetworkRangeCertificate.Deviated scenario) {
    List<Rational> least = scenario.least();
    NetworkCheck check =
        confirm(
            scenario(least, scenario.most()),
            scenario.answer(),
            scenario.evidence(),
            cancellationCheck);
    boolean few = amounts.size() <= GreedyOrders.MAX_AMOUNTS;
    if (scenario.answer().outcome() == Outcome.INFEASIBLE) {
      if (few) {
        learn(check.cut(), least, scenario.most());
      }
      return;
    }
    require(least.equals(scenario.most()), "an optimum is not that of one scenario");
    Rational cost = requirePresent("optimum of a scenario", scenario.answer().optimalCost());
    worst = worst == null ? cost : worst.max(cost);
    if (few || least.equals(widths)) {
      served.add(List.copyOf(least));
    }
    if (least.stream().allMatch(Rational::isZero)) {
      List<Rational> potentials = check.optimum().balance();
      risesFromEasiest |=
          amounts.stream()
              .allMatch(amount -> amount.isSupply() || potentials.get(amount.node()).signum() >= 0);
    }
  }

  private ExpandedNetwork scenario(List<Rational> least, List<Rational> most) {
    require(
        least.size() == amounts.size() && most.size() == amounts.size(),
        "the number of deviations is not {}",
        amounts.size());
    Map<Integer, PlacePeriod> changed = new HashMap<>();
    for (int k = 0; k < amounts.size(); k++) {
      Movable amount = amounts.get(k);
      require(
          least.get(k).signum() >= 0
              && new Bounds(least.get(k), amount.width()).contains(most.get(k)),
          "a scenario lies outside the cuts");
      PlacePeriod at = changed.getOrDefault(amount.node(), network.at(amount.node()));
      Interval cut = amount.cut();
      changed.put(
          amount.node(),
          amount.isSupply()
              ? at.withAmounts(Bounds.upTo(cut.high().minus(least.get(k))), at.demand())
              : at.withAmounts(
                  at.supply(),
                  new Bounds(cut.low().plus(least.get(k)), cut.low().plus(most.get(k)))));
    }
    return new ExpandedNetwork(network, changed);
  }

  /**
   * A starved cut's excess grows with the deviation on the supplies inside it, and on the demands
   * unless it is firm. A stranded cut's grows with the relief on the demands inside it.
   */
  private void learn(NetworkCheck.ProvedCut cut, List<Rational> least, List<Rational> most) {
    NetworkCut nodes = cut.nodes();
    int set = 0;
    Rational room = cut.condition().excess().negate();
    for (int k = 0; k < amounts.size(); k++) {
      Movable amount = amounts.get(k);
      boolean matters = nodes.starved() ? amount.isSupply() || !nodes.firm() : !amount.isSupply();
      if (matters && nodes.balance().get(amount.node())) {
        set += 1 << k;
        room = room.plus(nodes.starved() ? least.get(k) : widths.get(k).minus(most.get(k)));
      }
    }
    polytope.limit(nodes.starved(), set, room);
  }

  /**
   * Confirms the level's figures. The optimal cost is convex in the deviations, so {@code worst} is
   * exact if every vertex of the scenarios was solved. It is supermodular too, so it rises with
   * every deviation everywhere if it does in the easiest scenario.
   */
  void conclude(CostRange.Level level) {
    requireEqual(
        "the range",
        level,
        new CostRange.Level(
            alpha, best, requirePresent("proof of the worst", worst), level.worstExact()));
    if (level.worstExact()) {
      boolean rising =
          risesFromEasiest || amounts.stream().allMatch(Movable::isSupply) || everyUnitCosts();
      if (!rising || !served.contains(widths)) {
        polytope.checkAllAmong(served, rising);
      }
    }
  }

  /** With no minimum and no negative cost, a plan can drop any delivery and cost no more. */
  private boolean everyUnitCosts() {
    Network request = network.request();
    return Stream.<LaneItem<?>>concat(request.lanes().stream(), request.rates().stream())
            .allMatch(item -> item.get(Lane.MINIMUM) == null && !isNegative(item.get(Lane.COST)))
        && request.rates().stream().noneMatch(rate -> isNegative(rate.get(Rate.PER_DISTANCE)))
        && IntStream.range(0, network.size())
            .mapToObj(network::at)
            .allMatch(
                at -> at.supplyCost().min(at.handlingCost()).min(at.holdingCost()).signum() >= 0);
  }

  private boolean isNegative(@Nullable FuzzyNumber cost) {
    return network.values().rank(cost).signum() < 0;
  }
}
