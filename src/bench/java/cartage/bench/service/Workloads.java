package cartage.bench.service;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded requests as JSON. */
final class Workloads {
  private static final int SMALL_SIDE = 10;

  private Workloads() {}

  /** Trapezoidal 10×10 problems, a line each. A shorter batch is the start of a longer one. */
  static Path smallBatch(Path file, int jobs) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int job = 0; job < jobs; job++) {
        write(out, SMALL_SIDE, 100, true, "", random);
      }
    }
    return file;
  }

  static String small() throws IOException {
    Writer out = new StringWriter();
    write(out, SMALL_SIDE, 100, true, "", new Random(1));
    return out.toString();
  }

  /**
   * Square problems with costs up to 100,000, a line each. The options are the inside of a JSON
   * object.
   */
  static Path square(Path file, int jobs, int side, boolean fuzzy, String options)
      throws IOException {
    Random random = new Random(side);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int job = 0; job < jobs; job++) {
        write(out, side, 100_000, fuzzy, options, random);
      }
    }
    return file;
  }

  /** The supplies are the demands shuffled and raised a little, so that all demand can be met. */
  private static void write(
      Writer out, int side, int dearest, boolean fuzzy, String options, Random random)
      throws IOException {
    List<Integer> demand = random.ints(side, 20, 1000).boxed().toList();
    List<Integer> supply =
        new ArrayList<>(demand.stream().map(amount -> amount + (fuzzy ? 15 : 0)).toList());
    Collections.shuffle(supply, random);
    out.write(
        "{\"supply\":"
            + row(supply.stream(), fuzzy, random)
            + ",\"demand\":"
            + row(demand.stream(), fuzzy, random));
    for (int source = 0; source < side; source++) {
      out.write(
          (source == 0 ? ",\"cost\":[" : ",")
              + row(random.ints(side, 1, dearest + 1).boxed(), fuzzy, random));
    }
    out.write(options.isEmpty() ? "]}\n" : "],\"options\":{" + options + "}}\n");
  }

  private static String row(Stream<Integer> lows, boolean fuzzy, Random random) {
    return lows.map(low -> fuzzy ? trapezoid(low, random) : low.toString())
        .collect(Collectors.joining(",", "[", "]"));
  }

  private static String trapezoid(int a, Random random) {
    int b = a + 1 + random.nextInt(9);
    int c = b + 1 + random.nextInt(9);
    return "[" + a + "," + b + "," + c + "," + (c + 1 + random.nextInt(9)) + "]";
  }
}
