package cartage.bench.solver;

import cartage.bench.BenchFlag;
import cartage.bench.Figures;
import cartage.bench.Flags;
import cartage.bench.MarkdownTable;
import cartage.bench.Suite;
import cartage.bench.service.SolvingService;
import cartage.problem.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The solver's headline figure: twelve shapes of large table, each sent six times to one newly
 * started service. A shape's time is the median {@code solveMillis} of its last three solves.
 */
public final class LargeTables implements Suite {
  private static final int SOLVES = 6;
  private static final int TIMED = 3;
  private static final int USUAL_PAUSE = 20;
  private static final BenchFlag IN_PROCESS =
      new BenchFlag(
          "--in-process", "Time the large tables in this JVM once it is warm, not in a service.");
  private static final BenchFlag PAUSE =
      new BenchFlag(
          "--pause=SECONDS",
          "How long the ready service idles before its first large table. Default: " + USUAL_PAUSE);

  /** Times Cartage on a problem. */
  private interface Stopwatch {
    Timing time(Problem problem) throws IOException;
  }

  @Override
  public String name() {
    return "large";
  }

  @Override
  public String summary() {
    return "twelve shapes of large table through the service, beside LEMON's faster algorithm";
  }

  @Override
  public List<BenchFlag> flags() {
    return List.of(BenchmarkCase.ONLY, BenchmarkCase.SEED, BenchmarkCase.IMAGES, IN_PROCESS, PAUSE);
  }

  @Override
  public void run(Flags flags) throws IOException, InterruptedException {
    List<BenchmarkCase<TableInstance>> cases = BenchmarkCase.tables(flags);
    int pause = flags.number(PAUSE, USUAL_PAUSE);
    Lemon lemon = Lemon.build();
    if (flags.has(IN_PROCESS)) {
      Timing.warmUp(instance -> Stream.of(instance.problem()));
      compare(cases, Timing::ofCartage, lemon);
      return;
    }
    List<List<SolvingService.Solved>> runs = new ArrayList<>();
    try (SolvingService service = new SolvingService()) {
      TimeUnit.SECONDS.sleep(pause);
      compare(
          cases,
          problem -> {
            runs.add(service.solve(problem, SOLVES));
            return warm(runs.get(runs.size() - 1));
          },
          lemon);
    }
    double first = runs.get(0).get(0).millis();
    System.out.printf(
        Locale.ROOT,
        "The first solve, %d s after the service was ready, took %.0f ms: %s a warm one of %s.%n",
        pause,
        first,
        MarkdownTable.times(first / warm(runs.get(0)).millis()),
        cases.get(0).name());
  }

  private static Timing warm(List<SolvingService.Solved> runs) {
    return new Timing(
        Figures.median(
            runs.stream().skip(SOLVES - TIMED).map(SolvingService.Solved::millis).toList()),
        runs.get(0).optimum());
  }

  private static void compare(
      List<BenchmarkCase<TableInstance>> cases, Stopwatch cartage, Lemon lemon)
      throws IOException, InterruptedException {
    MarkdownTable table =
        new MarkdownTable("Instance", "Cartage, ms", "LEMON, ms", "Speed over LEMON");
    List<Double> speeds = new ArrayList<>();
    for (BenchmarkCase<TableInstance> one : cases) {
      TableInstance instance = one.instance().get();
      Timing ours = cartage.time(instance.problem());
      Timing lemons = lemon.fastest(FlowGraph.of(instance));
      speeds.add(lemons.over(ours));
      table.row(one.name(), ours.millis(), lemons.millis(), MarkdownTable.times(lemons.over(ours)));
    }
    Lemon.printSummary(speeds);
  }
}
