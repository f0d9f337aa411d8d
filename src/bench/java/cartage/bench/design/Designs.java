package cartage.bench.design;

import cartage.bench.BenchFlag;
import cartage.bench.CannotMeasure;
import cartage.bench.Figures;
import cartage.bench.Flags;
import cartage.bench.MarkdownTable;
import cartage.bench.Python;
import cartage.bench.Suite;
import cartage.bench.solver.BenchmarkCase;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.apache.commons.io.file.PathUtils;

/**
 * Network design beside the textbook strong formulation in SciPy's {@code milp}. Each side searches
 * on one thread, so the two work through the instances at the same time.
 */
public final class Designs implements Suite {
  private static final BenchFlag SECONDS =
      new BenchFlag("--seconds=NUMBER", "The time limit of each design problem, in place of 60.");

  /** Both sides stop at this gap, which is the default of each. */
  private static final double GAP_LIMIT = 1e-4;

  @Override
  public String name() {
    return "design";
  }

  @Override
  public String summary() {
    return "sites, single sourcing and lane charges, beside SciPy's milp";
  }

  @Override
  public List<BenchFlag> flags() {
    return List.of(BenchmarkCase.ONLY, BenchmarkCase.SEED, SECONDS);
  }

  @Override
  public void run(Flags flags) throws Exception {
    String seconds = flags.value(SECONDS).orElse("60");
    if (!seconds.matches("[1-9]\\d{0,3}")) {
      throw new CannotMeasure("The time limit is " + seconds + ". Give 1 to 9999 whole seconds.");
    }
    List<BenchmarkCase<ObjectNode>> cases = cases(flags);
    Python python = Python.withSciPy();
    System.out.printf(
        "SciPy %s. Up to %s s an instance, with 1 GiB of heap and 2 GiB for the child.%n%n",
        python.version(), seconds);
    Path folder = Files.createTempDirectory("cartage-design-");
    var sides = new ArrayList<Process>();
    try {
      var arguments = new ArrayList<>(List.of(seconds));
      for (BenchmarkCase<ObjectNode> one : cases) {
        Path file = folder.resolve(arguments.size() + ".json");
        arguments.add(Files.writeString(file, one.instance().get().toString()).toString());
      }
      sides.add(python.start(Designs.class, "strong_milp.py", arguments));
      var theirs = new FutureTask<>(() -> Trajectory.readAll(sides.get(0)));
      sides.add(CartageSide.start(arguments));
      new Thread(theirs).start();
      print(cases, Trajectory.readAll(sides.get(1)), theirs.get());
    } finally {
      sides.forEach(Process::destroy);
      PathUtils.deleteDirectory(folder);
    }
  }

  static List<BenchmarkCase<ObjectNode>> cases(Flags flags) {
    long seed = BenchmarkCase.seed(flags);
    return BenchmarkCase.chosen(
        flags,
        List.of(
            one("warehouses 50×200", seed, make -> make.warehouses(50, 200, 5, false)),
            one("warehouses 100×500", seed, make -> make.warehouses(100, 500, 5, false)),
            one("warehouses 100×1000", seed, make -> make.warehouses(100, 1000, 5, false)),
            one("single sourcing 30×150", seed, make -> make.warehouses(30, 150, 3, true)),
            one("fixed charges 30×30", seed, make -> make.fixedCharges(30))));
  }

  private static BenchmarkCase<ObjectNode> one(
      String name, long seed, Function<DesignInstances, ObjectNode> make) {
    return new BenchmarkCase<>(name, () -> make.apply(new DesignInstances(seed)));
  }

  private static void print(
      List<BenchmarkCase<ObjectNode>> cases, List<Trajectory> ours, List<Trajectory> theirs) {
    var table =
        new MarkdownTable(
            "Instance",
            "Best known",
            "To 1%, s",
            "SciPy, s",
            "Sooner by",
            "Final gap",
            "SciPy's gap");
    var speeds = new ArrayList<Double>();
    for (int k = 0; k < cases.size(); k++) {
      Trajectory we = ours.get(k);
      Trajectory they = theirs.get(k);
      double best = Math.min(we.cost(), they.cost());
      if (Math.max(we.bound(), they.bound()) > best * (1 + 1e-6)) {
        throw new CannotMeasure(
            "On %s, the bounds are %s and SciPy's %s, but a plan costs %s."
                .formatted(cases.get(k).name(), we.bound(), they.bound(), best));
      }
      OptionalDouble ourTime = we.secondsTo(1.01 * best);
      OptionalDouble theirTime = they.secondsTo(1.01 * best);
      double speed = theirTime.orElse(they.seconds()) / ourTime.orElse(we.seconds());
      speeds.add(speed);
      table.row(
          cases.get(k).name(),
          best,
          ourTime.isPresent() ? ourTime.getAsDouble() : never(we),
          theirTime.isPresent() ? theirTime.getAsDouble() : never(they),
          (ourTime.isEmpty() ? "< " : theirTime.isEmpty() ? "> " : "") + MarkdownTable.times(speed),
          ending(we),
          ending(they));
    }
    System.out.printf(
        "%nIn the geometric mean, 1%% is reached %s sooner, and the final gap is %s beside %s.%n",
        MarkdownTable.times(Figures.geometricMean(speeds)), meanGap(ours), meanGap(theirs));
  }

  private static String never(Trajectory side) {
    return String.format(Locale.ROOT, "> %.0f", side.seconds());
  }

  private static String ending(Trajectory side) {
    return side.gap() <= GAP_LIMIT * 1.01
        ? String.format(Locale.ROOT, "closed in %.1f s", side.seconds())
        : Double.isFinite(side.cost()) ? percent(side.gap()) : "no plan";
  }

  /** A closed gap counts as the limit, and no plan or no bound as 100%. */
  private static String meanGap(List<Trajectory> side) {
    return percent(
        Figures.geometricMean(
            side.stream().map(one -> Math.min(1, Math.max(GAP_LIMIT, one.gap()))).toList()));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * Math.min(1, share));
  }
}
