package cartage.bench.solver;

import cartage.bench.CannotMeasure;
import cartage.bench.Figures;
import cartage.engine.Engine;
import cartage.number.Rational;
import cartage.problem.Instance;
import cartage.problem.Options;
import cartage.problem.Problem;
import cartage.problem.result.Outcome;
import cartage.problem.result.Result;
import cartage.problem.step.History;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** How long a solver took, and the optimum that it found. */
record Timing(double millis, Rational optimum) {
  private static final Duration COMPILING = Duration.ofSeconds(5);
  private static final Duration WARM_UP = Duration.ofSeconds(1);
  private static final Duration MEASURING = Duration.ofSeconds(1);
  private static final int MIN_SOLVES = 3;

  /** Gives the compiler time to finish with the engine, on tables that are not measured. */
  static void warmUp(Function<TableInstance, Stream<Problem>> forms) {
    DenseInstances instances = new DenseInstances(0);
    warmUp(
        Stream.of(instances.uniform(300, 400), instances.geographic(700, 600))
            .flatMap(forms)
            .toList());
  }

  static void warmUp(List<? extends Instance> problems) {
    for (long end = System.nanoTime() + COMPILING.toNanos(); System.nanoTime() < end; ) {
      problems.forEach(Timing::once);
    }
  }

  /**
   * The median {@code solveMillis} with default options, history and verification, after a warm-up.
   */
  static Timing ofCartage(Instance problem) {
    repeat(problem, WARM_UP);
    return median(repeat(problem, MEASURING));
  }

  /**
   * The median of so many solves after twice as many to warm up, for solves that take about a
   * second.
   */
  static Timing ofCartage(Instance problem, int solves) {
    return median(
        Stream.generate(() -> once(problem))
            .limit(3L * solves)
            .toList()
            .subList(2 * solves, 3 * solves));
  }

  private static Timing median(List<Timing> runs) {
    return new Timing(
        Figures.median(runs.stream().map(Timing::millis).toList()), runs.get(0).optimum());
  }

  static Timing once(Instance problem) {
    Result result =
        Engine.solve(problem, Options.DEFAULTS, new History(Options.DEFAULTS.history()));
    if (result.answer().outcome() != Outcome.OPTIMAL) {
      throw new CannotMeasure(
          "Cartage's outcome is " + result.answer().outcome() + ", not optimal.");
    }
    return new Timing(result.solveTime().toNanos() / 1e6, result.answer().optimalCost());
  }

  private static List<Timing> repeat(Instance problem, Duration atLeast) {
    List<Timing> runs = new ArrayList<>();
    for (long end = System.nanoTime() + atLeast.toNanos();
        runs.size() < MIN_SOLVES || System.nanoTime() < end; ) {
      runs.add(once(problem));
    }
    return runs;
  }

  /** This time divided by the other, provided that both found the same optimum. */
  double over(Timing other) {
    if (!optimum.equals(other.optimum)) {
      throw new CannotMeasure("The optima differ: " + optimum + " and " + other.optimum + ".");
    }
    return millis / other.millis;
  }
}
