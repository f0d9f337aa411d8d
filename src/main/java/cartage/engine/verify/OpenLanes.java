package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.requirePresent;

import cartage.fuzzy.FuzzyArray;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Field;
import cartage.problem.Lane;
import cartage.problem.LaneItem;
import cartage.problem.Network;
import cartage.problem.Rate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A network's open lanes. Rates can make millions, so they are never stored: a lane is either found
 * by its ends and mode, or visited in passing with only a bound on its cost. It reads no
 * productCosts, so its costs hold only in a network of {@link ProductViews}, or one without any.
 */
final class OpenLanes {
  private static final int LANES_PER_CHECK = 1 << 12;

  /** Takes lanes one by one. */
  interface LaneVisitor {
    /**
     * Takes a lane.
     *
     * @param item the listed lane, or the rate that makes it
     * @param lowerBound at most the signed rank of its cost
     */
    void visit(LaneItem<?> item, int from, int to, int leadTime, double lowerBound);
  }

  private final Network network;
  private final CrispValues values;
  private final DistanceBounds distances;
  private final List<MadeLanes> rates;
  private final double[] trapezoidWeights;
  private final double[] shapeWeights;

  /** The listed lanes' positions by sender and then by receiver, closed ones included. */
  private final int[] listed;

  /** Where each sender's part of {@link #listed} begins, and last where the whole ends. */
  private final int[] starts;

  OpenLanes(Network network, CrispValues values) {
    this.network = network;
    this.values = values;
    distances = new DistanceBounds(network);
    rates =
        network.rates().stream()
            .map(rate -> new MadeLanes(network, rate, values, distances))
            .toList();
    trapezoidWeights = doubles(values.lowerBoundWeights(true));
    shapeWeights = doubles(values.lowerBoundWeights(false));
    starts = new int[network.places().size() + 1];
    int[] given = IntStream.range(0, network.lanes().size()).toArray();
    listed = sorted(sorted(given, network::to, starts.clone()), network::from, starts);
  }

  private static double[] doubles(List<Rational> weights) {
    return weights.stream().mapToDouble(Rational::doubleValue).toArray();
  }

  /** A stable counting sort, which fills in where each key's part begins. */
  private static int[] sorted(int[] lanes, IntUnaryOperator key, int[] starts) {
    for (int lane : lanes) {
      starts[key.applyAsInt(lane)]++;
    }
    for (int k = 1; k < starts.length; k++) {
      starts[k] += starts[k - 1];
    }
    int[] sorted = new int[lanes.length];
    for (int k = lanes.length - 1; k >= 0; k--) {
      sorted[--starts[key.applyAsInt(lanes[k])]] = lanes[k];
    }
    return sorted;
  }

  /** Null if there is no such lane, or it is closed. */
  @Nullable OpenLane find(int from, int to, @Nullable String mode) {
    Lane own = listedLane(from, to, mode);
    if (own != null) {
      return own.isOpen() ? exact(own, from, to) : null;
    }
    for (MadeLanes ends : rates) {
      if (from != to
          && Objects.equals(ends.rate().get(Rate.MODE), mode)
          && Arrays.binarySearch(ends.senders(), from) >= 0
          && Arrays.binarySearch(ends.receivers(), to) >= 0
          && ends.reaches(from, to)) {
        return exact(ends.rate(), from, to);
      }
    }
    return null;
  }

  /** Open or closed; null if none is listed. */
  private @Nullable Lane listedLane(int from, int to, @Nullable String mode) {
    for (int k = firstListed(from, to); k < starts[from + 1] && network.to(listed[k]) == to; k++) {
      Lane lane = network.lanes().get(listed[k]);
      if (Objects.equals(lane.get(Lane.MODE), mode)) {
        return lane;
      }
    }
    return null;
  }

  private int firstListed(int from, int to) {
    int low = starts[from];
    int high = starts[from + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (network.to(listed[middle]) < to) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  List<MadeLanes> rates() {
    return rates;
  }

  DistanceBounds distances() {
    return distances;
  }

  /** Whether a rate makes a lane from one of its senders to one of its receivers. */
  boolean isMade(MadeLanes made, int from, int to) {
    // This runs for millions of pairs, and most senders have no listed lane.
    boolean overridden =
        starts[from] < starts[from + 1] && listedLane(from, to, made.rate().get(Rate.MODE)) != null;
    return !overridden && from != to && made.reaches(from, to);
  }

  /** The figures of a lane that was visited. */
  OpenLane exact(LaneItem<?> item, int from, int to) {
    Rational distance = distances.exact(from, to);
    FuzzyNumber cost = Objects.requireNonNullElse(item.get(Lane.COST), Trapezoid.ZERO);
    if (item instanceof Rate rate) {
      cost = sum(cost, perDistance(rate), requirePresent("distance", distance));
    }
    return new OpenLane(
        from,
        to,
        item.get(Lane.MODE),
        leadTime(item),
        bounds(item),
        cost,
        values.rank(cost),
        distance,
        item);
  }

  Bounds bounds(LaneItem<?> item) {
    return values.between(item.get(Lane.MINIMUM), item.get(Lane.CAPACITY));
  }

  static int leadTime(LaneItem<?> item) {
    Integer periods = item.get(Lane.LEAD_TIME);
    return periods == null ? 0 : periods;
  }

  private static FuzzyNumber perDistance(Rate rate) {
    return Objects.requireNonNullElse(rate.get(Rate.PER_DISTANCE), Trapezoid.ZERO);
  }

  private static FuzzyNumber sum(FuzzyNumber base, FuzzyNumber slope, Rational distance) {
    return base instanceof Trapezoid flat && slope instanceof Trapezoid each
        ? flat.plus(each.times(distance))
        : new PointSums().add(base, Rational.ONE).add(slope, distance).number();
  }

  /** Visits each open lane, or if a field is named, each that sets it. */
  void forEach(@Nullable Field<?> having, Runnable cancellationCheck, LaneVisitor visitor) {
    if (having != null && !network.uses(having)) {
      return;
    }
    forEachListed(having, cancellationCheck, visitor);
    for (MadeLanes made : rates) {
      if (having == null || made.rate().get(having) != null) {
        forEachMade(made, cancellationCheck, visitor);
      }
    }
  }

  /** The same, of the listed lanes alone. */
  void forEachListed(@Nullable Field<?> having, Runnable cancellationCheck, LaneVisitor visitor) {
    boolean hasLeadTimes = network.uses(Lane.LEAD_TIME);
    double[] bounds = listedLowerBounds();
    for (int k = 0; k < listed.length; k++) {
      if (k % LANES_PER_CHECK == 0) {
        cancellationCheck.run();
      }
      Lane lane = network.lanes().get(k);
      if (network.isOpen(k) && (having == null || lane.get(having) != null)) {
        visitor.visit(
            lane, network.from(k), network.to(k), hasLeadTimes ? leadTime(lane) : 0, bounds[k]);
      }
    }
  }

  private double[] listedLowerBounds() {
    FuzzyArray costs = network.laneCosts();
    double[] weights = costs.isCrisp() ? shapeWeights : trapezoidWeights;
    double[] bounds = new double[costs.size()];
    double[] point = new double[costs.size()];
    for (int p = 0; p < weights.length; p++) {
      if (weights[p] != 0) {
        costs.points().get(p).approximate(0, point.length, point);
        for (int k = 0; k < bounds.length; k++) {
          bounds[k] += DirectedRounding.down(weights[p] * point[k]);
        }
      }
    }
    costs.shapes().forEach((lane, shape) -> bounds[lane] = lowerBound(shape));
    return bounds;
  }

  /** Visits each lane that a rate makes. */
  void forEachMade(MadeLanes made, Runnable cancellationCheck, LaneVisitor visitor) {
    double base = DirectedRounding.down(made.line().base().doubleValue());
    double slope = DirectedRounding.down(made.line().slope().doubleValue());
    int leadTime = leadTime(made.rate());
    for (int from : made.senders()) {
      cancellationCheck.run();
      for (int to : made.receivers()) {
        double low = distances.low(from, to);
        if (!made.isBeyondReach(low) && isMade(made, from, to)) {
          double distance = slope < 0 ? distances.high(from, to) : low;
          visitor.visit(made.rate(), from, to, leadTime, base + slope * distance);
        }
      }
    }
  }

  private double lowerBound(FuzzyNumber cost) {
    Trapezoid points = cost.outline();
    if (cost.isCrisp()) {
      return DirectedRounding.down((shapeWeights[0] + shapeWeights[3]) * points.a().doubleValue());
    }
    double[] weights = cost instanceof Trapezoid ? trapezoidWeights : shapeWeights;
    return DirectedRounding.down(weights[0] * points.a().doubleValue())
        + DirectedRounding.down(weights[1] * points.b().doubleValue())
        + DirectedRounding.down(weights[2] * points.c().doubleValue())
        + DirectedRounding.down(weights[3] * points.d().doubleValue());
  }
}
