package cartage.format.convert;

import cartage.cache.RereadableBytes;
import cartage.format.RequestFiles;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.format.input.OptionFields;
import cartage.problem.Distance;
import cartage.problem.Lane;
import cartage.problem.LaneIndex;
import cartage.problem.Network;
import cartage.problem.OptionCatalog;
import cartage.problem.Options;
import cartage.problem.Problem;
import cartage.problem.Rate;
import cartage.problem.Request;
import cartage.problem.Site;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a request as a workbook, and reads that back before it is handed over. So whatever a
 * workbook cannot say, or says in a way that would be read otherwise, is refused by name.
 */
final class CheckedWorkbook {
  private CheckedWorkbook() {}

  static List<String> write(Request request, OutputStream out) throws IOException {
    List<String> notes = new ArrayList<>();
    Network listed = withRatesHeld(Target.XLSX.network(request), notes);
    Network meant = SpeltOutAmounts.normalised(withEndsMarked(withoutIdleFigures(listed, notes)));
    Map<String, String> parameters = new LinkedHashMap<>();
    OptionFields.changed(request.options())
        .forEach((name, value) -> parameters.put(name, OptionFields.text(value)));
    try (RereadableBytes file = new RereadableBytes()) {
      new ProblemWorkbook(file.sink(), request.options().sense(), Map.of())
          .write(request.instance() instanceof Problem table ? table : meant);
      // The heading Profit keeps this one.
      parameters.remove(OptionCatalog.SENSE.name());
      String fault = difference(meant, request.options().sense(), file, parameters);
      if (fault != null) {
        // These settle what the reader would otherwise have to guess.
        parameters.put("decimal", "point");
        if (request.instance() instanceof Network) {
          parameters.put("layout", "network");
        }
        if (difference(meant, request.options().sense(), file, parameters) != null) {
          throw Target.XLSX.cannotHold(hasOpenLane(meant) ? fault : "a problem with no open lane");
        }
      }
      try (InputStream bytes = file.open()) {
        bytes.transferTo(out);
      }
    }
    if (!parameters.isEmpty()) {
      notes.add(
          RequestFiles.DECLARED.stream()
              .filter(option -> parameters.containsKey(option.name()))
              .map(option -> option.flag().name() + "=" + parameters.get(option.name()))
              .collect(
                  Collectors.joining(" ", "A workbook keeps no options. Solve it with ", ".")));
    }
    if (!request.labels().isEmpty()) {
      notes.add("The labels are not kept.");
    }
    return notes;
  }

  private static boolean hasOpenLane(Network network) {
    LaneIndex index = new LaneIndex(network);
    return IntStream.range(0, network.places().size())
        .anyMatch(place -> !index.from(place).isEmpty());
  }

  /** A workbook cannot say to how many decimals distances are rounded. */
  private static Network withRatesHeld(Network network, List<String> notes) {
    if (network.rates().isEmpty() || network.distance().decimals() == Distance.DEFAULT.decimals()) {
      return network;
    }
    notes.add(
        "The rates are written as the lanes that they make, to keep the rounding of their distances.");
    LaneIndex index = new LaneIndex(network);
    List<Lane> lanes =
        IntStream.range(0, network.places().size())
            .mapToObj(index::from)
            .flatMap(List::stream)
            .toList();
    return network.toBuilder().lanes(lanes).rates(List.of()).build();
  }

  /** On a sheet, the capacity of a place that sends nothing would pass for one of its amounts. */
  private static Network withoutIdleFigures(Network network, List<String> notes) {
    LaneIndex index = new LaneIndex(network);
    List<Site> places = new ArrayList<>(network.places());
    for (int place = 0; place < places.size(); place++) {
      Site bare = places.get(place).with(Site.CAPACITY, null).with(Site.HANDLING_COST, null);
      if (!bare.equals(places.get(place)) && index.from(place).isEmpty()) {
        places.set(place, bare);
      }
    }
    if (!places.equals(network.places())) {
      notes.add("Capacities and handling costs are not kept for places that no lane leaves.");
    }
    return network.toBuilder().places(places).build();
  }

  /** A lane from or to a place with nothing looks like a slip, so such a place is given a 0. */
  private static Network withEndsMarked(Network network) {
    // A rate that names no group would make lanes for the places that are marked.
    if (network.rates().stream()
        .anyMatch(rate -> rate.get(Rate.FROM) == null || rate.get(Rate.TO) == null)) {
      return network;
    }
    LaneIndex index = new LaneIndex(network);
    Set<@Nullable String> reached = new HashSet<>();
    IntStream.range(0, network.places().size())
        .forEach(place -> index.from(place).forEach(lane -> reached.add(lane.get(Lane.TO))));
    // Closed lanes are listed too.
    Set<@Nullable String> left = new HashSet<>();
    for (Lane lane : network.lanes()) {
      left.add(lane.get(Lane.FROM));
      reached.add(lane.get(Lane.TO));
    }
    List<Site> places = new ArrayList<>();
    for (Site site : network.places()) {
      boolean sends = left.contains(site.name()) || !index.from(places.size()).isEmpty();
      boolean receives = reached.contains(site.name());
      Site marked = sends && !receives && site.get(Site.SUPPLY) == null ? site.supply(0) : site;
      places.add(receives && !sends && site.get(Site.DEMAND) == null ? marked.demand(0) : marked);
    }
    return network.toBuilder().places(places).build();
  }

  /** What the workbook fails to hold, in words, or null if it is read as the same problem. */
  private static @Nullable String difference(
      Network meant, Options.Sense sense, RereadableBytes file, Map<String, String> parameters)
      throws IOException {
    Request again;
    try (InputStream bytes = file.open()) {
      again = new RequestFiles(Limits.DEFAULTS).read(bytes, null, null, parameters).request();
    } catch (InputException refusal) {
      return "this problem, which would be refused when read back ("
          + refusal.faults().get(0).detail()
          + ")";
    }
    List<String> lost =
        new ArrayList<>(
            new Fingerprint(meant)
                .differences(
                    new Fingerprint(SpeltOutAmounts.normalised(Target.XLSX.network(again)))));
    if (again.options().sense() != sense) {
      lost.add("sense");
    }
    return lost.isEmpty()
        ? null
        : "this problem's "
            + String.join(", ", lost)
            + " in a way that would be read back the same";
  }
}
