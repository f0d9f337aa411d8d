package cartage.format.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Amounts;
import cartage.problem.Field;
import cartage.problem.GivenShipment;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.NetworkItem;
import cartage.problem.Rate;
import cartage.problem.Site;
import cartage.problem.SupplyLimit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.jspecify.annotations.Nullable;

/**
 * What bears on a network's answer, as a sum of hashes for each field. Two networks that state one
 * problem in different orders have the same, and those that differ show in which fields.
 */
final class Fingerprint {
  private static final Set<Field<?>> KEYS =
      Set.of(
          Site.NAME, Lane.FROM, Lane.TO, Lane.MODE, Amounts.PLACE, Amounts.PRODUCT, Amounts.PERIOD);

  /** For these, 0 says no more than nothing does. */
  private static final Set<Field<?>> ZERO_IS_NONE =
      Set.of(
          Site.SUPPLY_COST,
          Site.HANDLING_COST,
          Lane.MINIMUM,
          Lane.MINIMUM_LOAD,
          Lane.FIXED_COST,
          Lane.LEAD_TIME);

  private static final Set<Field<?>> FOR_RATES =
      Set.of(Site.GROUP, Site.LAT, Site.LON, Site.X, Site.Y);
  private static final Set<Field<?>> OVER_TIME = Set.of(Site.HOLDING_COST, Site.STORAGE);

  private final Map<String, Long> sums = new TreeMap<>();
  private final Set<@Nullable String> reached = new HashSet<>();
  private final Network network;

  /** The network's amounts must be {@link SpeltOutAmounts#normalised}. */
  Fingerprint(Network network) {
    this.network = network;
    network.lanes().stream().filter(Lane::isOpen).forEach(lane -> reached.add(lane.get(Lane.TO)));
    network
        .rates()
        .forEach(
            rate ->
                Arrays.stream(network.receivers(rate))
                    .forEach(place -> reached.add(network.places().get(place).name())));
    boolean byRule = !network.rates().isEmpty() || !network.limits().isEmpty();
    network.places().forEach(place -> addFields(place, place.name()));
    network
        .amounts()
        .forEach(
            row ->
                addFields(
                    row,
                    Arrays.asList(
                        row.get(Amounts.PLACE),
                        row.get(Amounts.PRODUCT),
                        row.get(Amounts.PERIOD))));
    for (Lane lane : network.lanes()) {
      if (lane.isOpen() || !network.rates().isEmpty()) {
        // A mode only tells lanes apart, which their figures do too, unless a rule names it.
        List<@Nullable String> key =
            Arrays.asList(
                lane.get(Lane.FROM), lane.get(Lane.TO), byRule ? lane.get(Lane.MODE) : null);
        addFields(lane.with(Lane.COST, null).with(Lane.PRODUCT_COSTS, null), key);
        for (String product : network.products().isEmpty() ? List.of("") : network.products()) {
          add(
              "cost",
              Arrays.asList(
                  key, network.products().size() > 1 ? product : "", lane.costOf(product)));
        }
      }
    }
    network
        .rates()
        .forEach(
            rate ->
                addFields(
                    rate,
                    Arrays.asList(
                        "rate", rate.get(Rate.FROM), rate.get(Rate.TO), rate.get(Rate.MODE))));
    network.limits().forEach(limit -> add("limits", limit));
    add("distance", network.rates().isEmpty() ? "" : network.distance());
    add("periods", network.periodCount() > 1 ? network.periods() : "");
    for (GivenShipment line :
        Objects.requireNonNullElse(network.plan(), List.<GivenShipment>of())) {
      if (!line.quantity().equals(Trapezoid.ZERO)) {
        add(
            "plan",
            List.of(
                network.places().get(line.source()).name(),
                network.places().get(line.destination()).name(),
                line.period(),
                line.quantity()));
      }
    }
  }

  List<String> differences(Fingerprint other) {
    return Stream.concat(sums.keySet().stream(), other.sums.keySet().stream())
        .distinct()
        .filter(field -> !Objects.equals(sums.get(field), other.sums.get(field)))
        .toList();
  }

  private void addFields(NetworkItem<?> item, Object key) {
    for (Field<?> field : item.fields()) {
      Object value = item.get(field);
      if (value != null && !KEYS.contains(field) && bears(field, value, item)) {
        add(field.name(), List.of(key, value));
      }
    }
  }

  private boolean bears(Field<?> field, Object value, NetworkItem<?> item) {
    if (FOR_RATES.contains(field)) {
      return !network.rates().isEmpty() || (field == Site.GROUP && !network.limits().isEmpty());
    }
    if (field == Site.CAPACITY && item instanceof Site place && isSlack(place, (Rational) value)) {
      return false;
    }
    if (ZERO_IS_NONE.contains(field) || (field == Rate.COST && item instanceof Rate)) {
      return !value.equals(Trapezoid.ZERO) && !value.equals(Rational.ZERO) && !value.equals(0);
    }
    return OVER_TIME.contains(field)
        ? network.periodCount() > 1
        : !(field == Site.SINGLE_SOURCE && value.equals(false));
  }

  /** A place that nothing reaches sends no more than its supply. */
  private boolean isSlack(Site place, Rational capacity) {
    SupplyLimit supply = place.get(Site.SUPPLY);
    return supply != null
        && supply.amount() != null
        && !supply.amount().outline().d().isAbove(capacity)
        && !reached.contains(place.name());
  }

  private void add(String field, Object fact) {
    sums.merge(field, MurmurHash3.hash128x64(fact.toString().getBytes(UTF_8))[0], Long::sum);
  }
}
