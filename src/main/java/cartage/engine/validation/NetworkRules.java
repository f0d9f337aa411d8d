package cartage.engine.validation;

import cartage.engine.size.LaneStorage;
import cartage.engine.size.NetworkSize;
import cartage.engine.size.RateEndpoints;
import cartage.engine.text.Spelling;
import cartage.problem.GivenShipment;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What a network must satisfy, whatever is asked of it. The solvers rely on these rules. */
final class NetworkRules {
  /**
   * A place can be two nodes of a flow in each period, with arcs of its own to supply and demand.
   */
  private static final int MAX_NODES = Integer.MAX_VALUE / 4 - 2;

  private static final int MAX_LANES = Integer.MAX_VALUE - 8;

  /** The outside solver holds a column for each, and a row too where a site may close. */
  private static final long MAX_COUPLED_FLOWS = 2_000_000;

  private NetworkRules() {}

  static void check(Network network, Options options, FaultCollector faults) {
    if (network.places().isEmpty()) {
      faults.add("/places", "There are no places. Give at least one.");
      return;
    }
    EntryRules entries = new EntryRules(network, options, faults);

    checkNames("/places", "/name", network.places().stream().map(Site::name).toList(), faults);
    checkNames("/periods", "", network.periods(), faults);
    checkNames("/products", "", network.products(), faults);

    new PlaceRules(network, entries, faults).check();
    CoordinateRules.check(network, faults);
    new LaneRules(network, options, entries, faults).check();
    RateEndpoints ends = new RateEndpoints(network);
    new RateRules(network, ends, entries, faults).check();
    new LimitRules(network, entries, faults).check();
    checkPlan(network, entries, faults);
    checkSize(network, options, new NetworkSize(network, ends), faults);
  }

  private static void checkNames(
      String list, String field, List<String> names, FaultCollector faults) {
    Map<String, Integer> positions = new HashMap<>(2 * names.size());
    for (int k = 0; k < names.size(); k++) {
      Integer first = positions.putIfAbsent(names.get(k), k);
      if (names.get(k).isBlank()) {
        faults.add(
            list + "/" + k + field,
            "The name is missing or blank. Give one with a letter or digit in it.");
      } else if (first != null) {
        faults.add(
            list + "/" + k + field,
            "%s is already the name at %s/%d. Give each its own."
                .formatted(Spelling.quote(names.get(k)), list, first));
      }
    }
  }

  private static void checkPlan(Network network, EntryRules entries, FaultCollector faults) {
    List<GivenShipment> plan = Objects.requireNonNullElse(network.plan(), List.of());
    for (int k = 0; k < plan.size(); k++) {
      GivenShipment line = plan.get(k);
      String at = "/plan/" + k;
      checkPosition(at + "/from", "place", line.source(), network.places().size(), faults);
      checkPosition(at + "/to", "place", line.destination(), network.places().size(), faults);
      checkPosition(at + "/period", "period", line.period(), network.periodCount(), faults);
      checkPosition(at + "/product", "product", line.product(), network.productCount(), faults);
      String modeFault = line.mode() == null ? null : EntryRules.textFault(Lane.MODE, line.mode());
      if (modeFault != null) {
        faults.add(at + "/mode", modeFault);
      }
      AmountRules.checkQuantity(k, line.quantity(), entries.ranking(), faults);
    }
  }

  private static void checkPosition(
      String pointer, String kind, int position, int count, FaultCollector faults) {
    if (position < 0 || position >= count) {
      faults.add(
          pointer,
          "There is no %s at position %d. Give one from 0 to %d."
              .formatted(kind, position, count - 1));
    }
  }

  /** For a sound network that needs the outside solver, because of the field at the pointer. */
  static void checkProgramSize(Network network, String coupling, FaultCollector faults) {
    long flows = new NetworkSize(network).flows();
    if (flows > MAX_COUPLED_FLOWS) {
      faults.add(
          coupling,
          String.format(
              Locale.ROOT,
              "This makes a choice or a shared limit, and with those, lanes times periods times products may come to %,d. Here they come to %,d. Give rates a maxDistance, or merge places, periods or products.",
              MAX_COUPLED_FLOWS,
              flows));
    }
  }

  private static void checkSize(
      Network network, Options options, NetworkSize size, FaultCollector faults) {
    if (size.nodes() > MAX_NODES) {
      faults.add(
          "/places",
          "Places times periods times products come to %d, and at most %d can be solved. Merge places or periods."
              .formatted(size.nodes(), MAX_NODES));
    } else if (size.hasMoreLanesThan(MAX_LANES - 4 * size.nodes())) {
      LaneStorage storage = new LaneStorage(network, options, size);
      if (!storage.generates()) {
        faults.add(
            network.rates().isEmpty() ? "/lanes" : "/rates",
            "Lanes times periods times products come to more than the 2 billion that can be solved. %sGive rates a maxDistance, or merge places or periods."
                .formatted(storage.whyStored()));
      }
    }
  }
}
