package cartage.engine.solver.simplex;

import cartage.engine.flow.Range;
import cartage.engine.flow.TransportationProblem;
import cartage.number.NumberArray;
import cartage.number.Rational;
import cartage.problem.Capacities;
import cartage.problem.result.Prices;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Guesses the optimal prices u of a dense table's sources and v of its destinations, in the unit of
 * its {@link IntCostTable}. A lane's reduced cost is c − u − v.
 *
 * <p>The guess starts from the prices of a {@link CoarseTable}, which is solved in the same way, or
 * else from u = 0. Coordinate ascent on the dual then sets each v, and each u, to where the lanes
 * of negative reduced cost could just carry the place's amount. Without capacities that is
 *
 * <pre>v = min over the sources of c − u,   u = min over the destinations of c − v.</pre>
 */
final class PriceEstimate {
  /** With prices within this, every reduced cost fits 32 bits. */
  private static final int MAX_PRICE = 4 * IntCostTable.MAX_COST;

  private static final int SWEEPS = 2;

  private final BasicSolution plan;
  private final TransportationProblem problem;
  private final int[] costs;
  private final int[] sources;
  private final int[] destinations;

  private final double spare;

  private PriceEstimate(BasicSolution plan, int[] costs) {
    this.plan = plan;
    this.problem = plan.arcs().problem();
    this.costs = costs;
    sources = new int[problem.lanes().sources()];
    destinations = new int[problem.lanes().destinations()];
    spare = spareShare(problem);
  }

  /** The share of the supply that no destination needs. Every source must have a high. */
  static double spareShare(TransportationProblem problem) {
    double supply = 0;
    double demand = 0;
    for (Range range : problem.sends()) {
      supply += amount(range);
    }
    for (Range range : problem.receives()) {
      demand += range.low().doubleValue();
    }
    return supply > demand ? 1 - demand / supply : 0;
  }

  /**
   * The guess as working potentials, by place.
   *
   * @param solver gives the optimal prices of a coarser table
   */
  static long[] potentials(
      BasicSolution plan, IntCostTable costs, Function<TransportationProblem, Prices> solver) {
    PriceEstimate estimate = new PriceEstimate(plan, costs.table());
    CoarseTable coarse = CoarseTable.of(plan, costs);
    int[] priced = IntStream.range(0, estimate.sources.length).toArray();
    if (coarse != null) {
      List<Rational> prices = solver.apply(coarse.problem()).sources();
      int[] clusters = coarse.rows().membership();
      Arrays.setAll(
          estimate.sources, source -> bounded(prices.get(clusters[source]).doubleValue()));
      priced = IntStream.range(0, prices.size()).map(coarse.rows()::representative).toArray();
    }
    if (plan.arcs().problem().capacities().isEmpty()) {
      estimate.takeMinima(priced);
    } else {
      estimate.takeQuantiles();
    }
    long offset = estimate.priceOfSpareSupply();
    int split = estimate.sources.length;
    long[] potentials = new long[plan.arcs().root()];
    Arrays.setAll(
        potentials,
        place ->
            costs.unscale(
                offset
                    + (place < split
                        ? -estimate.sources[place]
                        : estimate.destinations[place - split])));
    return potentials;
  }

  /** Only the given sources have a price to start from. */
  private void takeMinima(int[] priced) {
    int[] row = new int[destinations.length];
    Arrays.fill(destinations, MAX_PRICE);
    for (int source : priced) {
      plan.stop().countRow(row.length);
      // On a copy the loop has one index for both arrays, which lets the compiler vectorise it.
      System.arraycopy(costs, source * row.length, row, 0, row.length);
      lower(destinations, row, sources[source]);
    }
    for (int source = 0; source < sources.length; source++) {
      plan.stop().countRow(row.length);
      sources[source] = bounded(leastInRow(costs, source * row.length, destinations));
    }
  }

  private static void lower(int[] prices, int[] row, int price) {
    for (int k = 0; k < prices.length; k++) {
      int excess = row[k] - price - prices[k];
      prices[k] += excess & (excess >> (Integer.SIZE - 1));
    }
  }

  private static int leastInRow(int[] costs, int start, int[] prices) {
    int least = Integer.MAX_VALUE;
    for (int k = 0; k < prices.length; k++) {
      least = Math.min(least, costs[start + k] - prices[k]);
    }
    return least;
  }

  private void takeQuantiles() {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      balance(TableLines.columns(problem, costs), destinations, sources);
      balance(TableLines.rows(problem, costs), sources, destinations);
      if (spare > 0) {
        Arrays.setAll(sources, source -> Math.min(0, sources[source]));
      }
    }
  }

  private void balance(TableLines lines, int[] own, int[] across) {
    NumberArray.Scaled limits = (NumberArray.Scaled) problem.capacities().limits();
    LogHistogram capacities = new LogHistogram();
    int[] margins = new int[across.length];
    for (int line = 0; line < own.length; line++) {
      plan.stop().countRow(across.length);
      double amount = amount(lines.ranges().get(line)) / limits.unit().doubleValue();
      int least = findMargins(lines, line, across, margins);
      capacities.clear();
      weigh(lines, line, margins, least, amount, capacities);
      own[line] = bounded(least + capacities.quantile(amount));
    }
  }

  /** Each lane's cost less the price at its other end. Returns the least. */
  private static int findMargins(TableLines lines, int line, int[] across, int[] margins) {
    int least = Integer.MAX_VALUE;
    for (int k = 0; k < across.length; k++) {
      margins[k] = lines.cost(line, k) - across[k];
      least = Math.min(least, margins[k]);
    }
    return least;
  }

  private void weigh(
      TableLines lines, int line, int[] margins, int least, double amount, LogHistogram into) {
    Capacities capacities = problem.capacities();
    NumberArray.Scaled limits = (NumberArray.Scaled) capacities.limits();
    for (int k = 0; k < margins.length; k++) {
      int lane = lines.lane(line, k);
      into.add(
          margins[k] - least, capacities.isLimited(lane) ? (double) limits.units(lane) : amount);
    }
  }

  /**
   * A source with supply to spare has a price of 0, and none has more. So this much is moved from u
   * to v, if that leaves as large a share of the sources at 0 or above as the share of supply that
   * is spare.
   */
  private int priceOfSpareSupply() {
    int[] sorted = sources.clone();
    Arrays.sort(sorted);
    return Math.max(0, sorted[(int) ((1 - spare) * (sorted.length - 1))]);
  }

  private static double amount(Range range) {
    return Objects.requireNonNullElse(range.high(), range.low()).doubleValue();
  }

  private static int bounded(double price) {
    return (int) Math.max(-MAX_PRICE, Math.min(MAX_PRICE, Math.floor(price)));
  }
}
