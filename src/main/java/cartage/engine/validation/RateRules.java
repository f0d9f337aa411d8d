package cartage.engine.validation;

import cartage.engine.size.RateEndpoints;
import cartage.engine.text.Spelling;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Generalized;
import cartage.fuzzy.Intuitionistic;
import cartage.fuzzy.Piecewise;
import cartage.fuzzy.Polygonal;
import cartage.problem.Field;
import cartage.problem.Network;
import cartage.problem.ProductCosts;
import cartage.problem.Rate;
import cartage.problem.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Rates that have no price, no places or no distances, and pairs of rates that make the same lane.
 */
final class RateRules {
  /**
   * One end of a rate.
   *
   * @param implied those of its places that a rate with no group at this end has too
   */
  private record EndpointCoverage(RateEndpoints.Endpoint end, boolean isGroup, int[] implied) {
    private static final int[] NO_PLACES = {};

    /** Groups have no place in common, unless they are the same group. */
    int[] shared(EndpointCoverage other) {
      if (end == other.end) {
        return end.places();
      }
      return isGroup == other.isGroup ? NO_PLACES : isGroup ? implied : other.implied;
    }
  }

  private record RateCoverage(
      int position, Rate rate, EndpointCoverage from, EndpointCoverage to) {}

  private final Network network;
  private final RateEndpoints ends;
  private final EntryRules entries;
  private final FaultCollector faults;
  private final Map<RateEndpoints.Endpoint, EndpointCoverage> senders = new HashMap<>();
  private final Map<RateEndpoints.Endpoint, EndpointCoverage> receivers = new HashMap<>();

  /** The ends at which some rate names no group. */
  private final List<Field<String>> impliedEnds;

  RateRules(Network network, RateEndpoints ends, EntryRules entries, FaultCollector faults) {
    this.network = network;
    this.ends = ends;
    this.entries = entries;
    this.faults = faults;
    this.impliedEnds =
        Stream.of(Rate.FROM, Rate.TO)
            .filter(end -> network.rates().stream().anyMatch(rate -> rate.get(end) == null))
            .toList();
  }

  void check() {
    Map<String, List<RateCoverage>> byMode = new HashMap<>();
    for (int k = 0; k < network.rates().size(); k++) {
      Rate rate = network.rates().get(k);
      String at = "/rates/" + k;
      checkCosts(at, rate);
      checkEnd(at, rate, Rate.FROM, ends.senders(rate));
      checkEnd(at, rate, Rate.TO, ends.receivers(rate));
      checkCoordinates(at, rate);
      RateCoverage reach =
          new RateCoverage(
              k,
              rate,
              senders.computeIfAbsent(
                  ends.senders(rate), end -> side(end, Rate.FROM, ends::suppliers)),
              receivers.computeIfAbsent(
                  ends.receivers(rate), end -> side(end, Rate.TO, ends::customers)));
      List<RateCoverage> earlier =
          byMode.computeIfAbsent(
              Objects.requireNonNullElse(rate.get(Rate.MODE), ""), mode -> new ArrayList<>());
      if (!overlapsAny(reach, earlier)) {
        earlier.add(reach);
      }
    }
  }

  private EndpointCoverage side(
      RateEndpoints.Endpoint end, Field<String> field, Supplier<RateEndpoints.Endpoint> implied) {
    return impliedEnds.contains(field)
        ? new EndpointCoverage(
            end,
            end != implied.get(),
            Arrays.stream(end.places()).filter(implied.get()::contains).toArray())
        : new EndpointCoverage(end, true, EndpointCoverage.NO_PLACES);
  }

  private void checkCosts(String at, Rate rate) {
    if (rate.get(Rate.PER_DISTANCE) == null) {
      faults.add(
          at + "/perDistance",
          "The field \"perDistance\" is missing. Give the cost of a unit for each unit of distance.");
    }
    for (Field<FuzzyNumber> field : List.of(Rate.PER_DISTANCE, Rate.COST)) {
      FuzzyNumber value = rate.get(field);
      if (value != null && !addsUpByPoints(value)) {
        faults.add(
            at + "/" + field,
            "A rate's %s is added up point by point, so it cannot have a height, curved sides or cuts. Give its points alone."
                .formatted(field));
      }
    }
    if (Stream.of(Polygonal.class, Intuitionistic.class)
        .allMatch(
            kind ->
                kind.isInstance(rate.get(Rate.COST))
                    || kind.isInstance(rate.get(Rate.PER_DISTANCE)))) {
      faults.add(
          at + "/" + Rate.COST,
          "The cost %s cannot be added to the perDistance %s: only one is intuitionistic, and the other has more than four points. Give both the same kind, or one as up to four points."
              .formatted(rate.get(Rate.COST), rate.get(Rate.PER_DISTANCE)));
    }
    ProductCosts own = rate.get(Rate.PRODUCT_COSTS);
    if (own != null) {
      own.byProduct()
          .forEach(
              (product, cost) -> {
                if (!addsUpByPoints(cost)) {
                  faults.add(
                      at + LaneRules.costPointer(product),
                      "A rate's cost for %s cannot have a height, curved sides or cuts. Give its points alone."
                          .formatted(Spelling.quote(product)));
                }
              });
    }
  }

  private static boolean addsUpByPoints(FuzzyNumber value) {
    return !(value instanceof Generalized || value instanceof Piecewise);
  }

  private void checkEnd(String at, Rate rate, Field<String> field, RateEndpoints.Endpoint end) {
    String group = rate.get(field);
    if (end.places().length > 0) {
      return;
    }
    if (group == null) {
      faults.add(
          at + "/" + field,
          "With no \"%s\" the rate takes the places that have a %s, and none has. Name a group."
              .formatted(field, field == Rate.FROM ? Site.SUPPLY : Site.DEMAND));
    } else if (network.indexOf(group) != Network.NONE) {
      faults.add(
          at + "/" + field,
          "%s is a place, and a rate joins groups. Give the place a \"group\" and name that."
              .formatted(Spelling.quote(group)));
    } else {
      entries.noSuchGroup(at + "/" + field, group);
    }
  }

  private void checkCoordinates(String at, Rate rate) {
    int sender = ends.senders(rate).unlocated();
    int place = sender == Network.NONE ? ends.receivers(rate).unlocated() : sender;
    if (place != Network.NONE) {
      faults.add(
          at,
          "The rate needs distances, and %s at /places/%d has no coordinates. Give each of the rate's places lat and lon, or x and y."
              .formatted(EntryRules.describe(network.places().get(place)), place));
    }
  }

  private boolean overlapsAny(RateCoverage reach, List<RateCoverage> earlier) {
    for (RateCoverage other : earlier) {
      int[] to = reach.to().shared(other.to());
      if (to.length > 0 && overlaps(reach, other, reach.from().shared(other.from()), to)) {
        return true;
      }
    }
    return false;
  }

  /** Once the search has taken too long, any two places that both rates join count as a lane. */
  private boolean overlaps(RateCoverage reach, RateCoverage other, int[] from, int[] to) {
    for (int sender : from) {
      for (int receiver : to) {
        if (sender != receiver
            && (!ends.hasSteps()
                || (ends.spans(reach.rate(), sender, receiver)
                    && ends.spans(other.rate(), sender, receiver)))) {
          faults.add(
              "/rates/" + reach.position(),
              "This rate and /rates/%d both cover %s. Keep one, or give each its own mode or groups."
                  .formatted(
                      other.position(),
                      EntryRules.describe(
                          network.places().get(sender).name(),
                          network.places().get(receiver).name(),
                          reach.rate().get(Rate.MODE))));
          return true;
        }
      }
    }
    return false;
  }
}
