package cartage.engine.solver.simplex;

import static cartage.engine.solver.simplex.OptimalityAssertions.assertOptimal;
import static cartage.engine.solver.simplex.OptimalityAssertions.assertWithinLimits;
import static cartage.engine.solver.simplex.SimplexFixtures.forSeeds;
import static cartage.engine.solver.simplex.SimplexFixtures.unwatched;
import static cartage.engine.solver.simplex.SimplexFixtures.watchedBy;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.engine.flow.TransportationProblem;
import cartage.number.Rational;
import cartage.problem.Options.HistoryMode;
import cartage.problem.step.History;
import cartage.problem.step.NumberedStep;
import cartage.problem.step.Scope;
import cartage.problem.step.Step;
import cartage.problem.step.StepListener;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that are large enough to start from a guess at their prices. */
@Execution(ExecutionMode.CONCURRENT)
class BoxstepTest {
  private static final int SEEDS = Integer.getInteger("seeds", 8);

  @ParameterizedTest
  @CsvSource({"240, 260", "20, 3000", "3000, 20"})
  void reachesTheOptimumOfAnOutsideSolverWhateverTheLimits(int sources, int destinations) {
    forSeeds(
        SEEDS,
        seed -> {
          RandomProblem networks = new RandomProblem(seed + sources, sources, destinations);
          TransportationProblem network = networks.onAMap(networks.next(), (int) seed % 3);

          Solution solution = NetworkSimplex.solve(network, null, unwatched(), seed % 2 == 0);

          assertThat(Score.of(network, solution.flows())).isEqualTo(Score.best(network));
          assertOptimal(network, solution);
        });
  }

  @Test
  void solvesWithLongCostsAndLongAmounts() {
    RandomProblem networks = new RandomProblem(0, 240, 240);
    TransportationProblem whole = networks.onAMap(networks.plain(), 1);
    Rational factor = Rational.parse("1.00000000000000000000007");
    TransportationProblem network =
        SimplexFixtures.withQuantities(SimplexFixtures.dearer(whole, factor), factor::times);

    Solution solution = NetworkSimplex.solve(network, unwatched());

    assertThat(Score.of(network, solution.flows()))
        .isEqualTo(Score.best(whole).times(factor, factor));
    assertOptimal(network, solution);
  }

  /** With no guess, each of these takes over twice the pivots allowed. */
  @ParameterizedTest
  @CsvSource({"500, 500, 5, 0, 4", "30, 6000, 0, 0, 1", "250, 250, 0, 20, 8"})
  void takesFewPivots(int sources, int destinations, int apart, int capacity, int pivotsAPlace) {
    RandomProblem networks = new RandomProblem(0, sources, destinations);
    TransportationProblem open = networks.onAMap(networks.plain(), apart);
    TransportationProblem network = capacity == 0 ? open : networks.limited(open, capacity);

    Solution solution = NetworkSimplex.solve(network, unwatched());

    assertOptimal(network, solution);
    assertThat(solution.pivots()).isLessThan((long) pivotsAPlace * (sources + destinations));
  }

  @Test
  void theHistoryEndsAtTheCostOfThePlan() {
    TransportationProblem network = limitedOnAMap();
    History history = new History(HistoryMode.AUTO);

    Solution solution = NetworkSimplex.solve(network, watchedBy(history));

    List<NumberedStep> steps = history.steps();
    assertThat(steps.get(steps.size() - 1).step().cost())
        .isEqualTo(Score.costOf(network, solution.flows()));
  }

  @Test
  void breaksNoLimitWhereverItIsStopped() {
    TransportationProblem network = limitedOnAMap();
    int stops = 0;
    for (int checks = 0; ; checks += 1 + checks / 2, stops++) {
      Solution solution = NetworkSimplex.solve(network, watchedBy(cancelledAt(checks)));

      assertWithinLimits(network, solution.flows());
      if (solution.prices() != null) {
        break;
      }
    }
    assertThat(stops).isGreaterThan(5);
  }

  @Test
  void givesTheSamePlanOnEveryThread() {
    RandomProblem networks = new RandomProblem(0, 300, 300);
    TransportationProblem map = networks.onAMap(networks.plain(), 0);
    TransportationProblem ties =
        SimplexFixtures.withCosts(
            map, lane -> Rational.of(map.cost().get(lane).dividedBy(Rational.of(10_000)).floor()));

    assertThat(
            IntStream.range(0, 6)
                .parallel()
                .mapToObj(run -> NetworkSimplex.solve(ties, unwatched()).flows()))
        .containsOnly(NetworkSimplex.solve(ties, unwatched()).flows());
  }

  private static TransportationProblem limitedOnAMap() {
    RandomProblem networks = new RandomProblem(0, 240, 240);
    return networks.limited(networks.onAMap(networks.plain(), 0), 40);
  }

  private static StepListener cancelledAt(int check) {
    return new StepListener() {
      private int checks;

      @Override
      public void onStep(Scope scope, Supplier<Step> step) {}

      @Override
      public boolean isCancelled() {
        return checks++ >= check;
      }
    };
  }
}
