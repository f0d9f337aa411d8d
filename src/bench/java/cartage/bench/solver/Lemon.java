package cartage.bench.solver;

import cartage.bench.CannotMeasure;
import cartage.bench.Figures;
import cartage.bench.MarkdownTable;
import cartage.number.Rational;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * LEMON's minimum cost flow, built for this processor from {@code lemon.cc} and run as a process.
 */
final class Lemon {
  private static final Path PROGRAM = Path.of("target", "bench", "lemon");
  private static final int OUT_OF_TIME = 3;
  private static final String REMEDY =
      "Install a C++ compiler and LEMON's headers. On Debian or Ubuntu: apt-get install g++ liblemon-dev. Elsewhere, build LEMON 1.3.1 from source and put its include directory in CPATH.";

  enum Algorithm {
    NETWORK_SIMPLEX,
    COST_SCALING
  }

  private Lemon() {}

  static Lemon build() throws IOException, InterruptedException {
    Files.createDirectories(PROGRAM.getParent());
    Process compiler;
    try {
      compiler =
          new ProcessBuilder(
                  "g++",
                  "-O3",
                  "-march=native",
                  "-DNDEBUG",
                  "-std=c++14",
                  "-w",
                  "-x",
                  "c++",
                  "-",
                  "-o",
                  PROGRAM.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException missing) {
      throw new CannotMeasure("There is no g++ to build LEMON with. " + REMEDY);
    }
    try (InputStream source = Lemon.class.getResourceAsStream("lemon.cc");
        OutputStream input = compiler.getOutputStream()) {
      source.transferTo(input);
    }
    String complaints = output(compiler);
    if (compiler.waitFor() != 0) {
      throw new CannotMeasure(complaints + "LEMON did not build. " + REMEDY);
    }
    return new Lemon();
  }

  /** The median time of {@code run()} alone. */
  Timing solve(FlowGraph graph, Algorithm algorithm) throws IOException, InterruptedException {
    return run(graph, algorithm, 0).orElseThrow();
  }

  /** The faster of the two algorithms. Cost scaling is stopped once it has lost. */
  Timing fastest(FlowGraph graph) throws IOException, InterruptedException {
    Timing simplex = solve(graph, Algorithm.NETWORK_SIMPLEX);
    return run(graph, Algorithm.COST_SCALING, 2 * simplex.millis())
        .filter(scaling -> scaling.over(simplex) < 1)
        .orElse(simplex);
  }

  static void printSummary(List<Double> speeds) {
    System.out.printf(
        "%nOver LEMON, the geometric mean is %s and the least is %s.%n",
        MarkdownTable.times(Figures.geometricMean(speeds)),
        MarkdownTable.times(Collections.min(speeds)));
  }

  /** Empty if a run outlasts the limit, unless that is 0. */
  private Optional<Timing> run(FlowGraph graph, Algorithm algorithm, double limitMillis)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                PROGRAM.toString(), algorithm.name(), Long.toString((long) Math.ceil(limitMillis)))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (OutputStream input = process.getOutputStream()) {
      write(input, graph.supply().length, graph.tail().length);
      for (int[] values :
          List.of(graph.supply(), graph.tail(), graph.head(), graph.cost(), graph.capacity())) {
        write(input, values);
      }
    }
    List<String[]> runs = output(process).lines().map(line -> line.split(" ")).toList();
    if (process.waitFor() == OUT_OF_TIME) {
      return Optional.empty();
    }
    if (process.exitValue() != 0) {
      throw new CannotMeasure("LEMON found no optimum.");
    }
    return Optional.of(
        new Timing(
            Figures.median(runs.stream().map(run -> Double.valueOf(run[0])).toList()),
            Rational.parse(runs.get(0)[1]).times(graph.costUnit())));
  }

  private static void write(OutputStream input, int... values) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.nativeOrder());
    bytes.asIntBuffer().put(values);
    input.write(bytes.array());
  }

  private static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
