package cartage.bench.solver;

import cartage.bench.CannotMeasure;
import cartage.problem.Lanes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded full tables. */
public final class DenseInstances {
  static final int COST_SCALE = 100_000;
  static final int MAX_DEMAND = 1000;

  private static final int THUMBNAIL_SIDE = 8;
  private static final int TOWNS = 12;
  private static final double TOWN_RADIUS = 0.03;
  private static final int CLOUDS_APART = 5;
  private static final int BLOBS = 12;

  private final SplittableRandom random;

  public DenseInstances(long seed) {
    this.random = new SplittableRandom(seed);
  }

  /** Costs from 1 to 100,000. */
  public TableInstance uniform(int sources, int destinations) {
    return withUnevenSupplies(sources, destinations, (i, j) -> random.nextInt(1, COST_SCALE + 1));
  }

  /** Distances between random points of a square. */
  public TableInstance geographic(int sources, int destinations) {
    return withUnevenSupplies(
        sources, destinations, distances(inSquare(sources, 0), inSquare(destinations, 0)));
  }

  /** Distances between points that lie round a dozen centres. */
  TableInstance towns(int sources, int destinations) {
    double[][] centres = inSquare(TOWNS, 0);
    return withUnevenSupplies(
        sources, destinations, distances(around(centres, sources), around(centres, destinations)));
  }

  /**
   * Distances from one square to another far away, so that all places rank their partners alike.
   */
  TableInstance clouds(int size) {
    return withUnevenSupplies(
        size, size, distances(inSquare(size, 0), inSquare(size, CLOUDS_APART)));
  }

  /**
   * Points of a square, where a lane holds from 1 to {@code slack} times what it would carry if
   * each source served all destinations in proportion.
   */
  TableInstance capacitated(int size, int slack) {
    TableInstance open = geographic(size, size);
    double total = IntStream.of(open.demand()).sum();
    int[] capacity = new int[size * size];
    for (int lane = 0; lane < capacity.length; lane++) {
      double share = open.supply()[lane / size] / total * open.demand()[lane % size];
      capacity[lane] = (int) Math.ceil(share * random.nextDouble(1, slack));
    }
    return new TableInstance(open.lanes(), open.cost(), open.supply(), open.demand(), capacity);
  }

  /** Pairs up two sets of small smooth images, by the distances between their pixels' values. */
  public TableInstance assignment(int size) {
    int[] ones = IntStream.generate(() -> 1).limit(size).toArray();
    return table(ones, ones, distances(thumbnails(size), thumbnails(size)));
  }

  /** Moves the brightness of one smooth random image onto another. */
  TableInstance images(int side) {
    int total = COST_SCALE * side * side;
    return betweenImages(split(total, image(side)), split(total, image(side)));
  }

  /**
   * The same, for two square images of equal total brightness, each a file of comma-separated whole
   * numbers.
   */
  static TableInstance images(String files) {
    int[][] images =
        Arrays.stream(files.split(",")).map(DenseInstances::pixels).toArray(int[][]::new);
    if (images.length != 2
        || images[0].length != images[1].length
        || Math.sqrt(images[0].length) % 1 != 0
        || IntStream.of(images[0]).sum() != IntStream.of(images[1]).sum()) {
      throw new CannotMeasure(
          files + " are not two square images of one size and one total brightness.");
    }
    return betweenImages(images[0], images[1]);
  }

  private static int[] pixels(String file) {
    try {
      return Arrays.stream(Files.readString(Path.of(file)).strip().split("[,\\s]+"))
          .mapToInt(Integer::parseInt)
          .toArray();
    } catch (IOException | NumberFormatException unreadable) {
      throw new CannotMeasure(
          "Cannot read " + file + " as comma-separated whole numbers: " + unreadable);
    }
  }

  private static TableInstance betweenImages(int[] from, int[] to) {
    int side = (int) Math.sqrt(from.length);
    return table(
        from, to, (i, j) -> (int) (square(i / side - j / side) + square(i % side - j % side)));
  }

  private double[] image(int side) {
    double[] brightness = random.doubles(side * side, 0.1, 0.2).toArray();
    for (int blob = 0; blob < BLOBS; blob++) {
      double row = random.nextDouble(side);
      double column = random.nextDouble(side);
      double radius = side * random.nextDouble(0.05, 0.3);
      for (int pixel = 0; pixel < brightness.length; pixel++) {
        brightness[pixel] +=
            Math.exp(
                -(square(pixel / side - row) + square(pixel % side - column)) / square(radius));
      }
    }
    return brightness;
  }

  private double[][] thumbnails(int count) {
    return Stream.generate(() -> image(THUMBNAIL_SIDE)).limit(count).toArray(double[][]::new);
  }

  /** Points of the unit square, moved so far to the east. */
  private double[][] inSquare(int count, int east) {
    return Stream.generate(() -> new double[] {east + random.nextDouble(), random.nextDouble()})
        .limit(count)
        .toArray(double[][]::new);
  }

  private double[][] around(double[][] centres, int count) {
    return Stream.generate(() -> centres[random.nextInt(centres.length)])
        .map(
            centre ->
                Arrays.stream(centre).map(at -> random.nextGaussian(at, TOWN_RADIUS)).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  private static IntBinaryOperator distances(double[][] from, double[][] to) {
    return (i, j) -> {
      double sum = 0;
      for (int axis = 0; axis < from[i].length; axis++) {
        sum += square(from[i][axis] - to[j][axis]);
      }
      return (int) Math.round(COST_SCALE * Math.sqrt(sum));
    };
  }

  private TableInstance withUnevenSupplies(int sources, int destinations, IntBinaryOperator cost) {
    int[] demand = random.ints(destinations, 1, MAX_DEMAND + 1).toArray();
    return table(
        split(IntStream.of(demand).sum(), random.doubles(sources).toArray()), demand, cost);
  }

  /** Whole shares of a total, in proportion to the weights. */
  private static int[] split(int total, double[] weights) {
    double sum = Arrays.stream(weights).sum();
    int[] shares =
        Arrays.stream(weights).mapToInt(weight -> (int) (total * weight / sum)).toArray();
    for (int left = total - IntStream.of(shares).sum(); left > 0; left--) {
      shares[left % shares.length]++;
    }
    return shares;
  }

  private static TableInstance table(int[] supply, int[] demand, IntBinaryOperator cost) {
    int[] costs = new int[supply.length * demand.length];
    Arrays.setAll(costs, lane -> cost.applyAsInt(lane / demand.length, lane % demand.length));
    return new TableInstance(Lanes.dense(supply.length, demand.length), costs, supply, demand);
  }

  private static double square(double value) {
    return value * value;
  }
}
