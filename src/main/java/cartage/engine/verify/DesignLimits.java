package cartage.engine.verify;

import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Network;
import cartage.problem.SharedLimit;
import cartage.problem.Site;
import cartage.problem.change.Baseline;
import cartage.problem.result.Violation;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the limits on all products together, and on choices, that a design's flow breaks. */
final class DesignLimits {
  private final ExpandedDesign design;
  private final Network request;
  private final DesignFlow flow;
  private final BitSet open;
  private final UnaryOperator<Rational> tolerance;
  private final Set<Violation> found = new LinkedHashSet<>();

  private DesignLimits(
      ExpandedDesign design, DesignFlow flow, BitSet open, UnaryOperator<Rational> tolerance) {
    this.design = design;
    this.request = design.request();
    this.flow = flow;
    this.open = open;
    this.tolerance = tolerance;
  }

  /**
   * The violations have no messages.
   *
   * @param tolerance by how much a quantity may miss a limit of a given size. A choice has none.
   */
  static Set<Violation> broken(
      ExpandedDesign design, DesignFlow flow, BitSet open, UnaryOperator<Rational> tolerance) {
    DesignLimits limits = new DesignLimits(design, flow, open, tolerance);
    flow.carried().forEach(limits::checkLane);
    design
        .lanes()
        .forEach(
            Lane.MINIMUM,
            () -> {},
            (item, from, to, leadTime, lowerBound) ->
                limits.checkMinimum(item, from, to, leadTime));
    IntStream.range(0, design.products().get(0).size()).forEach(limits::checkNode);
    limits.checkSources();
    limits.checkModes();
    design.request().limits().forEach(limits::checkCount);
    return limits.found;
  }

  private boolean isOver(Rational amount, @Nullable Rational most) {
    return most != null && amount.isAbove(most.plus(tolerance.apply(most)));
  }

  private boolean isUnder(Rational amount, Rational least) {
    return amount.isBelow(least.minus(tolerance.apply(least)));
  }

  private void checkLane(Baseline.Route route, Rational quantity) {
    OpenLane lane = flow.lane(route);
    if (isOver(quantity, lane.bounds().most())) {
      addLane(Violation.Code.CAPACITY_EXCEEDED, route, quantity, lane.bounds().limit());
    }
    Rational leastLoad = design.values().between(lane.terms().get(Lane.MINIMUM_LOAD), null).least();
    if (isUnder(quantity, leastLoad)) {
      addLane(Violation.Code.MINIMUM_LOAD_UNMET, route, quantity, leastLoad);
    }
  }

  private void checkMinimum(LaneItem<?> item, int from, int to, int leadTime) {
    Rational least = design.lanes().bounds(item).least();
    for (int period = 0; period < request.periodCount() - leadTime; period++) {
      Baseline.Route route = new Baseline.Route(from, to, 0, item.get(Lane.MODE), period);
      Rational quantity = flow.carried().getOrDefault(route, Rational.ZERO);
      if (isUnder(quantity, least)) {
        addLane(Violation.Code.MINIMUM_UNMET, route, quantity, least);
      }
    }
  }

  private void addLane(
      Violation.Code code, Baseline.Route route, Rational quantity, Rational limit) {
    found.add(BrokenLimits.onLane(request, code, route, quantity, limit));
  }

  private void checkNode(int node) {
    int place = node % request.places().size();
    Rational sent = flow.sent(node);
    Rational stock = flow.stock(node);
    if (design.canClose(place) && !open.get(place)) {
      if (!sent.plus(stock).isZero()) {
        addNode(Violation.Code.CLOSED_PLACE, node, sent.plus(stock), Rational.ZERO);
      }
      return;
    }
    Bounds capacity = design.values().between(null, design.site(place).get(Site.CAPACITY));
    if (isOver(sent, capacity.most())) {
      addNode(Violation.Code.CAPACITY_EXCEEDED, node, sent, capacity.limit());
    }
    Bounds storage = design.values().between(null, design.site(place).get(Site.STORAGE));
    if (isOver(stock, storage.most())) {
      addNode(Violation.Code.STORAGE_EXCEEDED, node, stock, storage.limit());
    }
  }

  private void addNode(Violation.Code code, int node, Rational quantity, Rational limit) {
    found.add(BrokenLimits.atNode(request, code, node, true, quantity, limit));
  }

  private void checkSources() {
    Map<Integer, Set<Integer>> senders = new TreeMap<>();
    for (Baseline.Route route : flow.carried().keySet()) {
      if (design.isSingleSourced(route.destination())) {
        senders.computeIfAbsent(route.destination(), place -> new HashSet<>()).add(route.source());
      }
    }
    senders.forEach(
        (place, sources) -> {
          if (sources.size() > 1) {
            found.add(
                new Violation(
                    Violation.Code.SEVERAL_SOURCES,
                    null,
                    request.names().get(place),
                    Rational.of(sources.size()),
                    Rational.ONE,
                    ""));
          }
        });
  }

  private void checkModes() {
    Map<@Nullable String, Map<Integer, Rational>> byMode = new HashMap<>();
    flow.carried()
        .forEach(
            (route, quantity) ->
                byMode
                    .computeIfAbsent(route.mode(), mode -> new TreeMap<>())
                    .merge(route.period(), quantity, Rational::plus));
    for (SharedLimit limit : request.limits()) {
      String mode = limit.get(SharedLimit.MODE);
      Rational most = design.values().between(null, limit.get(SharedLimit.CAPACITY)).most();
      byMode
          .getOrDefault(mode, Map.of())
          .forEach(
              (period, quantity) -> {
                if (isOver(quantity, most)) {
                  found.add(
                      new Violation(
                          Violation.Code.CAPACITY_EXCEEDED,
                          null,
                          null,
                          quantity,
                          most,
                          "",
                          mode,
                          request.period(period)));
                }
              });
    }
  }

  private void checkCount(SharedLimit limit) {
    String group = limit.get(SharedLimit.GROUP);
    if (group == null) {
      return;
    }
    long count = design.members(group).stream().filter(open::get).count();
    Integer least = limit.get(SharedLimit.MIN_OPEN);
    Integer most = limit.get(SharedLimit.MAX_OPEN);
    if (least != null && count < least) {
      addCount(Violation.Code.TOO_FEW_OPEN, group, count, least);
    }
    if (most != null && count > most) {
      addCount(Violation.Code.TOO_MANY_OPEN, group, count, most);
    }
  }

  private void addCount(Violation.Code code, String group, long count, long limit) {
    found.add(
        new Violation(
            code, null, null, Rational.of(count), Rational.of(limit), "", null, null, null, group));
  }

  /** For the reason of a failure. */
  static String describe(Violation violation) {
    return "%s at %s, with %s against %s"
        .formatted(
            violation.code().id(),
            Stream.of(
                    violation.from(),
                    violation.to(),
                    violation.mode(),
                    violation.group(),
                    violation.period())
                .filter(Objects::nonNull)
                .toList(),
            violation.quantity(),
            violation.limit());
  }
}
