package cartage.engine.verify;

import cartage.fuzzy.FuzzyArray;
import cartage.number.NumberArray;
import cartage.number.Rational;
import cartage.problem.Lanes;
import cartage.problem.result.Prices;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Picks out the open lanes whose reduced cost might be negative, so that only those need exact
 * arithmetic. It works in doubles, with every rounding error counted against the lane.
 */
final class LaneScreen {
  private static final double MARGIN = 4 * NumberArray.RELATIVE_ERROR;

  /** Takes a lane that the screen could not clear. */
  interface Doubt {
    void settle(int source, int lane);
  }

  private final Lanes lanes;
  private final Map<NumberArray, Rational> columns;
  private final double[] sourcePrices;
  private final double[] destinationPrices;
  private final double grain;

  LaneScreen(Terms terms, Prices prices) {
    this(terms.lanes(), lowerBound(terms), prices, false);
  }

  /**
   * Screens the open lanes at other costs than the problem's.
   *
   * @param columns arrays with positive weights, whose sum is at most each lane's cost
   * @param withTies whether lanes whose reduced cost might be 0 are picked too
   */
  LaneScreen(Lanes lanes, Map<NumberArray, Rational> columns, Prices prices, boolean withTies) {
    this.lanes = lanes;
    this.columns = columns;
    sourcePrices = roundedUp(prices.sources());
    destinationPrices = roundedUp(prices.destinations());
    grain = withTies ? 0 : grain(prices).doubleValue() * (1 - MARGIN);
  }

  /** Arrays of points, with the weights under which they sum to at most each lane's rank. */
  static Map<NumberArray, Rational> lowerBound(Terms terms) {
    Map<NumberArray, Rational> columns = new LinkedHashMap<>();
    FuzzyArray cost = terms.problem().cost();
    List<Rational> weights = terms.ranking().weights();
    boolean linear = !weights.isEmpty() && cost.shapes().isEmpty();
    // Where the rank is no weighted mean, the lowest point still bounds it from below.
    List<Rational> bound = linear ? weights : List.of(Rational.ONE);
    for (int point = 0; point < bound.size(); point++) {
      columns.merge(cost.points().get(point), bound.get(point), Rational::plus);
    }
    return columns;
  }

  void forEachDoubtful(Doubt doubt) {
    double[] lowest = new double[lanes.destinations()];
    double[] points = new double[lanes.destinations()];
    List<NumberArray> arrays = List.copyOf(columns.keySet());
    double[] weights = columns.values().stream().mapToDouble(Rational::doubleValue).toArray();
    for (int source = 0; source < lanes.sources(); source++) {
      int start = lanes.start(source);
      int count = lanes.end(source) - start;
      startAtMinusPrices(source, count, lowest);
      for (int column = 0; column < weights.length; column++) {
        arrays.get(column).approximate(start, count, points);
        addRoundedDown(points, weights[column], count, lowest);
      }
      double safeAbove = sourcePrices[source] - grain;
      for (int k = nextAtMost(lowest, 0, count, safeAbove);
          k < count;
          k = nextAtMost(lowest, k + 1, count, safeAbove)) {
        if (lanes.isOpen(start + k)) {
          doubt.settle(source, start + k);
        }
      }
    }
  }

  private void startAtMinusPrices(int source, int count, double[] into) {
    if (lanes.isDense()) {
      for (int k = 0; k < count; k++) {
        into[k] = -destinationPrices[k];
      }
    } else {
      for (int k = 0; k < count; k++) {
        into[k] = -destinationPrices[lanes.destination(lanes.start(source) + k)];
      }
    }
  }

  private static void addRoundedDown(double[] points, double weight, int count, double[] into) {
    for (int k = 0; k < count; k++) {
      into[k] += weight * (points[k] - MARGIN * Math.abs(points[k]));
    }
  }

  private static int nextAtMost(double[] values, int from, int to, double limit) {
    for (int k = from; k < to; k++) {
      if (values[k] <= limit) {
        return k;
      }
    }
    return to;
  }

  private static double[] roundedUp(List<Rational> prices) {
    return prices.stream()
        .mapToDouble(Rational::doubleValue)
        .map(price -> price + MARGIN * Math.abs(price))
        .toArray();
  }

  /**
   * A number that divides every cost and price, or 0. A reduced cost above minus the grain cannot
   * be negative, which clears the ties that fill a degenerate table.
   */
  private Rational grain(Prices prices) {
    Rational unit = Rational.ZERO;
    for (Map.Entry<NumberArray, Rational> column : columns.entrySet()) {
      if (!(column.getKey() instanceof NumberArray.Scaled scaled)) {
        return Rational.ZERO;
      }
      unit = unit.commonUnit(scaled.unit().times(column.getValue()));
    }
    Rational perUnit = Rational.ONE.dividedBy(unit);
    boolean onGrid =
        Stream.concat(prices.sources().stream(), prices.destinations().stream())
            .allMatch(price -> price.times(perUnit).isWhole());
    return onGrid ? unit : Rational.ZERO;
  }
}
