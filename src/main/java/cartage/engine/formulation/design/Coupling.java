package cartage.engine.formulation.design;

import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Field;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Network;
import cartage.problem.ProductCosts;
import cartage.problem.Rate;
import cartage.problem.SharedLimit;
import cartage.problem.Site;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells from a request alone what, if anything, makes its network more than a flow for each
 * product.
 */
public final class Coupling {
  /** The fields that make a network a design. */
  public static final List<Field<?>> DESIGN_FIELDS =
      List.of(
          Site.FIXED_COST,
          Site.OPEN,
          Site.SINGLE_SOURCE,
          Lane.PRODUCT_COSTS,
          Lane.FIXED_COST,
          Lane.MINIMUM_LOAD);

  private Coupling() {}

  /** Whether the network says anything that a flow of one product cannot, if only by a constant. */
  public static boolean isDesign(Network network) {
    return network.products().size() > 1
        || !network.limits().isEmpty()
        || DESIGN_FIELDS.stream().anyMatch(network::uses);
  }

  /**
   * The JSON Pointer of the first field that calls for a choice or ties flows together, and so for
   * an outside solver. Null if the kernel can solve the network.
   */
  public static @Nullable String of(Network network) {
    if (!isDesign(network)) {
      return null;
    }
    BitSet undecided = new SiteChoices(network).undecided();
    List<Site> places = network.places();
    return Stream.of(
            first("/places/", places, k -> tie(network, places.get(k), undecided.get(k))),
            first("/lanes/", network.lanes(), k -> tie(network, network.lanes().get(k))),
            first("/rates/", network.rates(), k -> tie(network, network.rates().get(k))),
            first(
                "/limits/",
                network.limits(),
                k ->
                    network.limits().get(k).get(SharedLimit.MODE) == null
                        ? null
                        : SharedLimit.CAPACITY))
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(null);
  }

  private static Optional<String> first(
      String list, List<?> items, IntFunction<@Nullable Field<?>> tie) {
    for (int k = 0; k < items.size(); k++) {
      Field<?> field = tie.apply(k);
      if (field != null) {
        return Optional.of(list + k + "/" + field);
      }
    }
    return Optional.empty();
  }

  private static @Nullable Field<?> tie(Network network, Site place, boolean undecided) {
    if (undecided) {
      return place.get(Site.FIXED_COST) == null ? Site.GROUP : Site.FIXED_COST;
    }
    if (Boolean.TRUE.equals(place.get(Site.SINGLE_SOURCE))) {
      return Site.SINGLE_SOURCE;
    }
    if (network.products().size() <= 1 || Boolean.FALSE.equals(place.get(Site.OPEN))) {
      return null;
    }
    if (isPositive(place.get(Site.CAPACITY))) {
      return Site.CAPACITY;
    }
    return network.periodCount() > 1 && isPositive(place.get(Site.STORAGE)) ? Site.STORAGE : null;
  }

  private static @Nullable Field<?> tie(Network network, LaneItem<?> lane) {
    int users = users(network, lane);
    FuzzyNumber charge = lane.get(Lane.FIXED_COST);
    if (users == 0) {
      return null;
    }
    if (charge != null && (lane.get(Lane.LOAD_SIZE) != null || !charge.equals(Trapezoid.ZERO))) {
      return Lane.FIXED_COST;
    }
    if (isPositive(lane.get(Lane.MINIMUM_LOAD))) {
      return Lane.MINIMUM_LOAD;
    }
    if (users > 1 && isPositive(lane.get(Lane.CAPACITY))) {
      return Lane.CAPACITY;
    }
    return users > 1 && isPositive(lane.get(Lane.MINIMUM)) ? Lane.MINIMUM : null;
  }

  /** How many products can use a listed lane, or a rate's lanes. */
  static int users(Network network, LaneItem<?> lane) {
    ProductCosts own = lane.get(Lane.PRODUCT_COSTS);
    if (lane instanceof Rate || lane.get(Lane.COST) != null) {
      return network.productCount();
    }
    return own == null ? 0 : own.byProduct().size();
  }

  private static boolean isPositive(@Nullable Rational amount) {
    return amount != null && amount.signum() > 0;
  }
}
