package cartage.engine.solver.simplex;

import static cartage.engine.solver.simplex.SimplexFixtures.forSeeds;
import static cartage.engine.solver.simplex.SimplexFixtures.unwatched;
import static cartage.engine.solver.simplex.SimplexFixtures.watchedBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cartage.engine.flow.Flow;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.TransportationProblem;
import cartage.number.Rational;
import cartage.problem.Options.HistoryMode;
import cartage.problem.step.Cell;
import cartage.problem.step.History;
import cartage.problem.step.NumberedStep;
import cartage.problem.step.Scope;
import cartage.problem.step.Step;
import cartage.problem.step.StepKind;
import cartage.problem.step.StepListener;
import cartage.problem.step.Working;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Watching a solve, and stopping it. */
class StepsTest {
  @Test
  void replayingAFullHistoryGivesThePlanAndEachCostSoFar() {
    forSeeds(
        400,
        seed -> {
          RandomProblem networks =
              seed % 40 == 0 ? RandomProblem.of(seed) : new RandomProblem(seed, 6, 7);
          TransportationProblem whole = networks.next();
          TransportationProblem network = seed % 3 == 0 ? withLongDecimals(whole) : whole;
          Basis start =
              seed % 7 < 3 ? NetworkSimplex.solve(networks.next(), unwatched()).basis() : null;
          History history = new History(HistoryMode.FULL);

          Solution solution = NetworkSimplex.solve(network, start, watchedBy(history), true);

          assertThat(replay(network, history.steps())).isEqualTo(solution.flows());
          assertThat(history.steps())
              .filteredOn(numbered -> numbered.step().kind() == StepKind.PIVOT)
              .hasSize((int) solution.pivots());
        });
  }

  @Test
  void theLastTableauOfAFullHistoryHoldsThePlan() {
    forSeeds(
        200,
        seed -> {
          TransportationProblem network = new RandomProblem(seed, 6, 7).next();
          History history = new History(HistoryMode.FULL);
          Solution solution = NetworkSimplex.solve(network, watchedBy(history));
          List<Flow> shown = new ArrayList<>();
          for (NumberedStep numbered : history.steps()) {
            List<Working> workings = numbered.step().workings();
            shown = flowsIn(network, (Working.Tableau) workings.get(workings.size() - 1));
          }

          assertThat(shown).isEqualTo(solution.flows());
        });
  }

  private static List<Flow> flowsIn(TransportationProblem network, Working.Tableau tableau) {
    List<Flow> flows = new ArrayList<>();
    for (int lane = 0; lane < network.lanes().size(); lane++) {
      Rational quantity =
          tableau
              .quantity()
              .get(network.lanes().source(lane))
              .get(network.lanes().destination(lane));
      if (quantity != null) {
        flows.add(new Flow(lane, quantity));
      }
    }
    return flows;
  }

  @Test
  void theDefaultHistoryEndsAtTheCostOfThePlan() {
    TransportationProblem whole = new RandomProblem(0, 80, 80).plain();
    TransportationProblem prohibitive =
        SimplexFixtures.withCosts(
            whole, lane -> lane % 80 == 0 ? Rational.parse("1e32") : whole.cost().get(lane));
    for (TransportationProblem network : List.of(whole, withLongDecimals(whole), prohibitive)) {
      History history = new History(HistoryMode.AUTO);

      double cost =
          Score.costOf(network, NetworkSimplex.solve(network, watchedBy(history)).flows())
              .doubleValue();

      assertThat(history.steps().get((int) history.count() - 1).step().cost().doubleValue())
          .isCloseTo(cost, within(cost * 1e-8));
    }
  }

  @Test
  void countsTheSameStepsWhenNobodyReadsThem() {
    TransportationProblem network = new RandomProblem(0, 40, 40).plain();
    History history = new History(HistoryMode.FULL);
    SolveContext counted = unwatched();

    NetworkSimplex.solve(network, watchedBy(history));
    NetworkSimplex.solve(network, counted);

    assertThat(counted.steps()).isEqualTo(history.count()).isGreaterThan(79);
  }

  @Test
  void stopsSoonAfterItIsCancelled() {
    TransportationProblem network = new RandomProblem(0, 300, 300).plain();
    History history = new History(HistoryMode.NONE);
    SolveContext context = watchedBy(cancellingAfter(700, history));

    Solution solution = NetworkSimplex.solve(network, context);

    assertThat(solution.prices()).isNull();
    assertThat(context.steps()).isBetween(700L, 800L);
    assertThat(solution.flows()).isNotEmpty();
    OptimalityAssertions.assertWithinLimits(network, solution.flows());
    OptimalityAssertions.assertOptimal(
        network, NetworkSimplex.solve(network, solution.basis(), unwatched()));
  }

  @Test
  void stopsWhileItSetsUpALargeNetwork() {
    TransportationProblem network = new RandomProblem(0, 20_000, 20_000).plain(3);
    SolveContext context = new SolveContext(StepListener.NONE, Duration.ZERO);

    Solution solution = NetworkSimplex.solve(network, context);

    assertThat(solution.prices()).isNull();
    assertThat(solution.flows()).isEmpty();
    assertThat(context.steps()).isZero();
  }

  @Test
  void breaksNoLimitWhenAWarmStartHasNoTime() {
    forSeeds(
        200,
        seed -> {
          RandomProblem networks = RandomProblem.of(seed);
          Basis start = NetworkSimplex.solve(networks.next(), unwatched()).basis();
          TransportationProblem network = networks.next();

          Solution solution =
              NetworkSimplex.solve(
                  network, start, new SolveContext(StepListener.NONE, Duration.ZERO));

          assertThat(solution.prices()).isNull();
          OptimalityAssertions.assertWithinLimits(network, solution.flows());
        });
  }

  private static StepListener cancellingAfter(int steps, History history) {
    return new StepListener() {
      @Override
      public void onStep(Scope scope, Supplier<Step> step) {
        history.onStep(scope, step);
      }

      @Override
      public boolean isCancelled() {
        return history.count() >= steps;
      }
    };
  }

  private static TransportationProblem withLongDecimals(TransportationProblem network) {
    return SimplexFixtures.withCosts(
        network,
        lane -> network.cost().get(lane).plus(Rational.parse(lane * 7919 % 1000 + "e-30")));
  }

  private static List<Flow> replay(TransportationProblem network, List<NumberedStep> steps) {
    Map<Integer, Rational> carried = new TreeMap<>();
    for (NumberedStep numbered : steps) {
      Step step = numbered.step();
      if (step.kind() == StepKind.ALLOCATE) {
        carried.merge(lane(network, step.lane()), step.quantity(), Rational::plus);
      }
      for (Working working : step.workings()) {
        if (working instanceof Working.Loop loop) {
          loop.corners()
              .forEach(
                  corner ->
                      carried.merge(
                          lane(network, corner.lane()),
                          step.quantity().times(corner.gains() ? 1 : -1),
                          Rational::plus));
        }
      }
      carried.values().removeIf(Rational::isZero);
      assertThat(step.cost()).isEqualTo(Score.costOf(network, flows(carried)));
    }
    return flows(carried);
  }

  private static List<Flow> flows(Map<Integer, Rational> carried) {
    return carried.entrySet().stream()
        .map(entry -> new Flow(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static int lane(TransportationProblem network, Cell cell) {
    return network.lanes().find(cell.from().index(), cell.to().index());
  }
}
