package cartage.format.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what it means that one label is both a sender and a receiver. It may be a hub that goods
 * pass through. It may also be two places, as where sources and destinations both count from 1.
 */
record SharedLabels(ParameterRoles roles, ModelLanes lanes, ModelData data, ModelContext context) {
  private static final String LAYOUT = "layout";
  private static final int MAX_SEARCHED = 200;

  boolean areTwoPlaces() {
    Set<String> shared = lanes.ends(0);
    shared.retainAll(lanes.ends(1));
    if (shared.isEmpty() || !roles.of(ParameterRole.BALANCE).isEmpty()) {
      return false;
    }
    if (!context.given(LAYOUT).isEmpty()) {
      return context.given(LAYOUT).equalsIgnoreCase("table");
    }
    Set<String> supplied = roles.listed(ParameterRole.SUPPLY, ParameterRole.PLACE_FIXED_COST);
    Set<String> demanded = roles.listed(ParameterRole.DEMAND);
    if (!covers(supplied, lanes.ends(0))
        || !covers(demanded, lanes.ends(1))
        || shared.stream()
            .noneMatch(
                label ->
                    hasAmount(label, ParameterRole.SUPPLY)
                        || hasAmount(label, ParameterRole.DEMAND))) {
      return false;
    }
    List<Token> diagonal =
        shared.stream().map(label -> cost(label, label)).filter(Objects::nonNull).toList();
    boolean numbered = SharedAxis.isNumbered(shared);
    List<String> domain = roles.of(ParameterRole.LANE_COST).get(0).domain();
    boolean twoLists = !lanes.ends(0).equals(lanes.ends(1)) && !supplied.equals(demanded);
    boolean twoSets =
        data.sets(set -> set.arity() == 1 && set.labels().containsAll(shared)).size() > 1
            || (domain.size() == 2 && !domain.get(0).equals(domain.get(1)));
    if (twoLists || twoSets) {
      return numbered || !diagonal.isEmpty();
    }
    return !diagonal.isEmpty() && isSquareATable(shared, diagonal);
  }

  /** Amounts that are only a default hold for every place. */
  private static boolean covers(Set<String> listed, Set<String> ends) {
    return listed.isEmpty() || listed.containsAll(ends);
  }

  /** One list of places, with a cost from each to each. */
  private boolean isSquareATable(Set<String> places, List<Token> diagonal) {
    List<String> idle =
        places.stream().filter(place -> !hasAmount(place, ParameterRole.SUPPLY)).toList();
    // A table pads the rows of places that have nothing to send with zeros.
    boolean padded =
        !idle.isEmpty()
            && idle.stream()
                .allMatch(from -> places.stream().allMatch(to -> context.isZero(cost(from, to))));
    if (padded
        || (idle.isEmpty() && !diagonal.stream().allMatch(context::isZero))
        || !mayHaveShortcut(places, diagonal)) {
      return true;
    }
    throw roles
        .of(ParameterRole.LANE_COST)
        .get(0)
        .unreadable(
            "runs from each place to each, and only the model says whether goods may pass through a place. Set the option \"layout\" to network if they may, or to table if each shipment goes direct.");
  }

  /** If no detour is cheaper and nothing else bears on a lane, both readings have one optimum. */
  private boolean mayHaveShortcut(Set<String> places, List<Token> diagonal) {
    if (places.size() > MAX_SEARCHED
        || !diagonal.stream().allMatch(context::isZero)
        || !roles.shared().isEmpty()
        || Arrays.stream(ParameterRole.values()).filter(role -> !roles.of(role).isEmpty()).count()
            > 3) {
      return true;
    }
    double[][] costs =
        places.stream()
            .map(
                from ->
                    places.stream()
                        .map(to -> cost(from, to))
                        .mapToDouble(
                            cost ->
                                cost == null || !cost.isFinite()
                                    ? Double.POSITIVE_INFINITY
                                    : context.number(cost).doubleValue())
                        .toArray())
            .toArray(double[][]::new);
    return Arrays.stream(costs)
        .anyMatch(
            from ->
                IntStream.range(0, from.length)
                    .anyMatch(
                        via ->
                            IntStream.range(0, from.length)
                                .anyMatch(to -> from[via] + costs[via][to] < from[to])));
  }

  private @Nullable Token cost(String from, String to) {
    Parameter costs = roles.of(ParameterRole.LANE_COST).get(0);
    return lanes.value(
        costs, Key.of(from, to), roles.shared().labels().stream().findFirst().orElse(""));
  }

  private boolean hasAmount(String place, ParameterRole role) {
    List<String> products = roles.shared().labelsOrUnnamed();
    return roles.of(role).stream()
        .anyMatch(
            amounts ->
                products.stream()
                    .map(product -> roles.value(amounts, place, product))
                    .map(value -> value == null ? amounts.fallback() : value)
                    .anyMatch(value -> value != null && !context.isZero(value)));
  }
}
