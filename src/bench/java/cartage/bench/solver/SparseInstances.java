package cartage.bench.solver;

import cartage.problem.Lanes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded tables that list only a few lanes from each source. */
final class SparseInstances {
  private static final int PLANNED_LANES = 3;

  private final SplittableRandom random;

  SparseInstances(long seed) {
    this.random = new SplittableRandom(seed);
  }

  /**
   * Random points of a square, with lanes from each source to its nearest destinations. Supplies
   * and demands are the totals of a random plan, so all demand can be met.
   */
  TableInstance nearest(int size, int degree) {
    double[] from = random.doubles(2L * size, 0, DenseInstances.COST_SCALE).toArray();
    double[] to = random.doubles(2L * size, 0, DenseInstances.COST_SCALE).toArray();
    int[] targets =
        IntStream.range(0, size)
            .flatMap(source -> nearest(from, source, to, degree).sorted())
            .toArray();
    int[] costs = new int[targets.length];
    Arrays.setAll(
        costs,
        lane ->
            (int) Math.round(Math.sqrt(squaredDistance(from, lane / degree, to, targets[lane]))));
    int[] supply = new int[size];
    int[] demand = new int[size];
    for (int shipment = 0; shipment < PLANNED_LANES * size; shipment++) {
      int source = shipment / PLANNED_LANES;
      int quantity = random.nextInt(1, DenseInstances.MAX_DEMAND / PLANNED_LANES);
      supply[source] += quantity;
      demand[targets[source * degree + random.nextInt(degree)]] += quantity;
    }
    int[] starts = IntStream.rangeClosed(0, size).map(source -> source * degree).toArray();
    return new TableInstance(Lanes.sparse(size, starts, targets), costs, supply, demand);
  }

  private static IntStream nearest(double[] from, int source, double[] to, int count) {
    record Neighbour(int place, double squaredDistance) {}
    PriorityQueue<Neighbour> furthestFirst =
        new PriorityQueue<>(Comparator.comparingDouble(Neighbour::squaredDistance).reversed());
    double reach = Double.POSITIVE_INFINITY;
    for (int place = 0; place < to.length / 2; place++) {
      double distance = squaredDistance(from, source, to, place);
      if (distance < reach) {
        furthestFirst.add(new Neighbour(place, distance));
        if (furthestFirst.size() > count) {
          reach = furthestFirst.remove().squaredDistance();
        }
      }
    }
    return furthestFirst.stream().mapToInt(Neighbour::place);
  }

  private static double squaredDistance(double[] from, int source, double[] to, int destination) {
    double east = from[2 * source] - to[2 * destination];
    double north = from[2 * source + 1] - to[2 * destination + 1];
    return east * east + north * north;
  }
}
