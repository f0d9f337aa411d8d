package cartage.bench.solver;

import cartage.bench.BenchFlag;
import cartage.bench.CannotMeasure;
import cartage.bench.Flags;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** A named instance, made when its turn comes so that only one is in memory. */
public record BenchmarkCase<T>(String name, Supplier<T> instance) {
  public static final BenchFlag ONLY =
      new BenchFlag("--only=TEXT", "Run only the instances whose names contain the text.");
  public static final BenchFlag SEED =
      new BenchFlag("--seed=NUMBER", "Generate other instances of the same kinds.");
  static final BenchFlag IMAGES =
      new BenchFlag(
          "--images=A.csv,B.csv", "Use two DOTmark images in place of the generated pair.");

  /** The twelve shapes of large table. */
  static List<BenchmarkCase<TableInstance>> tables(Flags flags) {
    long seed = seed(flags);
    return chosen(
        flags,
        List.of(
            dense("uniform 1000×1000", seed, made -> made.uniform(1000, 1000)),
            dense("uniform 3000×3000", seed, made -> made.uniform(3000, 3000)),
            dense("square 1000×1000", seed, made -> made.geographic(1000, 1000)),
            dense("square 3000×3000", seed, made -> made.geographic(3000, 3000)),
            dense("square 100×10000", seed, made -> made.geographic(100, 10_000)),
            flags
                .value(IMAGES)
                .map(
                    files ->
                        new BenchmarkCase<>("images as given", () -> DenseInstances.images(files)))
                .orElse(dense("images 1024×1024", seed, made -> made.images(32))),
            dense("assignment 1000×1000", seed, made -> made.assignment(1000)),
            dense("towns 1500×1500", seed, made -> made.towns(1500, 1500)),
            dense("towns 30×30000", seed, made -> made.towns(30, 30_000)),
            dense("clouds 1000×1000", seed, made -> made.clouds(1000)),
            dense("capacities 700×700", seed, made -> made.capacitated(700, 20)),
            new BenchmarkCase<>(
                "nearest 30000×30000", () -> new SparseInstances(seed).nearest(30_000, 20))));
  }

  private static BenchmarkCase<TableInstance> dense(
      String name, long seed, Function<DenseInstances, TableInstance> recipe) {
    return new BenchmarkCase<>(name, () -> recipe.apply(new DenseInstances(seed)));
  }

  static List<BenchmarkCase<NetworkInstances.Generated>> networks(Flags flags) {
    long seed = seed(flags);
    return chosen(
        flags,
        List.of(
            new BenchmarkCase<>("netgen 16384", () -> new NetworkInstances(seed).netgen(16_384, 8)),
            new BenchmarkCase<>(
                "depots 20×200×20000", () -> new NetworkInstances(seed).depots(20, 200, 20_000)),
            new BenchmarkCase<>(
                "weeks 5×30×1000×52", () -> new NetworkInstances(seed).weeks(5, 30, 1000, 52))));
  }

  public static long seed(Flags flags) {
    String seed = flags.value(SEED).orElse("1");
    if (!seed.matches("\\d{1,18}")) {
      throw new CannotMeasure("The seed is " + seed + ". Give a whole number.");
    }
    return Long.parseLong(seed);
  }

  public static <T> List<BenchmarkCase<T>> chosen(Flags flags, List<BenchmarkCase<T>> all) {
    String text = flags.value(ONLY).orElse("");
    List<BenchmarkCase<T>> chosen =
        all.stream()
            .filter(one -> one.name().contains(text) || one.name().replace('×', 'x').contains(text))
            .toList();
    if (chosen.isEmpty()) {
      throw new CannotMeasure(
          "No instance's name contains \""
              + text
              + "\". They are "
              + all.stream().map(BenchmarkCase::name).toList()
              + ".");
    }
    return chosen;
  }
}
