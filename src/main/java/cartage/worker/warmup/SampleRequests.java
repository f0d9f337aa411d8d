package cartage.worker.warmup;

import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Throwaway requests, as JSON. They vary as real ones do, since compiled code is thrown out when it
 * meets a case that its profile lacks.
 */
final class SampleRequests {

  private static final int MAX_AMOUNT = 1000;
  private static final int MAX_COST = 100_000;
  private static final int LANES_PER_SOURCE = 20;

  private final Random random = new Random(1);

  /** Crisp, triangular and trapezoidal tables of 4 to 14 places a side. */
  List<String> smallTables(int count) {
    return Stream.generate(this::smallTable).limit(count).toList();
  }

  private String smallTable() {
    int points = new int[] {1, 3, 4, 4}[random.nextInt(4)];
    int rows = 4 + random.nextInt(11);
    int columns = random.nextBoolean() ? rows : 4 + random.nextInt(11);
    return (random.nextBoolean() ? "{" : "{\"name\": \"sample " + random.nextInt(1000) + "\", ")
        + amounts(rows, columns, points)
        + ", \"cost\": "
        + list(rows, row -> list(columns, column -> value(1 + random.nextInt(100), points)))
            .replace(",", random.nextBoolean() ? "," : ", ")
        + "}";
  }

  /** One table of each kind that the kernel treats in its own way. */
  List<String> largeTables() {
    IntBinaryOperator uniform = (row, column) -> 1 + random.nextInt(MAX_COST);
    return List.of(
        dense(400, 400, uniform, ""),
        dense(400, 400, distances(400, 400), ""),
        dense(30, 4000, distances(30, 4000), ""),
        dense(
            200,
            200,
            distances(200, 200),
            ", \"capacity\": "
                + matrix(200, 200, (row, column) -> 1 + random.nextInt(MAX_AMOUNT / 10))),
        sparse(2600));
  }

  private String dense(int rows, int columns, IntBinaryOperator cost, String further) {
    return "{"
        + amounts(rows, columns, 1)
        + ", \"cost\": "
        + matrix(rows, columns, cost)
        + further
        + "}";
  }

  private String sparse(int side) {
    IntFunction<String> lane =
        k -> {
          int row = k / LANES_PER_SOURCE;
          int column = (row + k % LANES_PER_SOURCE * 7) % side;
          return "{\"from\": \"S"
              + (row + 1)
              + "\", \"to\": \"D"
              + (column + 1)
              + "\", \"cost\": "
              + (1 + random.nextInt(MAX_COST))
              + "}";
        };
    return "{"
        + amounts(side, side, 1)
        + ", \"lanes\": "
        + list(side * LANES_PER_SOURCE, lane)
        + "}";
  }

  /** Between random points of a square. */
  private IntBinaryOperator distances(int rows, int columns) {
    double[] x = random.doubles(rows + columns, 0, MAX_COST).toArray();
    double[] y = random.doubles(rows + columns, 0, MAX_COST).toArray();
    return (row, column) -> {
      double across = x[row] - x[rows + column];
      double down = y[row] - y[rows + column];
      return (int) Math.sqrt(across * across + down * down);
    };
  }

  /** The demands' total, split at random among the sources, and half of the time some to spare. */
  private String amounts(int rows, int columns, int points) {
    int[] demand = random.ints(columns, 1, MAX_AMOUNT).toArray();
    int total = IntStream.of(demand).sum() + (random.nextBoolean() ? 0 : columns * 20);
    int[] cuts =
        IntStream.concat(IntStream.of(0, total), random.ints(rows - 1L, 0, total))
            .sorted()
            .toArray();
    return "\"supply\": "
        + list(rows, row -> value(cuts[row + 1] - cuts[row], points))
        + ", \"demand\": "
        + list(columns, column -> value(demand[column], points));
  }

  private String value(int low, int points) {
    if (points == 1) {
      return Integer.toString(low);
    }
    return list(
        points, point -> Integer.toString(point == 0 ? low : low + 5 * point + random.nextInt(5)));
  }

  private static String matrix(int rows, int columns, IntBinaryOperator cell) {
    return list(
        rows, row -> list(columns, column -> Integer.toString(cell.applyAsInt(row, column))));
  }

  private static String list(int size, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(",", "[", "]"));
  }
}
