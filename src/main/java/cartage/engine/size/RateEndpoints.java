package cartage.engine.size;

import cartage.engine.spatial.Geometry;
import cartage.number.Rational;
import cartage.problem.Distance;
import cartage.problem.Lane;
import cartage.problem.Network;
import cartage.problem.Rate;
import cartage.problem.Site;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The places at each end of a network's rates, and how many lanes a rate makes at a place. Rates
 * that name the same group share what is worked out about it. The network may have faults.
 */
public final class RateEndpoints {
  /** The search for places within maxDistance gets this many steps, and more for each place. */
  private static final long BASE_STEPS = 20_000_000;

  private static final long STEPS_PER_PLACE = 400;
  private static final long STEPS_PER_MEASUREMENT = 100;

  /** A group, or the places with a supply, or those with a demand. */
  public final class Endpoint {
    private final int[] places;
    private final BitSet members = new BitSet();
    private int unlocated = Network.NONE;
    private @Nullable PlaceTree tree;

    private Endpoint(int[] places) {
      this.places = places;
      for (int place : places) {
        members.set(place);
        if (unlocated == Network.NONE && !PlaceTree.isLocated(network.places().get(place))) {
          unlocated = place;
        }
      }
    }

    /** Their positions, rising. */
    public int[] places() {
      return places;
    }

    public boolean contains(int place) {
      return members.get(place);
    }

    /** The first with no coordinates, or {@link Network#NONE}. */
    public int unlocated() {
      return unlocated;
    }

    /**
     * How many lanes a rate makes between a place and this end. Once the steps are used up,
     * maxDistance is no longer taken into account, so the count can only be too high.
     */
    public int lanesWith(int place, Rate rate) {
      Rational furthest = rate.get(Rate.MAX_DISTANCE);
      double[] centre = furthest == null ? null : point(place);
      int own = contains(place) ? 1 : 0;
      if (furthest == null || centre == null || unlocated != Network.NONE || !hasSteps()) {
        return places.length - own;
      }
      if (tree == null) {
        tree = new PlaceTree(places, each -> Objects.requireNonNull(point(each)));
      }
      int count = tree.count(ball(place, centre, furthest));
      stepsLeft -= tree.takeSteps();
      return Math.max(0, count - own);
    }
  }

  private record RateKey(@Nullable String from, @Nullable String to, @Nullable String mode) {}

  private final Network network;
  private final double[][] points;
  private final Map<String, Endpoint> groups = new HashMap<>();
  private final Map<RateKey, Rate> rates = new HashMap<>();
  private @Nullable Endpoint suppliers;
  private @Nullable Endpoint customers;
  private long stepsLeft;
  private @Nullable Rational lastFurthest;
  private double lastRadius;

  public RateEndpoints(Network network) {
    this.network = network;
    points = new double[network.places().size()][];
    if (!network.rates().isEmpty()) {
      findGroups();
    }
    stepsLeft = BASE_STEPS + STEPS_PER_PLACE * points.length;
    for (Rate rate : network.rates()) {
      rates.putIfAbsent(
          new RateKey(rate.get(Rate.FROM), rate.get(Rate.TO), rate.get(Rate.MODE)), rate);
    }
  }

  /** In one pass, since there can be thousands of groups. */
  private void findGroups() {
    Map<String, IntStream.Builder> members = new HashMap<>();
    for (int place = 0; place < points.length; place++) {
      String group = network.places().get(place).get(Site.GROUP);
      if (group != null) {
        members.computeIfAbsent(group, unused -> IntStream.builder()).add(place);
      }
    }
    members.forEach((group, places) -> groups.put(group, new Endpoint(places.build().toArray())));
  }

  /** The places that have a supply in some period. */
  public Endpoint suppliers() {
    if (suppliers == null) {
      suppliers = new Endpoint(network.senders(Rate.EMPTY));
    }
    return suppliers;
  }

  /** The places that have a demand in some period. */
  public Endpoint customers() {
    if (customers == null) {
      customers = new Endpoint(network.receivers(Rate.EMPTY));
    }
    return customers;
  }

  public Endpoint senders(Rate rate) {
    String group = rate.get(Rate.FROM);
    return group == null ? suppliers() : group(group);
  }

  private Endpoint group(String name) {
    return groups.computeIfAbsent(name, unknown -> new Endpoint(new int[0]));
  }

  public Endpoint receivers(Rate rate) {
    String group = rate.get(Rate.TO);
    return group == null ? customers() : group(group);
  }

  /** Whether maxDistance is still taken into account. */
  public boolean hasSteps() {
    return stepsLeft > 0;
  }

  /** Whether two places are within a rate's maxDistance, or have no coordinates to tell by. */
  public boolean spans(Rate rate, int sender, int receiver) {
    Rational furthest = rate.get(Rate.MAX_DISTANCE);
    stepsLeft--;
    if (furthest == null) {
      return true;
    }
    double[] one = point(sender);
    double[] other = point(receiver);
    return one == null
        || other == null
        || ball(sender, one, furthest).holds(receiver, Geometry.squaredDistance(one, other));
  }

  /** Whether a listed lane stands in for one that a rate makes. */
  public boolean overridesRate(int lane) {
    int sender = network.from(lane);
    int receiver = network.to(lane);
    if (rates.isEmpty() || sender == Network.NONE || receiver == Network.NONE) {
      return false;
    }
    String mode = network.lanes().get(lane).get(Lane.MODE);
    for (String from : Arrays.asList(null, network.places().get(sender).get(Site.GROUP))) {
      for (String to : Arrays.asList(null, network.places().get(receiver).get(Site.GROUP))) {
        Rate rate = rates.get(new RateKey(from, to, mode));
        if (rate != null
            && senders(rate).contains(sender)
            && receivers(rate).contains(receiver)
            && spans(rate, sender, receiver)) {
          return true;
        }
      }
    }
    return false;
  }

  private double @Nullable [] point(int place) {
    if (points[place] == null) {
      points[place] = PlaceTree.point(network.places().get(place), network.distance());
    }
    return points[place];
  }

  private PlaceTree.Ball ball(int place, double[] centre, Rational furthest) {
    if (!furthest.equals(lastFurthest)) {
      lastFurthest = furthest;
      lastRadius =
          PlaceTree.radius(
              furthest, network.distance(), network.places().get(place).get(Site.X) != null);
    }
    return PlaceTree.Ball.of(centre, lastRadius, other -> isWithin(place, other, furthest));
  }

  /** By the definition of distance. A measure that is at fault defines none. */
  private boolean isWithin(int one, int other, Rational furthest) {
    Distance measure = network.distance();
    stepsLeft -= STEPS_PER_MEASUREMENT;
    if (!measure.hasValidDecimals()) {
      return true;
    }
    Rational exact = measure.between(network.places().get(one), network.places().get(other));
    return exact == null || !exact.isAbove(furthest);
  }
}
