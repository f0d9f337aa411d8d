package cartage.bench.files;

import cartage.bench.CannotMeasure;
import cartage.bench.Figures;
import cartage.bench.Flags;
import cartage.bench.MarkdownTable;
import cartage.bench.Python;
import cartage.bench.Suite;
import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A whole {@code cartage solve} of a CSV, from its start to its exit, beside a Python script. */
public final class WholeCommand implements Suite {
  private static final int RUNS = 9;
  private static final Pattern TOTAL = Pattern.compile("Total cost +(\\d+)");

  private interface Start {
    Process start() throws IOException;
  }

  private record Run(double millis, String total) {}

  @Override
  public String name() {
    return "command";
  }

  @Override
  public String summary() {
    return "a whole cartage solve of a CSV, beside a script with NumPy and POT";
  }

  @Override
  public void run(Flags flags) throws IOException, InterruptedException {
    Python python = Python.with("ot", "python3-pot");
    var table =
        new MarkdownTable("Table", "Cartage, ms", "POT " + python.version() + ", ms", "Its time");
    Path file = Files.createTempFile("cartage-", ".csv");
    try {
      for (int side : List.of(10, 1000)) {
        write(file, side);
        Start cartage =
            () ->
                new ProcessBuilder("./cartage", "solve", file.toString())
                    .redirectError(Redirect.INHERIT)
                    .start();
        Start script =
            () -> python.start(WholeCommand.class, "pot_solve.py", List.of(file.toString()));
        // The first run of each fills its caches.
        if (!time(cartage).total().equals(time(script).total())) {
          throw new CannotMeasure("Cartage and POT find different optima.");
        }
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
          ours.add(time(cartage).millis());
          theirs.add(time(script).millis());
        }
        table.row(
            side + "×" + side,
            Figures.median(ours),
            Figures.median(theirs),
            MarkdownTable.times(Figures.median(ours) / Figures.median(theirs)));
      }
    } finally {
      Files.delete(file);
    }
  }

  private static Run time(Start command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = command.start();
    Matcher total = TOTAL.matcher(process.inputReader().lines().collect(Collectors.joining("\n")));
    int status = process.waitFor();
    double millis = (System.nanoTime() - start) / 1e6;
    if (status != 0 || !total.find()) {
      throw new CannotMeasure("A command printed no total cost, and ended with " + status + ".");
    }
    return new Run(millis, total.group(1));
  }

  /** Costs are uniform, and the supplies are the demands shuffled. */
  private static void write(Path file, int side) throws IOException {
    var random = new Random(side);
    List<Integer> demand = random.ints(side, 1, 1001).boxed().toList();
    List<Integer> supply = new ArrayList<>(demand);
    Collections.shuffle(supply, random);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(line("", IntStream.range(0, side).mapToObj(k -> "D" + k).toList(), "supply"));
      for (int row = 0; row < side; row++) {
        out.write(line("S" + row, random.ints(side, 1, 100_001).boxed().toList(), supply.get(row)));
      }
      out.write(line("demand", demand, ""));
    }
  }

  private static String line(String first, List<?> cells, Object last) {
    return cells.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(",", first + ",", "," + last + "\n"));
  }
}
