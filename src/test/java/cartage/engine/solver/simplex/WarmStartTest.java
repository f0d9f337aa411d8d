package cartage.engine.solver.simplex;

import static cartage.engine.solver.simplex.OptimalityAssertions.assertOptimal;
import static cartage.engine.solver.simplex.SimplexFixtures.forSeeds;
import static cartage.engine.solver.simplex.SimplexFixtures.unwatched;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.engine.flow.TransportationProblem;
import cartage.number.Rational;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class WarmStartTest {
  @Test
  void reachesTheOptimumFromTheBasisOfAnUnrelatedNetwork() {
    forSeeds(
        1000,
        seed -> {
          RandomProblem networks = RandomProblem.of(seed);
          assertSolvedFrom(networks.next(), networks.next());
        });
  }

  @Test
  void reachesTheOptimumWhenOnlyTheRangesOrOnlyTheCostsChange() {
    forSeeds(
        500,
        seed -> {
          TransportationProblem before = RandomProblem.of(seed).next();
          assertSolvedFrom(
              before,
              SimplexFixtures.withQuantities(
                  before,
                  amount -> amount.isAbove(Rational.ONE) ? amount.minus(Rational.ONE) : amount));
          assertSolvedFrom(
              before,
              SimplexFixtures.withCosts(
                  before, lane -> before.cost().get(lane).abs().plus(Rational.of(lane % 3))));
        });
  }

  @Test
  void keepsThePlanOfANetworkThatHasNotChanged() {
    forSeeds(
        500,
        seed -> {
          TransportationProblem network = RandomProblem.of(seed).next();
          Solution cold = NetworkSimplex.solve(network, unwatched());

          assertThat(NetworkSimplex.solve(network, cold.basis(), unwatched()).flows())
              .isEqualTo(cold.flows());
        });
  }

  @Test
  void takesFewPivotsWhenTenUsedLanesOfALargeTableGetDearerOrClose() {
    TransportationProblem before = new RandomProblem(1, 1000, 1000).plain();
    Solution old = NetworkSimplex.solve(before, unwatched());
    Map<Integer, Rational> dearer = new HashMap<>();
    BitSet closed = new BitSet();
    for (int k = 0; k < 10; k++) {
      dearer.put(old.flows().get(100 + 190 * k).lane(), Rational.of(50_000));
      closed.set(old.flows().get(50 + 190 * k).lane());
    }

    for (TransportationProblem after :
        List.of(
            before.withCost(before.cost().with(dearer)),
            before.withLanes(before.lanes().closing(closed)))) {
      Solution warm = NetworkSimplex.solveNearby(after, old.basis(), unwatched());
      Solution cold = NetworkSimplex.solve(after, null, unwatched(), false);

      assertThat(Score.of(after, warm.flows())).isEqualTo(Score.of(after, cold.flows()));
      // A tenth of what a start with neither a basis nor a guess at the prices takes.
      assertThat(warm.pivots()).isBetween(1L, 600L);
    }
  }

  @Test
  void solvesParallelLanesFromNothingAndFromAnyBasis() {
    forSeeds(
        500,
        seed -> {
          RandomProblem problems = RandomProblem.of(seed).withParallelLanes();
          TransportationProblem first = problems.next();
          assertOptimal(first, NetworkSimplex.solve(first, unwatched()));
          assertSolvedFrom(first, problems.next());
        });
  }

  @Test
  void tellsParallelLanesApartByCostWhenItStartsFromItsOwnBasis() {
    forSeeds(
        300,
        seed -> {
          TransportationProblem problem =
              SimplexFixtures.withCosts(
                  RandomProblem.of(seed).withParallelLanes().next(),
                  lane -> Rational.of(1 + lane * 7919L % 100_003));
          Solution cold = NetworkSimplex.solve(problem, unwatched());
          assertThat(NetworkSimplex.solve(problem, cold.basis(), unwatched()).flows())
              .isEqualTo(cold.flows());
        });
  }

  @Test
  void startsAfreshFromABasisOfOtherPlaces() {
    assertSolvedFrom(new RandomProblem(0, 3, 4).plain(), new RandomProblem(0, 4, 3).plain());
  }

  @Test
  void refusesDamagedBytes() {
    TransportationProblem network = new RandomProblem(0, 1, 1).plain();
    byte[] sound = NetworkSimplex.solve(network, unwatched()).basis().toBytes();
    byte[] strayLink = ByteBuffer.wrap(sound.clone()).putInt(12, 99).array();
    byte[] cycle = ByteBuffer.wrap(sound.clone()).putInt(12, 1).putInt(16, 0).array();

    for (byte[] bytes :
        List.of(new byte[0], Arrays.copyOf(sound, sound.length - 4), strayLink, cycle)) {
      assertThatThrownBy(() -> NetworkSimplex.solve(network, Basis.fromBytes(bytes), unwatched()))
          .hasMessageContaining("damaged");
    }
  }

  private static void assertSolvedFrom(TransportationProblem before, TransportationProblem after) {
    Basis stored = Basis.fromBytes(NetworkSimplex.solve(before, unwatched()).basis().toBytes());

    Solution solution = NetworkSimplex.solve(after, stored, unwatched());

    assertThat(Score.of(after, solution.flows())).isEqualTo(Score.best(after));
    assertOptimal(after, solution);
  }
}
