package cartage.engine.model;

import static cartage.engine.model.Trials.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.fuzzy.FuzzyArray;
import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Interval;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.CostTable;
import cartage.problem.Options;
import cartage.problem.Problem;
import cartage.problem.result.CostRange;
import cartage.problem.result.Shipment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScenariosTest {
  private static final Options SERVED = Options.builder().shortage(Options.Shortage.FAIL).build();
  private static final double LEEWAY = 1e-6;

  /** With whole data every vertex is a whole scenario, so trying them all finds both ends. */
  @Test
  void theRangeIsThatOfEveryWholeScenario() {
    Trials.run(
        120,
        seed -> ranged(seed, 2, 3, 0).option("wholeUnits", true),
        (request, answer, unused) -> {
          Problem problem = request.problem();
          List<Double> lows = new ArrayList<>();
          List<Double> highs = new ArrayList<>();
          for (List<FuzzyNumber> supply : wholeChoices(problem.supply())) {
            for (List<FuzzyNumber> demand : wholeChoices(problem.demand())) {
              Problem scenario = problem.toBuilder().supply(supply).demand(demand).build();
              Options whole = SERVED.toBuilder().wholeUnits(true).build();
              lows.add(
                  optimum(withCosts(scenario, cost -> Trapezoid.crisp(cost.outline().a())), whole));
              highs.add(
                  optimum(withCosts(scenario, cost -> Trapezoid.crisp(cost.outline().d())), whole));
            }
          }
          lows.removeIf(cost -> cost.isNaN());
          highs.removeIf(cost -> cost.isNaN());
          CostRange.Level level = answer.finding(CostRange.class).orElseThrow().levels().get(0);
          assertThat(level.worstExact()).isTrue();
          if (lows.isEmpty()) {
            assertThat(level).isEqualTo(new CostRange.Level(Rational.ZERO, null, null, true));
          } else {
            assertNear(level.best(), Collections.min(lows));
            assertNear(level.worst(), Collections.max(highs));
          }
        });
  }

  @Test
  void sampledScenariosAllFallInsideTheRange() {
    Random random = new Random(1);
    AtomicInteger served = new AtomicInteger();
    Trials.run(
        60,
        seed -> ranged(seed, 4, 5, 0, 0.4, 1),
        (request, answer, unused) -> {
          for (CostRange.Level level : answer.finding(CostRange.class).orElseThrow().levels()) {
            for (int draw = 0; draw < 20; draw++) {
              double cost = optimum(sample(request.problem(), level.alpha(), random), SERVED);
              if (!Double.isNaN(cost)) {
                assertThat(cost)
                    .isBetween(
                        level.best().doubleValue() - LEEWAY, level.worst().doubleValue() + LEEWAY);
                served.incrementAndGet();
              }
            }
          }
        });
    assertThat(served).hasValueGreaterThan(1000);
  }

  @Test
  void aGuaranteedPlanWithNoShortageHoldsInEverySampledScenario() {
    Random random = new Random(1);
    AtomicInteger held = new AtomicInteger();
    Trials.run(
        150,
        seed ->
            new RandomRequest(seed, 4, 5)
                .option("quantities", "guaranteed")
                .option("alpha", seed % 5 / 4.0)
                .cost(),
        (request, answer, unused) -> {
          for (int draw = 0;
              draw < 20 && answer.plan().balances().unmetDemand().isEmpty();
              draw++) {
            Problem scenario = sample(request.problem(), request.options().alpha(), random);
            List<Rational> left =
                new ArrayList<>(
                    scenario.supply().stream().map(amount -> amount.outline().a()).toList());
            List<Rational> spare =
                new ArrayList<>(
                    scenario.demand().stream()
                        .map(amount -> amount.outline().a().negate())
                        .toList());
            for (Shipment shipment : answer.plan().shipments()) {
              left.set(
                  shipment.from().index(),
                  left.get(shipment.from().index()).minus(shipment.quantity()));
              spare.set(
                  shipment.to().index(),
                  spare.get(shipment.to().index()).plus(shipment.quantity()));
            }
            assertThat(Stream.concat(left.stream(), spare.stream()))
                .allMatch(amount -> amount.signum() >= 0);
            held.incrementAndGet();
          }
        });
    assertThat(held).hasValueGreaterThan(500);
  }

  private static RandomRequest ranged(long seed, int sources, int destinations, double... levels) {
    return new RandomRequest(seed, sources, destinations)
        .option("costRange", levels)
        .sometimesNegativeCosts()
        .cost();
  }

  private static double optimum(Problem problem, Options options) {
    try (DirectLp lp = new DirectLp(problem, options)) {
      return lp.minimise(lp.cost(1));
    }
  }

  private static List<List<FuzzyNumber>> wholeChoices(List<FuzzyNumber> values) {
    if (values.isEmpty()) {
      return List.of(List.of());
    }
    Trapezoid first = values.get(0).outline();
    return LongStream.rangeClosed(first.a().floor().longValue(), first.d().floor().longValue())
        .boxed()
        .flatMap(
            amount ->
                wholeChoices(values.subList(1, values.size())).stream()
                    .map(
                        rest ->
                            Stream.<FuzzyNumber>concat(
                                    Stream.of(Trapezoid.of(amount)), rest.stream())
                                .toList()))
        .toList();
  }

  /** Half of the values are at an end of their cuts, where the extremes are. */
  private static Problem sample(Problem problem, Rational alpha, Random random) {
    UnaryOperator<FuzzyNumber> draw =
        value -> {
          Interval cut = value.cut(alpha);
          Rational share = Rational.of(Math.max(0, Math.min(100, random.nextInt(200) - 50)), 100);
          return Trapezoid.crisp(cut.low().plus(cut.high().minus(cut.low()).times(share)));
        };
    return withCosts(problem, draw).toBuilder()
        .supply(problem.supply().stream().map(draw).toList())
        .demand(problem.demand().stream().map(draw).toList())
        .build();
  }

  private static Problem withCosts(Problem problem, UnaryOperator<FuzzyNumber> choice) {
    return problem.toBuilder()
        .cost(
            new CostTable(
                problem.lanes(), FuzzyArray.copyOf(problem.cost().stream().map(choice).toList())))
        .build();
  }
}
