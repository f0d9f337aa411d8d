package cartage.engine.size;

import cartage.engine.feature.Feature;
import cartage.engine.feature.ModelFeatures;
import cartage.engine.feature.Needs;
import cartage.engine.formulation.CrispAmounts;
import cartage.engine.formulation.Objectives;
import cartage.engine.formulation.design.Coupling;
import cartage.engine.formulation.network.RateLine;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Ranking;
import cartage.number.Rational;
import cartage.problem.Amounts;
import cartage.problem.Lane;
import cartage.problem.Method;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Rate;
import cartage.problem.Site;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a solve stores all of a network's lanes, or generates those of its rates as it needs
 * them. It generates them where they are very many, unless something in the request needs them all.
 * The network may have faults.
 */
public final class LaneStorage {
  /** A full lane is held, so a rate's capacity may let demand fill only so many for each place. */
  private static final int FULL_LANES_PER_PLACE = 4;

  private final Network network;
  private final Options options;
  private final NetworkSize size;

  public LaneStorage(Network network, Options options) {
    this(network, options, new NetworkSize(network));
  }

  public LaneStorage(Network network, Options options, NetworkSize size) {
    this.network = network;
    this.options = options;
    this.size = size;
  }

  /** The same as {@link #generates()}, and quick for a network that has no rates. */
  public static boolean generates(Network network, Options options) {
    return !network.rates().isEmpty() && new LaneStorage(network, options).generates();
  }

  /** Whether the lanes of rates are generated. */
  public boolean generates() {
    return size.isMostlyRates() && tableNeed() == null;
  }

  /** If something keeps the lanes from being generated, a sentence that names it, and a space. */
  public String whyStored() {
    String need = size.isMostlyRates() ? tableNeed() : null;
    return need == null
        ? ""
        : "The lanes of rates would not count, but %s needs them all stored. ".formatted(need);
  }

  /** What needs every lane stored, such as "the option hedge"; null if nothing does. */
  public @Nullable String tableNeed() {
    return Stream.<Supplier<@Nullable String>>of(
            this::option, this::design, this::rate, this::loop, this::capacity)
        .map(Supplier::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable String option() {
    if (options.method() != Method.NETWORK_SIMPLEX) {
      return "the method " + options.method().id();
    }
    Set<Feature> asked = Needs.askedBy(options);
    for (Feature feature : asked) {
      if (!ModelFeatures.GENERATED_FLOW.takes(Set.of(feature))) {
        return "the option " + feature.label();
      }
    }
    return null;
  }

  private @Nullable String design() {
    if (!Coupling.isDesign(network)) {
      return null;
    }
    return Coupling.DESIGN_FIELDS.stream()
        .filter(network::uses)
        .map(field -> "the field " + field)
        .findFirst()
        .orElse(network.limits().isEmpty() ? "a second product" : "the field limits");
  }

  private @Nullable String rate() {
    for (int k = 0; k < network.rates().size(); k++) {
      Rate rate = network.rates().get(k);
      if (Objects.requireNonNullElse(rate.get(Rate.MINIMUM), Rational.ZERO).signum() > 0) {
        return "the minimum at /rates/" + k;
      }
      if (!RateLine.fits(rate, options)) {
        return "the ranking %s of the fuzzy rate at /rates/%d".formatted(options.ranking().id(), k);
      }
    }
    return null;
  }

  private @Nullable String capacity() {
    if (fullLanes() > (double) FULL_LANES_PER_PLACE * (double) size.nodes()) {
      return "a rate's capacity so small that demand could fill more than %d lanes for each place"
          .formatted(FULL_LANES_PER_PLACE);
    }
    return null;
  }

  /** About the most lanes of rates that demand could fill. */
  public double fullLanes() {
    double perUnit = 0;
    for (Rate rate : network.rates()) {
      Rational capacity = CrispAmounts.limit(rate.get(Rate.CAPACITY), options);
      perUnit += capacity == null ? 0 : 1 / Math.max(Double.MIN_NORMAL, capacity.doubleValue());
    }
    if (perUnit == 0) {
      return 0;
    }
    double demand = 0;
    for (Site place : network.places()) {
      demand += highest(place.get(Site.DEMAND)) * network.periodCount();
    }
    for (Amounts row : network.amounts()) {
      int periods = row.get(Amounts.PERIOD) == null ? network.periodCount() : 1;
      demand += highest(row.get(Amounts.DEMAND)) * periods;
    }
    return Math.max(1, demand) * perUnit;
  }

  private static double highest(@Nullable FuzzyNumber value) {
    return value == null ? 0 : value.outline().d().doubleValue();
  }

  /** A loop that pays has no limit, or else could fill every lane. */
  private @Nullable String loop() {
    if (!Needs.hasHub(network)) {
      return null;
    }
    Ranking ranking = options.rankingFunction();
    Predicate<@Nullable FuzzyNumber> gains =
        cost -> cost != null && Objectives.signed(ranking.rank(cost), options).signum() < 0;
    boolean anyGains =
        network.rates().stream().map(rate -> rate.get(Rate.PER_DISTANCE)).anyMatch(gains)
            || network.rates().stream().map(rate -> rate.get(Rate.COST)).anyMatch(gains)
            || network.lanes().stream().map(lane -> lane.get(Lane.COST)).anyMatch(gains)
            || network.places().stream().map(site -> site.get(Site.HANDLING_COST)).anyMatch(gains);
    return anyGains
        ? "a negative cost or a profit, beside a place that both sends and receives,"
        : null;
  }
}
