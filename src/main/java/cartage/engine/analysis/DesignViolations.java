package cartage.engine.analysis;

import cartage.engine.formulation.CrispAmounts;
import cartage.engine.formulation.network.LaneTable;
import cartage.engine.text.Listing;
import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Place;
import cartage.problem.SharedLimit;
import cartage.problem.Site;
import cartage.problem.change.Baseline;
import cartage.problem.result.Violation;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names each choice, and each limit on all products together, that a design's given plan breaks.
 */
final class DesignViolations {
  private final Network network;
  private final Options options;
  private final DesignTotals totals;
  private final FeasibilityTolerance tolerance;

  /** Two limits that say the same are broken once. */
  private final Set<Violation> found = new LinkedHashSet<>();

  private DesignViolations(
      Network network, Options options, DesignTotals totals, FeasibilityTolerance tolerance) {
    this.network = network;
    this.options = options;
    this.totals = totals;
    this.tolerance = tolerance;
  }

  /** The lanes' come first, then the places' and then those of the request's limits. */
  static List<Violation> of(
      Network network,
      Options options,
      DesignTotals totals,
      BitSet open,
      FeasibilityTolerance tolerance) {
    DesignViolations finder = new DesignViolations(network, options, totals, tolerance);
    totals.carried().forEach(finder::checkLane);
    finder.checkMinimums();
    Stream.concat(totals.sent().keySet().stream(), totals.held().keySet().stream())
        .distinct()
        .forEach(finder::checkPlace);
    finder.checkSources();
    for (SharedLimit limit : network.limits()) {
      String group = limit.get(SharedLimit.GROUP);
      if (group == null) {
        finder.checkMode(limit);
      } else {
        finder.checkCount(limit, group, open);
      }
    }
    return List.copyOf(finder.found);
  }

  private void checkLane(Baseline.Route route, Rational quantity) {
    Lane lane = totals.lane(route);
    Rational capacity = CrispAmounts.limit(lane.get(Lane.CAPACITY), options);
    if (tolerance.isBrokenAbove(quantity, capacity)) {
      addLane(Violation.Code.CAPACITY_EXCEEDED, route, quantity, capacity, "above its capacity");
    }
    Rational load = CrispAmounts.minimum(lane.get(Lane.MINIMUM_LOAD), options);
    if (tolerance.isBrokenBelow(quantity, load)) {
      addLane(Violation.Code.MINIMUM_LOAD_UNMET, route, quantity, load, "below its minimumLoad");
    }
  }

  private void checkMinimums() {
    if (Stream.concat(network.lanes().stream(), network.rates().stream())
        .allMatch(item -> item.get(Lane.MINIMUM) == null)) {
      return;
    }
    for (int from = 0; from < network.places().size(); from++) {
      for (Lane lane : totals.index().from(from)) {
        Rational minimum = CrispAmounts.minimum(lane.get(Lane.MINIMUM), options);
        int periods = network.periodCount() - LaneTable.leadTime(lane);
        for (int period = 0; period < periods && !minimum.isZero(); period++) {
          Baseline.Route route =
              new Baseline.Route(
                  from, network.indexOf(lane.get(Lane.TO)), 0, lane.get(Lane.MODE), period);
          Rational quantity = totals.carried().getOrDefault(route, Rational.ZERO);
          if (tolerance.isBrokenBelow(quantity, minimum)) {
            addLane(Violation.Code.MINIMUM_UNMET, route, quantity, minimum, "below its minimum");
          }
        }
      }
    }
  }

  private void addLane(
      Violation.Code code,
      Baseline.Route route,
      Rational quantity,
      @Nullable Rational limit,
      String fault) {
    found.add(
        NetworkViolations.onLane(network, code, route, quantity, limit, fault + " of " + limit));
  }

  private String in(int period) {
    return network.periodCount() == 1 ? "" : " in " + network.period(period);
  }

  private void checkPlace(DesignTotals.PlaceInPeriod at) {
    Site site = network.places().get(at.place());
    Rational sent = totals.sent().getOrDefault(at, Rational.ZERO);
    Rational held = totals.held().getOrDefault(at, Rational.ZERO);
    if (Boolean.FALSE.equals(site.get(Site.OPEN))) {
      addPlace(
          Violation.Code.CLOSED_PLACE,
          at,
          sent,
          Rational.ZERO,
          "sends %s, but is set to be closed.".formatted(sent));
      return;
    }
    Rational capacity = CrispAmounts.limit(site.get(Site.CAPACITY), options);
    if (tolerance.isBrokenAbove(sent, capacity)) {
      addPlace(
          Violation.Code.CAPACITY_EXCEEDED,
          at,
          sent,
          capacity,
          "sends %s, above its capacity of %s.".formatted(sent, capacity));
    }
    Rational storage = CrispAmounts.limit(site.get(Site.STORAGE), options);
    if (tolerance.isBrokenAbove(held, storage)) {
      addPlace(
          Violation.Code.STORAGE_EXCEEDED,
          at,
          held,
          storage,
          "must hold at least %s, above its storage of %s.".formatted(held, storage));
    }
  }

  private void addPlace(
      Violation.Code code,
      DesignTotals.PlaceInPeriod at,
      Rational quantity,
      @Nullable Rational limit,
      String fault) {
    Place place = network.names().get(at.place());
    found.add(
        new Violation(
            code,
            place,
            null,
            quantity,
            limit,
            place + in(at.period()) + " " + fault,
            null,
            network.period(at.period())));
  }

  private void checkSources() {
    Map<Integer, BitSet> senders = new TreeMap<>();
    for (Baseline.Route route : totals.carried().keySet()) {
      if (Boolean.TRUE.equals(network.places().get(route.destination()).get(Site.SINGLE_SOURCE))) {
        senders.computeIfAbsent(route.destination(), place -> new BitSet()).set(route.source());
      }
    }
    senders.forEach(
        (place, sources) -> {
          if (sources.cardinality() > 1) {
            Place to = network.names().get(place);
            found.add(
                new Violation(
                    Violation.Code.SEVERAL_SOURCES,
                    null,
                    to,
                    Rational.of(sources.cardinality()),
                    Rational.ONE,
                    "%s receives from %s, but must have a single source."
                        .formatted(
                            to,
                            Listing.brief(
                                sources.stream().boxed().toList(),
                                source -> network.names().get(source).name()))));
          }
        });
  }

  private void checkMode(SharedLimit limit) {
    String mode = limit.get(SharedLimit.MODE);
    Rational capacity = CrispAmounts.limit(limit.get(SharedLimit.CAPACITY), options);
    Map<Integer, Rational> byPeriod = new TreeMap<>();
    totals
        .carried()
        .forEach(
            (route, quantity) -> {
              if (Objects.equals(route.mode(), mode)) {
                byPeriod.merge(route.period(), quantity, Rational::plus);
              }
            });
    byPeriod.forEach(
        (period, quantity) -> {
          if (tolerance.isBrokenAbove(quantity, capacity)) {
            found.add(
                new Violation(
                    Violation.Code.CAPACITY_EXCEEDED,
                    null,
                    null,
                    quantity,
                    capacity,
                    "The lanes by %s carry %s%s, above their shared capacity of %s."
                        .formatted(mode, quantity, in(period), capacity),
                    mode,
                    network.period(period)));
          }
        });
  }

  private void checkCount(SharedLimit limit, String group, BitSet open) {
    long count =
        open.stream()
            .filter(place -> group.equals(network.places().get(place).get(Site.GROUP)))
            .count();
    Integer least = limit.get(SharedLimit.MIN_OPEN);
    Integer most = limit.get(SharedLimit.MAX_OPEN);
    if (least != null && count < least) {
      addCount(Violation.Code.TOO_FEW_OPEN, group, count, least, "below its minOpen");
    } else if (most != null && count > most) {
      addCount(Violation.Code.TOO_MANY_OPEN, group, count, most, "above its maxOpen");
    }
  }

  private void addCount(Violation.Code code, String group, long count, long limit, String fault) {
    String message = "The group %s has %d open, %s of %d.".formatted(group, count, fault, limit);
    found.add(
        new Violation(
            code,
            null,
            null,
            Rational.of(count),
            Rational.of(limit),
            message,
            null,
            null,
            null,
            group));
  }
}
