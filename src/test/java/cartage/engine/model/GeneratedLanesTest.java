package cartage.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.engine.Engine;
import cartage.engine.Scatter;
import cartage.engine.Scatter.Spread;
import cartage.engine.flow.SolveContext;
import cartage.engine.model.RandomNetwork.Trait;
import cartage.engine.size.LaneStorage;
import cartage.engine.strategy.LaneGeneration;
import cartage.engine.verify.Verifier;
import cartage.number.Rational;
import cartage.problem.Distance;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Rate;
import cartage.problem.Site;
import cartage.problem.result.Answer;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.Outcome;
import cartage.problem.result.StrandedSupply;
import cartage.problem.result.Warning;
import cartage.problem.step.StepListener;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Generating lanes gives the outcome and the optimum that the table does, and that GLOP does. The
 * engine would store lanes as few as these, so the tests call the strategy themselves.
 */
class GeneratedLanesTest {
  private static final Rate RATE = Rate.perDistance(0.1, 0.12, 0.17);

  /** What a scattered network is given besides its places. */
  private enum Twist {
    PLAIN,
    WHOLE_DISTANCES,
    NINE_DECIMALS,
    SHORT_REACH,
    SHORT_REACH_FORBIDDEN,
    FURTHEST_FIRST,
    CENTROID,
    LONG_SHARES,
    LONG_COSTS,
    VAST_PENALTIES,
    FULL_LANES,
    HUBS,
    WEEKS
  }

  private final Map<Object, Integer> seen = new HashMap<>();

  @Test
  void smallNetworksOfEveryFeatureAgreeWithTheTableAndTheOutsideSolver() {
    Set<Trait> traits = EnumSet.allOf(Trait.class);
    for (long seed = 0; seed < 1000L * Trials.SCALE; seed++) {
      RandomNetwork random =
          new RandomNetwork(seed, seed % 10 == 0 ? 14 : 3, traits, Options.Sense.MIN);
      compare(seed, seed % 3 == 0 ? random.inEveryKind() : random);
    }
    List<Object> expected = new ArrayList<>(traits);
    expected.addAll(List.of(Options.RankingName.values()));
    expected.addAll(List.of(Infeasibility.class, StrandedSupply.class, Warning.SHORTAGE));
    assertThat(expected).allSatisfy(each -> assertThat(seen.get(each)).isGreaterThan(2));
  }

  @Test
  void smallNetworksOfProfitsAgreeToo() {
    Set<Trait> traits = EnumSet.copyOf(RandomNetwork.OF_TABLES);
    traits.addAll(List.of(Trait.RATES, Trait.MODES, Trait.PERIODS, Trait.STORAGE));
    for (long seed = 0; seed < 200L * Trials.SCALE; seed++) {
      compare(seed, new RandomNetwork(seed, 10, traits, Options.Sense.MAX));
    }
    assertThat(seen.get(Trait.RATES)).isGreaterThan(30);
  }

  private void compare(long seed, RandomNetwork random) {
    Network network = random.network();
    String need = new LaneStorage(network, random.options()).tableNeed();
    // A small capacity only makes for many lanes, which here does no harm.
    if (network.rates().isEmpty() || (need != null && !need.contains("capacity"))) {
      return;
    }
    try (NetworkLp lp = new NetworkLp(network, random.options())) {
      Answer answer = agreed(network, random.options());
      assertThat(answer.outcome()).isEqualTo(lp.solve());
      List<Object> occurred = new ArrayList<>();
      answer.findings().forEach(finding -> occurred.add(finding.getClass()));
      answer.warnings().forEach(warning -> occurred.add(warning.code()));
      if (answer.outcome() == Outcome.OPTIMAL) {
        Trials.assertNear(answer.optimalCost(), lp.optimum());
        Trials.assertNear(answer.optimalCost(), lp.optimumWith(answer.plan().shipments()));
        occurred.addAll(random.traits());
        occurred.add(random.options().ranking());
      }
      occurred.forEach(each -> seen.merge(each, 1, Integer::sum));
    } catch (AssertionError | RuntimeException failure) {
      throw new AssertionError("Seed " + seed + ": " + failure.getMessage(), failure);
    }
  }

  @ParameterizedTest
  @EnumSource(Spread.class)
  void placesOfAnySpreadAgreeWithTheTable(Spread spread) {
    SplittableRandom random = new SplittableRandom(spread.name().hashCode());
    for (int trial = 0; trial < Trials.SCALE; trial++) {
      for (Twist twist : Twist.values()) {
        long seed = random.nextLong();
        int senders = random.nextInt(4) == 0 ? random.nextInt(1, 9) : random.nextInt(50, 80);
        Network network =
            twisted(Scatter.places(spread, senders, random.nextInt(50, 80), seed), twist, random);
        try {
          agreed(network, options(twist));
        } catch (AssertionError | RuntimeException failure) {
          throw new AssertionError(
              twist + ", trial " + trial + ": " + failure.getMessage(), failure);
        }
      }
    }
  }

  private static Network twisted(Network.Builder network, Twist twist, SplittableRandom random) {
    List<Site> places = network.build().places();
    Rational reach = Distance.DEFAULT.between(places.get(0), places.get(places.size() - 1));
    network.places(places.stream().map(site -> twisted(site, twist, random)).toList());
    return switch (twist) {
      case WHOLE_DISTANCES ->
          network.rate(RATE).distance(new Distance(Distance.Unit.MI, Rational.of(3, 2), 0)).build();
      case NINE_DECIMALS ->
          network.rate(RATE).distance(new Distance(Distance.Unit.KM, Rational.ONE, 9)).build();
      case SHORT_REACH -> network.rate(RATE.with(Rate.MAX_DISTANCE, reach)).build();
      case SHORT_REACH_FORBIDDEN ->
          network.rate(RATE.with(Rate.MAX_DISTANCE, reach.times(Rational.of(1, 4)))).build();
      case FULL_LANES ->
          network.rate(RATE.capacity(6)).rate(Rate.perDistance(0.05).cost(9).mode("rail")).build();
      case HUBS -> network.rate(RATE.cost(0.5).from("all").to("all")).build();
      case WEEKS ->
          network
              .periods("May", "June")
              .rate(RATE)
              .rate(Rate.perDistance(0.02).mode("sea").leadTime(1))
              .build();
      default -> network.rate(RATE.cost(2)).build();
    };
  }

  private static Site twisted(Site site, Twist twist, SplittableRandom random) {
    boolean sends = site.get(Site.SUPPLY) != null;
    double share = random.nextDouble() / 70;
    return switch (twist) {
      case LONG_SHARES -> sends ? site.supply(share) : site.demand(share);
      case LONG_COSTS -> sends ? site.supplyCost(share) : site.price(1e4 + share);
      case VAST_PENALTIES -> sends ? site : site.shortagePenalty(1e30 * random.nextInt(1, 4));
      case HUBS -> random.nextBoolean() ? site.capacity(15).handlingCost(0.25) : site;
      case WEEKS -> site.holdingCost(random.nextInt(5));
      default -> site;
    };
  }

  private static Options options(Twist twist) {
    return switch (twist) {
      case SHORT_REACH_FORBIDDEN -> Options.builder().shortage(Options.Shortage.FAIL).build();
      case FURTHEST_FIRST -> Options.builder().sense(Options.Sense.MAX).build();
      case CENTROID -> Options.builder().ranking(Options.RankingName.CENTROID).build();
      case FULL_LANES -> Options.builder().ranking(Options.RankingName.GRADED_MEAN).build();
      default -> Options.DEFAULTS;
    };
  }

  /** The verified answer by generated lanes. */
  private static Answer agreed(Network network, Options options) {
    assertThat(LaneStorage.generates(network, options)).isFalse();
    Answer stored = Engine.solve(network, options).answer();
    Verifier verifier = new Verifier(network, options, () -> {});
    SolveContext context = new SolveContext(StepListener.NONE, Duration.ofMinutes(5));
    Answer generated = new LaneGeneration(verifier, context).solve(network, options);
    verifier.verify(generated);
    assertThat(generated.outcome()).isEqualTo(stored.outcome());
    assertThat(generated.optimalCost()).isEqualTo(stored.optimalCost());
    return generated;
  }
}
