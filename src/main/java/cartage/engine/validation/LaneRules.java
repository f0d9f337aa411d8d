package cartage.engine.validation;

import cartage.engine.sort.Buckets;
import cartage.engine.text.Spelling;
import cartage.number.Rational;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.ProductCosts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Listed lanes that join nothing or repeat each other, and limits of lanes and rates that conflict.
 */
final class LaneRules {
  private final Network network;
  private final Options options;
  private final EntryRules entries;
  private final FaultCollector faults;
  private final Set<String> products;

  LaneRules(Network network, Options options, EntryRules entries, FaultCollector faults) {
    this.network = network;
    this.options = options;
    this.entries = entries;
    this.faults = faults;
    this.products = new HashSet<>(network.products());
  }

  void check() {
    entries.checkFields("/lanes", network.lanes());
    entries.checkFields("/rates", network.rates());

    boolean hasLimits =
        Stream.of(Lane.MINIMUM, Lane.LOAD_SIZE, Lane.PRODUCT_COSTS).anyMatch(network::uses);
    for (int k = 0; k < network.lanes().size(); k++) {
      checkEnds(k);
      if (hasLimits) {
        checkLimits("/lanes/", k, network.lanes().get(k));
      }
    }
    checkRepeats();
    for (int k = 0; k < network.rates().size(); k++) {
      checkLimits("/rates/", k, network.rates().get(k));
    }
  }

  private void checkEnds(int position) {
    Lane lane = network.lanes().get(position);
    int from = network.from(position);
    int to = network.to(position);
    if (from == Network.NONE) {
      entries.noSuchPlace("/lanes/" + position + "/from", lane.get(Lane.FROM));
    }
    if (to == Network.NONE) {
      entries.noSuchPlace("/lanes/" + position + "/to", lane.get(Lane.TO));
    }
    if (from == to && from != Network.NONE) {
      faults.add(
          "/lanes/" + position + "/to",
          "The lane leads from %s to itself. Name two different places; a place serves its own demand with no lane."
              .formatted(EntryRules.describe(network.places().get(from))));
    }
  }

  /** Goes sender by sender, and compares modes only where a receiver comes twice. */
  private void checkRepeats() {
    int places = network.places().size();
    int[] firstTo = new int[places];
    Arrays.fill(firstTo, Network.NONE);
    for (int[] lanes :
        Buckets.of(
            network.lanes().size(),
            places,
            lane -> network.to(lane) == Network.NONE ? Network.NONE : network.from(lane))) {
      Map<Integer, Map<String, Integer>> parallel = new HashMap<>();
      for (int lane : lanes) {
        int to = network.to(lane);
        int first = firstTo[to];
        if (first == Network.NONE || network.from(first) != network.from(lane)) {
          firstTo[to] = lane;
          continue;
        }
        Map<String, Integer> byMode = parallel.computeIfAbsent(to, unused -> new HashMap<>());
        byMode.putIfAbsent(mode(first), first);
        Integer earlier = byMode.putIfAbsent(mode(lane), lane);
        if (earlier != null) {
          faults.add(
              "/lanes/" + lane,
              "This repeats %s at /lanes/%d. Keep one, or give each its own mode."
                  .formatted(EntryRules.describe(network.lanes().get(lane)), earlier));
        }
      }
    }
  }

  private String mode(int lane) {
    return Objects.requireNonNullElse(network.lanes().get(lane).get(Lane.MODE), "");
  }

  private void checkLimits(String list, int position, LaneItem<?> lane) {
    Rational least = lane.get(Lane.MINIMUM);
    String conflict = least == null || least.signum() <= 0 ? null : conflict(lane, least);
    if (conflict != null) {
      faults.add(
          list + position + "/minimum",
          "The minimum of %s is %s, %s".formatted(EntryRules.describe(lane), least, conflict));
    }
    checkLoads(list, position, lane);
    ProductCosts own = lane.get(Lane.PRODUCT_COSTS);
    if (own != null) {
      for (String product : own.byProduct().keySet()) {
        if (!products.contains(product)) {
          entries.unknown(
              list + position + costPointer(product), "product", product, network::products);
        }
      }
    }
  }

  /** From a lane or a rate to a product's cost. */
  static String costPointer(String product) {
    return "/productCosts" + Spelling.pointerStep(product);
  }

  private void checkLoads(String list, int position, LaneItem<?> lane) {
    Rational size = lane.get(Lane.LOAD_SIZE);
    if (size != null && size.signum() <= 0) {
      faults.add(
          list + position + "/loadSize",
          "The loadSize of %s is %s. Give more than 0.".formatted(EntryRules.describe(lane), size));
    } else if (size != null && lane.get(Lane.FIXED_COST) == null) {
      faults.add(
          list + position + "/loadSize",
          "The loads of %s have no price. Give the fixedCost of one load, or leave loadSize out."
              .formatted(EntryRules.describe(lane)));
    }
  }

  private @Nullable String conflict(LaneItem<?> lane, Rational least) {
    Rational most = lane.get(Lane.CAPACITY);
    if (lane instanceof Lane listed && !listed.isOpen()) {
      return "but the lane is closed. Give it a cost, or leave the minimum out.";
    }
    if (most == null || most.signum() < 0) {
      return null;
    }
    if (least.isAbove(most)) {
      return "above its capacity of %s. Lower the one or raise the other.".formatted(most);
    }
    return options.wholeUnits() && least.ceiling().compareTo(most.floor()) > 0
        ? "and no whole number lies between that and its capacity of %s. Widen them, or leave wholeUnits out."
            .formatted(most)
        : null;
  }
}
