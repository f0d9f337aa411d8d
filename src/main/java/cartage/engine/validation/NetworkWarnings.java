package cartage.engine.validation;

import cartage.engine.formulation.network.LaneTable;
import cartage.engine.size.RateEndpoints;
import cartage.engine.text.Listing;
import cartage.engine.text.Spelling;
import cartage.number.Rational;
import cartage.problem.Field;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Network;
import cartage.problem.NetworkItem;
import cartage.problem.Rate;
import cartage.problem.Site;
import cartage.problem.result.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is allowed in a network, but is more often a slip than meant. */
public final class NetworkWarnings {
  private static final int MAX_NAMED = 5;

  private NetworkWarnings() {}

  /** The network must have no faults. */
  public static List<Warning> of(Network network) {
    List<Warning> warnings = new ArrayList<>();
    addUnreached(network, warnings);
    addSwapped(network, warnings);
    addLate(network, warnings);
    addOverloaded(network, warnings);
    addSimilar(Site.GROUP, List.of(network.places()), warnings);
    if (network.uses(Lane.MODE)) {
      addSimilar(Lane.MODE, List.of(network.rates(), network.lanes()), warnings);
    }
    return List.copyOf(warnings);
  }

  /**
   * A place with a supply needs no lane in, and one that also has a demand needs only some lane.
   */
  private static void addUnreached(Network network, List<Warning> warnings) {
    int places = network.places().size();
    RateEndpoints ends = new RateEndpoints(network);
    long[] in = new long[places];
    long[] out = new long[places];
    for (int lane = 0; lane < network.lanes().size(); lane++) {
      int added = (network.isOpen(lane) ? 1 : 0) - (ends.overridesRate(lane) ? 1 : 0);
      out[network.from(lane)] += added;
      in[network.to(lane)] += added;
    }
    RateEndpoints.Endpoint suppliers = ends.suppliers();
    for (Rate rate : network.rates()) {
      for (int place : ends.receivers(rate).places()) {
        in[place] += in[place] > 0 ? 0 : ends.senders(rate).lanesWith(place, rate);
      }
      for (int place : ends.senders(rate).places()) {
        out[place] +=
            out[place] > 0 || !suppliers.contains(place)
                ? 0
                : ends.receivers(rate).lanesWith(place, rate);
      }
    }
    int[] unreached =
        IntStream.range(0, places)
            .filter(place -> in[place] <= 0 && !suppliers.contains(place))
            .toArray();
    int[] withNoLaneOut =
        Arrays.stream(suppliers.places())
            .filter(
                place -> out[place] <= 0 && (in[place] <= 0 || !ends.customers().contains(place)))
            .toArray();
    String remedy =
        network.rates().isEmpty()
            ? "Add a lane, or check the direction of those listed."
            : "Add a lane, or check the groups and each rate's maxDistance.";
    if (unreached.length > 0) {
      warnings.add(
          new Warning(
              Warning.UNREACHED_PLACE,
              "No lane reaches %s, so nothing can arrive there. %s"
                  .formatted(names(network, unreached), remedy)));
    }
    if (withNoLaneOut.length > 0 && places > 1) {
      warnings.add(
          new Warning(
              Warning.UNREACHED_PLACE,
              "No lane leaves %s, so the supply there reaches no other place. %s"
                  .formatted(names(network, withNoLaneOut), remedy)));
    }
  }

  private static void addSwapped(Network network, List<Warning> warnings) {
    SwappedCoordinates coordinates = new SwappedCoordinates(network.places());
    boolean all = coordinates.areMostlyPolar();
    int[] strays = all ? new int[0] : coordinates.strays();
    if (all) {
      warnings.add(
          new Warning(
              Warning.SWAPPED_COORDINATES,
              "Most places lie near a pole, and would not with lat and lon swapped. Check that lat is north and lon is east."));
    } else if (strays.length > 0) {
      warnings.add(
          new Warning(
              Warning.SWAPPED_COORDINATES,
              "The coordinates of %s are far from the other places, and would be among them with lat and lon swapped. Check that lat is north and lon is east."
                  .formatted(names(network, strays))));
    }
  }

  private static void addLate(Network network, List<Warning> warnings) {
    List<String> late =
        lanesWhere(
            network, Lane.LEAD_TIME, lane -> LaneTable.leadTime(lane) >= network.periodCount());
    if (!late.isEmpty()) {
      warnings.add(
          new Warning(
              Warning.LEAD_TIME,
              "Nothing is sent by %s, since with that leadTime nothing would arrive by the last period. Give more periods, or a shorter leadTime."
                  .formatted(listed(late))));
    }
  }

  private static void addOverloaded(Network network, List<Warning> warnings) {
    List<String> unusable =
        lanesWhere(
            network,
            Lane.MINIMUM_LOAD,
            lane -> {
              Rational least = lane.get(Lane.MINIMUM_LOAD);
              Rational most = lane.get(Lane.CAPACITY);
              return least != null && most != null && most.signum() > 0 && least.isAbove(most);
            });
    if (!unusable.isEmpty()) {
      warnings.add(
          new Warning(
              Warning.MINIMUM_LOAD,
              "Nothing is sent by %s, since the minimumLoad there is above the capacity. Lower the one or raise the other."
                  .formatted(listed(unusable))));
    }
  }

  /** The pointers of the listed lanes, and then of the rates, that pass a test of a field. */
  private static List<String> lanesWhere(
      Network network, Field<?> field, Predicate<LaneItem<?>> test) {
    if (!network.uses(field)) {
      return List.of();
    }
    return Stream.concat(
            IntStream.range(0, network.lanes().size())
                .filter(k -> test.test(network.lanes().get(k)))
                .mapToObj(k -> "/lanes/" + k),
            IntStream.range(0, network.rates().size())
                .filter(k -> test.test(network.rates().get(k)))
                .mapToObj(k -> "/rates/" + k))
        .toList();
  }

  /** A place in "Depot" is left out of the rates for "depot", and nothing else would show it. */
  private static void addSimilar(
      Field<String> field, List<List<? extends NetworkItem<?>>> lists, List<Warning> warnings) {
    Set<String> labels = new LinkedHashSet<>();
    for (List<? extends NetworkItem<?>> entries : lists) {
      for (NetworkItem<?> entry : entries) {
        String label = entry.get(field);
        if (label != null) {
          labels.add(label);
        }
      }
    }
    Map<String, String> firstAlike = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    for (String label : labels) {
      String other = firstAlike.putIfAbsent(Spelling.folded(label), label);
      if (other != null) {
        pairs.add(Spelling.quote(other) + " and " + Spelling.quote(label));
      }
    }
    if (!pairs.isEmpty()) {
      warnings.add(
          new Warning(
              Warning.SIMILAR_LABELS,
              "%s count as different %ss. If they are the same, spell them alike."
                  .formatted(listed(pairs), field)));
    }
  }

  private static String names(Network network, int[] places) {
    return Listing.withCommas(
        places.length, MAX_NAMED, k -> EntryRules.describe(network.places().get(places[k])));
  }

  private static String listed(List<String> items) {
    return Listing.withCommas(items.size(), MAX_NAMED, items::get);
  }
}
