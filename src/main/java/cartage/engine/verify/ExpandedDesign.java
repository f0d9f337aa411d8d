package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.require;

import cartage.number.Rational;
import cartage.problem.Field;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Network;
import cartage.problem.Place;
import cartage.problem.SharedLimit;
import cartage.problem.Site;
import cartage.problem.result.OpenPlaces;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The verifier's own reading of a design: each product's network, and what ties them together. */
final class ExpandedDesign {
  private static final List<Field<?>> PLACE_FIELDS =
      List.of(Site.FIXED_COST, Site.OPEN, Site.SINGLE_SOURCE);
  private static final List<Field<?>> LANE_FIELDS =
      List.of(Lane.PRODUCT_COSTS, Lane.FIXED_COST, Lane.LOAD_SIZE, Lane.MINIMUM_LOAD);

  private final Network request;
  private final CrispValues values;
  private final List<ExpandedNetwork> products;
  private final Map<@Nullable String, Integer> positions = new HashMap<>();
  private final OpenLanes lanes;

  /** The members of each group that has a limit. */
  private final Map<String, BitSet> counted = new HashMap<>();

  /** The view is one of {@link ProductViews}. */
  ExpandedDesign(
      Network request,
      CrispValues values,
      BiFunction<Network, Integer, Network> view,
      Runnable cancellationCheck) {
    this.request = request;
    this.values = values;
    products =
        IntStream.range(0, request.productCount())
            .mapToObj(
                product ->
                    new ExpandedNetwork(view.apply(request, product), values, cancellationCheck))
            .toList();
    products.forEach(product -> positions.put(product.product(), positions.size()));
    lanes = new OpenLanes(request, values);
    request.limits().stream()
        .flatMap(limit -> Stream.ofNullable(limit.get(SharedLimit.GROUP)))
        .forEach(group -> counted.put(group, new BitSet()));
    for (int place = 0; place < request.places().size(); place++) {
      BitSet members = counted.get(site(place).get(Site.GROUP));
      if (members != null) {
        members.set(place);
      }
    }
  }

  /** Whether a network says anything that {@link ExpandedNetwork} does not read. */
  static boolean isDesign(Network request) {
    return request.productCount() > 1
        || !request.limits().isEmpty()
        || PLACE_FIELDS.stream().anyMatch(request::uses)
        || LANE_FIELDS.stream().anyMatch(request::uses);
  }

  Network request() {
    return request;
  }

  CrispValues values() {
    return values;
  }

  List<ExpandedNetwork> products() {
    return products;
  }

  /** The lanes that are open to any product, with their limits on all together. */
  OpenLanes lanes() {
    return lanes;
  }

  Site site(int place) {
    return request.places().get(place);
  }

  int position(@Nullable String product) {
    Integer position = positions.get(product);
    if (position == null) {
      throw VerificationFailure.because("{} is not a product of the network", product);
    }
    return position;
  }

  /** The members of a group that has a limit, which the caller must not change. */
  BitSet members(String group) {
    return Objects.requireNonNull(counted.get(group));
  }

  boolean isCounted(int place) {
    return counted.containsKey(site(place).get(Site.GROUP));
  }

  /** Whether a place may be closed at all, and so is listed if it is open. */
  boolean canClose(int place) {
    return site(place).get(Site.FIXED_COST) != null
        || site(place).get(Site.OPEN) != null
        || isCounted(place);
  }

  boolean isSetTo(int place, boolean open) {
    return Objects.equals(site(place).get(Site.OPEN), open);
  }

  boolean isUndecided(int place) {
    return canClose(place) && site(place).get(Site.OPEN) == null;
  }

  boolean isSingleSourced(int place) {
    return Boolean.TRUE.equals(site(place).get(Site.SINGLE_SOURCE));
  }

  BitSet places(IntPredicate test) {
    BitSet places = new BitSet();
    IntStream.range(0, request.places().size()).filter(test).forEach(places::set);
    return places;
  }

  Rational fixedCost(int place) {
    return values.rank(site(place).get(Site.FIXED_COST));
  }

  /** These places, with the cheapest idle ones that make up each group's minOpen. */
  BitSet withIdleOpened(BitSet inUse) {
    BitSet open = (BitSet) inUse.clone();
    for (SharedLimit limit : request.limits()) {
      String group = limit.get(SharedLimit.GROUP);
      Integer least = limit.get(SharedLimit.MIN_OPEN);
      if (group != null && least != null) {
        long lacking = least - members(group).stream().filter(open::get).count();
        members(group).stream()
            .filter(place -> isUndecided(place) && !open.get(place))
            .boxed()
            .sorted(Comparator.comparing(this::fixedCost))
            .limit(Math.max(0, lacking))
            .forEach(open::set);
      }
    }
    return open;
  }

  /** Claims the open places, which must be listed in order and agree with each {@code open}. */
  BitSet claimOpenPlaces(Findings findings) {
    BitSet open = new BitSet();
    if (places(this::canClose).isEmpty()) {
      return open;
    }
    for (Place listed : findings.claim(OpenPlaces.class).places()) {
      int place = PlanEntries.indexIn(request.names(), listed);
      require(
          place >= open.length(), "{} is repeated or out of order among the open places", listed);
      require(
          canClose(place) && !isSetTo(place, false), "{} cannot be among the open places", listed);
      open.set(place);
    }
    places(place -> isSetTo(place, true)).stream()
        .forEach(
            place ->
                require(open.get(place), "{} is set to be open, and is not", site(place).name()));
    return open;
  }

  /** Confirms that the products share nothing and that nothing is left to choose. */
  void checkSeparable() {
    boolean several = products.size() > 1;
    for (int place = 0; place < request.places().size(); place++) {
      Site site = site(place);
      require(
          !isUndecided(place) && !isSingleSourced(place), "a choice is left at {}", site.name());
      boolean limited =
          isPositive(site.get(Site.CAPACITY))
              || (request.periodCount() > 1 && isPositive(site.get(Site.STORAGE)));
      require(!several || !limited || isSetTo(place, false), "the products share {}", site.name());
    }
    request.lanes().forEach(this::checkSeparable);
    request.rates().forEach(this::checkSeparable);
    require(
        request.limits().stream().allMatch(limit -> limit.get(SharedLimit.MODE) == null),
        "lanes share the capacity of a mode");
  }

  private void checkSeparable(LaneItem<?> item) {
    int users = ProductViews.users(request, item);
    boolean chosen =
        !values.rank(item.get(Lane.FIXED_COST)).isZero() || isPositive(item.get(Lane.MINIMUM_LOAD));
    require(users == 0 || !chosen, "a choice is left on {}", item);
    boolean limited = isPositive(item.get(Lane.CAPACITY)) || isPositive(item.get(Lane.MINIMUM));
    require(users <= 1 || !limited, "the products share {}", item);
  }

  private static boolean isPositive(@Nullable Rational amount) {
    return amount != null && amount.signum() > 0;
  }
}
