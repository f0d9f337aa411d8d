package cartage.engine.formulation.design;

import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Amounts;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Network;
import cartage.problem.ProductCosts;
import cartage.problem.Rate;
import cartage.problem.SharedLimit;
import cartage.problem.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Derives each product's own network. It keeps every place, lane and rate at its position. A
 * capacity that products share is left whole to each, and a shared minimum is left out, so a valid
 * design is valid in each of these.
 */
public final class ProductNetworks {
  private final Network network;
  private final @Nullable String product;
  private final Map<String, Rational> modeCapacities = new HashMap<>();

  private ProductNetworks(Network network, @Nullable String product) {
    this.network = network;
    this.product = product;
    for (SharedLimit limit : network.limits()) {
      String mode = limit.get(SharedLimit.MODE);
      if (mode != null) {
        modeCapacities.merge(
            mode, Objects.requireNonNull(limit.get(SharedLimit.CAPACITY)), Rational::min);
      }
    }
  }

  /** One or more, in the order of the products. */
  public static List<Network> of(Network network) {
    return network.products().isEmpty()
        ? List.of(new ProductNetworks(network, null).derive())
        : network.products().stream()
            .map(product -> new ProductNetworks(network, product).derive())
            .toList();
  }

  /** Names the product before a sentence, if there are several. */
  public static String about(Network network, int product, String sentence) {
    return network.productCount() > 1
        ? "For %s: %s".formatted(network.product(product), sentence)
        : sentence;
  }

  private Network derive() {
    return network.toBuilder()
        .products(product == null ? List.of() : List.of(product))
        .places(places())
        .amounts(
            network.amounts().stream()
                .filter(
                    row ->
                        row.get(Amounts.PRODUCT) == null
                            || Objects.equals(row.get(Amounts.PRODUCT), product))
                .toList())
        .lanes(
            network.lanes().stream()
                .map(lane -> limited(lane, lane.with(Lane.COST, lane.costOf(product))))
                .toList())
        .rates(network.rates().stream().map(rate -> limited(rate, priced(rate))).toList())
        .limits(List.of())
        .plan(null)
        .build();
  }

  /**
   * A place keeps an amount of 0 where only other products have one, so that rates still reach it.
   */
  private List<Site> places() {
    List<Site> places = new ArrayList<>(network.places());
    for (Amounts row : network.amounts()) {
      int position = network.indexOf(row.get(Amounts.PLACE));
      Site place = places.get(position);
      if (row.get(Amounts.SUPPLY) != null && place.get(Site.SUPPLY) == null) {
        place = place.supply(0);
      }
      if (row.get(Amounts.DEMAND) != null && place.get(Site.DEMAND) == null) {
        place = place.demand(0);
      }
      places.set(position, place);
    }
    places.replaceAll(place -> Boolean.FALSE.equals(place.get(Site.OPEN)) ? closed(place) : place);
    return places;
  }

  private static Site closed(Site place) {
    return (place.holdsStock() ? place.storage(0) : place).capacity(0);
  }

  private Rate priced(Rate rate) {
    ProductCosts costs = rate.get(Rate.PRODUCT_COSTS);
    FuzzyNumber own = costs == null ? null : costs.byProduct().get(product);
    return own == null ? rate : rate.with(Rate.COST, own).with(Rate.PER_DISTANCE, Trapezoid.ZERO);
  }

  private <S extends LaneItem<S>> S limited(S original, S priced) {
    S lane =
        Coupling.users(network, original) > 1 && priced.get(Lane.MINIMUM) != null
            ? priced.with(Lane.MINIMUM, null)
            : priced;
    lane = lane.get(Lane.PRODUCT_COSTS) == null ? lane : lane.with(Lane.PRODUCT_COSTS, null);
    Rational ofMode = modeCapacities.get(lane.get(Lane.MODE));
    if (ofMode == null) {
      return lane;
    }
    // Below its own minimum, a lane would have no range at all. The mode's limit then fails alone.
    Rational minimum = Objects.requireNonNullElse(lane.get(Lane.MINIMUM), Rational.ZERO);
    Rational most = ofMode.max(Rational.of(minimum.ceiling()));
    return lane.with(
        Lane.CAPACITY, Objects.requireNonNullElse(lane.get(Lane.CAPACITY), most).min(most));
  }
}
