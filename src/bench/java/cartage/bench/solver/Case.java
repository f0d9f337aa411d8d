package cartage.bench.solver;

import cartage.bench.CannotMeasure;
import cartage.bench.Flag;
import cartage.bench.Flags;
import java.util.List;
import java.util.function.Supplier;

/** A named instance, made when its turn comes so that only one is in memory. */
record Case(String name, Supplier<Instance> instance) {
  static final Flag ONLY =
      new Flag("--only=TEXT", "Run only the instances whose names contain the text.");
  static final Flag SEED = new Flag("--seed=NUMBER", "Generate other instances of the same kinds.");
  static final Flag IMAGES =
      new Flag("--images=A.csv,B.csv", "Use two DOTmark images in place of the generated pair.");

  static List<Case> dense(Flags flags) {
    long seed = seed(flags);
    return chosen(
        flags,
        new Case("uniform 1000×1000", () -> new DenseInstances(seed).uniform(1000, 1000)),
        new Case("uniform 3000×3000", () -> new DenseInstances(seed).uniform(3000, 3000)),
        new Case("geographic 1000×1000", () -> new DenseInstances(seed).geographic(1000, 1000)),
        new Case("geographic 3000×3000", () -> new DenseInstances(seed).geographic(3000, 3000)),
        new Case("geographic 100×10000", () -> new DenseInstances(seed).geographic(100, 10_000)),
        flags
            .value(IMAGES)
            .map(files -> new Case("images as given", () -> DenseInstances.images(files)))
            .orElse(new Case("images 1024×1024", () -> new DenseInstances(seed).images(32))),
        new Case("assignment 1024×1024", () -> new DenseInstances(seed).assignment(1024)));
  }

  static List<Case> sparse(Flags flags) {
    long seed = seed(flags);
    return chosen(
        flags,
        new Case("sparse uniform", () -> new SparseInstances(seed).uniform(50_000)),
        new Case("sparse geographic", () -> new SparseInstances(seed).geographic(200, 250)));
  }

  private static long seed(Flags flags) {
    String seed = flags.value(SEED).orElse("1");
    if (!seed.matches("\\d{1,18}")) {
      throw new CannotMeasure("The seed is " + seed + ". Give a whole number.");
    }
    return Long.parseLong(seed);
  }

  private static List<Case> chosen(Flags flags, Case... all) {
    String text = flags.value(ONLY).orElse("");
    List<Case> chosen =
        List.of(all).stream()
            .filter(one -> one.name().contains(text) || one.name().replace('×', 'x').contains(text))
            .toList();
    if (chosen.isEmpty()) {
      throw new CannotMeasure(
          "No instance's name contains \""
              + text
              + "\". They are "
              + List.of(all).stream().map(Case::name).toList()
              + ".");
    }
    return chosen;
  }
}
