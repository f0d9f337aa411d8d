package cartage.engine.solver.simplex;

import cartage.engine.flow.Range;
import cartage.engine.flow.TransportationProblem;
import cartage.number.NumberArray;
import cartage.number.Rational;
import cartage.problem.Capacities;
import cartage.problem.Lanes;
import cartage.problem.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded networks in whole numbers, each with its own mix of what makes a network awkward. */
final class RandomProblem {
  private final SplittableRandom random;
  private final int sources;
  private final int destinations;
  private final int mostQuantity;
  private boolean parallel;

  RandomProblem(long seed, int sources, int destinations) {
    this.random = new SplittableRandom(seed);
    this.sources = sources;
    this.destinations = destinations;
    this.mostQuantity = oneOf(1, 3, 1000);
  }

  /** Every eighth is large enough to be scanned, and not listed whole. */
  static RandomProblem of(long seed) {
    SplittableRandom sizes = new SplittableRandom(~seed);
    return seed % 8 == 0
        ? new RandomProblem(seed, sizes.nextInt(20, 70), sizes.nextInt(25, 90))
        : new RandomProblem(seed, sizes.nextInt(1, 9), sizes.nextInt(1, 9));
  }

  /** From now on, up to three lanes join a pair of places. */
  RandomProblem withParallelLanes() {
    parallel = true;
    return this;
  }

  /**
   * The same network, with the distances between random points of two squares so far apart as
   * costs.
   */
  TransportationProblem onAMap(TransportationProblem network, int apart) {
    double[] east = random.doubles(sources + destinations).toArray();
    double[] north = random.doubles(sources + destinations).toArray();
    return SimplexFixtures.withCosts(
        network,
        lane -> {
          int from = network.lanes().source(lane);
          int to = sources + network.lanes().destination(lane);
          return Rational.of(
              (long)
                  (100_000 * Math.hypot(apart + east[to] - east[from], north[to] - north[from])));
        });
  }

  /** The same network, with capacities from 1 up to so many units on all lanes. */
  TransportationProblem limited(TransportationProblem network, int most) {
    return network.withCapacities(
        Capacities.of(
            someOf(network.lanes(), 100),
            NumberArray.generate(
                network.lanes().size(), lane -> Rational.of(random.nextInt(1, most + 1)))));
  }

  /** Another network with the same places. */
  TransportationProblem next() {
    Lanes lanes = lanes();
    boolean unlimited = random.nextInt(6) == 0;
    int mostCost = oneOf(2, 20, 100_000, 2_000_000_000);
    int leastCost = unlimited || random.nextBoolean() ? 0 : -mostCost;
    List<Range> receives =
        ranges(destinations, sources, random.nextBoolean() ? 0 : random.nextInt(5), true);
    List<Range> sends =
        random.nextInt(3) == 0
            ? balancing(receives)
            : ranges(sources, destinations, random.nextInt(5), unlimited);
    List<Rational> penalties =
        random.nextInt(4) == 0
            ? IntStream.range(0, destinations)
                .mapToObj(j -> Rational.of(random.nextInt(mostCost)))
                .toList()
            : null;
    NumberArray cost =
        NumberArray.generate(
            lanes.size(), lane -> Rational.of(random.nextLong(leastCost, mostCost)));
    return new TransportationProblem(
        places("S", sources),
        places("D", destinations),
        lanes,
        cost,
        capacities(lanes),
        sends,
        receives,
        penalties);
  }

  /** A full table of costs from 1 to 100,000, with supplies that just meet the demands. */
  TransportationProblem plain() {
    return plain(Lanes.dense(sources, destinations));
  }

  /** The same with only a few lanes from each source, which leaves some demand out of reach. */
  TransportationProblem plain(int lanesPerSource) {
    int[] starts = IntStream.rangeClosed(0, sources).map(i -> i * lanesPerSource).toArray();
    int[] targets =
        IntStream.range(0, sources)
            .flatMap(i -> random.ints(0, destinations).distinct().limit(lanesPerSource).sorted())
            .toArray();
    return plain(Lanes.sparse(destinations, starts, targets));
  }

  private TransportationProblem plain(Lanes lanes) {
    List<Range> receives =
        IntStream.range(0, destinations)
            .mapToObj(j -> Range.exactly(Rational.of(random.nextInt(1, 1001))))
            .toList();
    List<Range> sends =
        balancing(receives).stream().map(range -> Range.upTo(range.high())).toList();
    NumberArray cost =
        NumberArray.generate(lanes.size(), lane -> Rational.of(random.nextInt(1, 100_001)));
    return new TransportationProblem(
        places("S", sources),
        places("D", destinations),
        lanes,
        cost,
        Capacities.UNLIMITED,
        sends,
        receives,
        null);
  }

  private Lanes lanes() {
    Lanes lanes =
        parallel || random.nextInt(3) == 0
            ? sparse(oneOf(15, 80))
            : Lanes.dense(sources, destinations);
    return lanes.closing(someOf(lanes, oneOf(0, 0, 20, 90)));
  }

  private Lanes sparse(int percentListed) {
    int[] starts = new int[sources + 1];
    IntStream.Builder targets = IntStream.builder();
    for (int i = 0; i < sources; i++) {
      int[] row =
          IntStream.range(0, destinations)
              .filter(j -> random.nextInt(100) < percentListed)
              .flatMap(j -> IntStream.generate(() -> j).limit(parallel ? random.nextInt(1, 4) : 1))
              .toArray();
      IntStream.of(row).forEach(targets);
      starts[i + 1] = starts[i] + row.length;
    }
    return Lanes.sparse(destinations, starts, targets.build().toArray());
  }

  private Capacities capacities(Lanes lanes) {
    int most = 2 + mostQuantity * oneOf(1, 4);
    return Capacities.of(
        someOf(lanes, oneOf(0, 0, 30, 100)),
        NumberArray.generate(lanes.size(), lane -> Rational.of(random.nextInt(most))));
  }

  private BitSet someOf(Lanes lanes, int percent) {
    BitSet some = new BitSet();
    IntStream.range(0, lanes.size())
        .filter(lane -> random.nextInt(100) < percent)
        .forEach(some::set);
    return some;
  }

  /** Ranges of one style, or of all four mixed. */
  private List<Range> ranges(int count, int across, int style, boolean mayBeUnlimited) {
    List<Range> ranges = new ArrayList<>();
    int most = 1 + mostQuantity * (1 + across / 8);
    for (int k = 0; k < count; k++) {
      Rational amount = Rational.of(random.nextInt(most));
      ranges.add(
          switch (style < 4 ? style : random.nextInt(4)) {
            case 0 -> Range.exactly(amount);
            case 1 -> Range.upTo(amount);
            case 2 -> new Range(amount, amount.plus(Rational.of(random.nextInt(most))));
            default -> mayBeUnlimited ? Range.atLeast(amount) : Range.upTo(amount);
          });
    }
    return ranges;
  }

  private List<Range> balancing(List<Range> receives) {
    long total = Rational.sum(receives.stream().map(Range::low).toList()).floor().longValue();
    long[] cuts = random.longs(sources + 1, 0, total + 1).sorted().toArray();
    cuts[0] = 0;
    cuts[sources] = total;
    boolean exactly = random.nextBoolean();
    return IntStream.range(0, sources)
        .mapToObj(i -> Rational.of(cuts[i + 1] - cuts[i]))
        .map(supply -> exactly ? Range.exactly(supply) : Range.upTo(supply))
        .toList();
  }

  private static List<Place> places(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(k -> new Place(k, prefix + (k + 1))).toList();
  }

  private int oneOf(int... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
