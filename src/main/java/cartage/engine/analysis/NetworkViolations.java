package cartage.engine.analysis;

import cartage.engine.formulation.network.CrispNetwork;
import cartage.engine.formulation.network.LaneFlow;
import cartage.engine.formulation.network.Minimums;
import cartage.engine.text.Listing;
import cartage.number.Rational;
import cartage.problem.Network;
import cartage.problem.Place;
import cartage.problem.change.Baseline;
import cartage.problem.result.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Names each limit of a network that a given plan breaks by more than the feasibility tolerance.
 */
final class NetworkViolations {
  private final CrispNetwork network;
  private final FeasibilityTolerance tolerance;
  private final PlanCompletion completion;
  private final List<Violation> found = new ArrayList<>();

  private NetworkViolations(
      CrispNetwork network, FeasibilityTolerance tolerance, PlanCompletion completion) {
    this.network = network;
    this.tolerance = tolerance;
    this.completion = completion;
  }

  /**
   * The lanes' come first, then the senders' and then the receivers'.
   *
   * @param completion of all the lines, so that a closed lane is one violation and not three
   * @param excused how much required demand may go unmet, if more than that does; null if the
   *     shortage is no violation
   */
  static List<Violation> of(
      CrispNetwork network,
      GivenLines lanes,
      List<GivenLines.Line> lines,
      FeasibilityTolerance tolerance,
      PlanCompletion completion,
      @Nullable Rational excused) {
    NetworkViolations finder = new NetworkViolations(network, tolerance, completion);
    lines.forEach(line -> finder.checkLine(line, lanes));
    finder.checkMinimums(lines);
    finder.checkCapacities();
    finder.checkBalances();
    if (excused != null) {
      finder.addShortages(excused);
    }
    return finder.found;
  }

  private void checkLine(GivenLines.Line line, GivenLines lanes) {
    Baseline.Route route = line.route();
    Rational quantity = line.quantity();
    if (!line.isOpen()) {
      addLane(
          Violation.Code.CLOSED_LANE,
          route,
          quantity,
          Rational.ZERO,
          "but " + lanes.whyNotOpen(route));
      return;
    }
    Rational capacity = network.lanes().capacity(line.lane());
    if (tolerance.isBrokenAbove(quantity, capacity)) {
      addLane(
          Violation.Code.CAPACITY_EXCEEDED,
          route,
          quantity,
          capacity,
          "above its capacity of " + capacity);
    }
    if (network.options().wholeUnits() && !quantity.isWhole()) {
      addLane(Violation.Code.NOT_WHOLE, route, quantity, null, "which is not a whole number");
    }
  }

  private void checkMinimums(List<GivenLines.Line> lines) {
    Map<Baseline.Route, Rational> quantities =
        lines.stream().collect(Collectors.toMap(GivenLines.Line::route, GivenLines.Line::quantity));
    for (LaneFlow minimum : Minimums.of(network)) {
      Baseline.Route route = network.route(minimum.node(), minimum.lane());
      Rational quantity = quantities.getOrDefault(route, Rational.ZERO);
      if (tolerance.isBrokenBelow(quantity, minimum.quantity())) {
        addLane(
            Violation.Code.MINIMUM_UNMET,
            route,
            quantity,
            minimum.quantity(),
            "below its minimum of " + minimum.quantity());
      }
    }
  }

  private void addLane(
      Violation.Code code,
      Baseline.Route route,
      Rational quantity,
      @Nullable Rational limit,
      String fault) {
    found.add(onLane(network.network(), code, route, quantity, limit, fault));
  }

  /** The fault is a clause to follow what the route carries. */
  static Violation onLane(
      Network network,
      Violation.Code code,
      Baseline.Route route,
      Rational quantity,
      @Nullable Rational limit,
      String fault) {
    return new Violation(
        code,
        network.names().get(route.source()),
        network.names().get(route.destination()),
        quantity,
        limit,
        "%s carries %s, %s.".formatted(CrispNetwork.name(network, route), quantity, fault),
        route.mode(),
        network.period(route.period()));
  }

  private void checkCapacities() {
    for (int node = 0; node < network.nodes().size(); node++) {
      Rational sent = completion.totals().sent(node);
      Rational capacity = network.nodes().get(node).capacity();
      if (tolerance.isBrokenAbove(sent, capacity)) {
        addNode(
            Violation.Code.CAPACITY_EXCEEDED,
            node,
            true,
            sent,
            capacity,
            "sends %s, above its capacity of %s.".formatted(sent, capacity));
      }
    }
  }

  private void checkBalances() {
    List<PlanCompletion.Imbalance> broken =
        completion.imbalances().stream()
            .filter(
                one ->
                    one.quantity()
                        .minus(one.limit())
                        .isAbove(completion.totals().toleranceAt(one.node(), one.limit())))
            .toList();
    broken.stream().filter(PlanCompletion.Imbalance::lacks).forEach(this::addLack);
    broken.stream().filter(one -> !one.lacks()).forEach(this::addExcess);
  }

  private void addLack(PlanCompletion.Imbalance lack) {
    Rational arrived = completion.totals().arrived(lack.node());
    Rational supply = Objects.requireNonNull(network.nodes().get(lack.node()).supply());
    Rational stock = lack.limit().minus(arrived).minus(supply);
    addNode(
        Violation.Code.SUPPLY_EXCEEDED,
        lack.node(),
        true,
        lack.quantity(),
        lack.limit(),
        "sends %s, but %s."
            .formatted(
                lack.quantity(),
                lack.limit().isZero()
                    ? "has no supply or stock, and nothing arrives there"
                    : "can have only %s: %s"
                        .formatted(
                            lack.limit(),
                            parts(
                                List.of(supply, arrived, stock),
                                "of its own supply",
                                "that arrives",
                                "from stock"))));
  }

  private void addExcess(PlanCompletion.Imbalance excess) {
    Rational demand = network.nodes().get(excess.node()).demand().high();
    Rational storage = excess.limit().minus(demand);
    boolean last = network.periods() > 1 && network.period(excess.node()) == network.periods() - 1;
    addNode(
        Violation.Code.DEMAND_EXCEEDED,
        excess.node(),
        false,
        excess.quantity(),
        excess.limit(),
        "is left with %s, but %s.%s"
            .formatted(
                excess.quantity(),
                excess.limit().isZero()
                    ? "has no demand and can store nothing"
                    : "can take only %s: %s"
                        .formatted(
                            excess.limit(),
                            parts(List.of(demand, storage), "for its demand", "into storage")),
                last && network.nodes().get(excess.node()).given().holdsStock()
                    ? " No stock may be left after the last period."
                    : ""));
  }

  /** Such as "5 that arrives and 3 from stock", without the amounts that are 0. */
  private static String parts(List<Rational> amounts, String... words) {
    List<Integer> named =
        IntStream.range(0, words.length).filter(k -> !amounts.get(k).isZero()).boxed().toList();
    return Listing.brief(named, k -> amounts.get(k) + " " + words[k]);
  }

  private void addShortages(Rational excused) {
    String excuse = ViolationFinder.beyondExcuse(excused, tolerance);
    List<Rational> delivered = completion.flows().delivered();
    for (int node = 0; node < delivered.size(); node++) {
      if (!completion.unmet(node).isZero()) {
        Rational required = network.nodes().get(node).required();
        addNode(
            Violation.Code.DEMAND_UNMET,
            node,
            false,
            delivered.get(node),
            required,
            "has %s for its demand, but needs %s.%s"
                .formatted(delivered.get(node), required, excuse));
      }
    }
  }

  private void addNode(
      Violation.Code code,
      int node,
      boolean sends,
      Rational quantity,
      @Nullable Rational limit,
      String fault) {
    Place place = network.network().names().get(network.place(node));
    found.add(
        new Violation(
            code,
            sends ? place : null,
            sends ? null : place,
            quantity,
            limit,
            network.name(node) + " " + fault,
            null,
            network.network().period(network.period(node))));
  }
}
