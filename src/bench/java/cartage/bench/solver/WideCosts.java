package cartage.bench.solver;

import cartage.bench.BenchFlag;
import cartage.bench.CannotMeasure;
import cartage.bench.Flags;
import cartage.bench.MarkdownTable;
import cartage.bench.Suite;
import cartage.fuzzy.FuzzyArray;
import cartage.fuzzy.FuzzyArrayBuilder;
import cartage.number.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What it costs to have costs that are not small whole numbers. */
public final class WideCosts implements Suite {
  private static final int DIVISOR = 7;
  private static final MathContext DIGITS = new MathContext(17);
  private static final Rational TOLERANCE = Rational.parse("1e-16");

  @Override
  public String name() {
    return "costs";
  }

  @Override
  public String summary() {
    return "the large tables with trapezoidal and with 17-digit costs";
  }

  @Override
  public List<BenchFlag> flags() {
    return List.of(BenchmarkCase.ONLY, BenchmarkCase.SEED, BenchmarkCase.IMAGES);
  }

  @Override
  public void run(Flags flags) {
    List<BenchmarkCase<TableInstance>> cases = BenchmarkCase.tables(flags);
    Timing.warmUp(
        small ->
            Stream.of(
                small.problem(),
                small.problem(trapezoids(small.cost())),
                small.problem(sevenths(small.cost()))));
    MarkdownTable table =
        new MarkdownTable("Instance", "Trapezoids over integers", "17 digits over integers");
    for (BenchmarkCase<TableInstance> one : cases) {
      TableInstance instance = one.instance().get();
      Timing whole = Timing.ofCartage(instance.problem());
      Timing fuzzy = Timing.ofCartage(instance.problem(trapezoids(instance.cost())));
      Timing wide = Timing.ofCartage(instance.problem(sevenths(instance.cost())));
      if (wide.optimum()
          .times(DIVISOR)
          .minus(whole.optimum())
          .abs()
          .isAbove(whole.optimum().times(TOLERANCE))) {
        throw new CannotMeasure(
            "The optimum " + wide.optimum() + " is not a seventh of " + whole.optimum() + ".");
      }
      table.row(
          one.name(),
          MarkdownTable.times(fuzzy.over(whole)),
          MarkdownTable.times(wide.millis() / whole.millis()));
    }
  }

  /** Lopsided trapezoids whose ranks are the costs. */
  private static FuzzyArray trapezoids(int[] costs) {
    SplittableRandom random = new SplittableRandom(1);
    FuzzyArrayBuilder builder = new FuzzyArrayBuilder();
    int[] scales = new int[4];
    for (long cost : costs) {
      long inner = random.nextLong(2 + cost / 8);
      long outer = random.nextLong(2 + cost / 8);
      builder.add(
          new long[] {cost - inner - outer, cost - inner, cost, cost + 2 * inner + outer},
          scales,
          4);
    }
    return builder.build();
  }

  /** Each cost over 7, as a program would print it. The last digit then decides what were ties. */
  public static FuzzyArray sevenths(int[] costs) {
    List<BigDecimal> sevenths =
        IntStream.rangeClosed(0, IntStream.of(costs).max().orElseThrow())
            .mapToObj(cost -> BigDecimal.valueOf(cost).divide(BigDecimal.valueOf(DIVISOR), DIGITS))
            .toList();
    long[] digits =
        sevenths.stream().mapToLong(seventh -> seventh.unscaledValue().longValueExact()).toArray();
    int[] scales = sevenths.stream().mapToInt(BigDecimal::scale).toArray();
    FuzzyArrayBuilder builder = new FuzzyArrayBuilder();
    for (int cost : costs) {
      builder.add(digits[cost], scales[cost]);
    }
    return builder.build();
  }
}
