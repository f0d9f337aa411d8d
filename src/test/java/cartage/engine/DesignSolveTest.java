package cartage.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.fuzzy.FuzzyNumber;
import cartage.fuzzy.Trapezoid;
import cartage.number.Rational;
import cartage.problem.Amounts;
import cartage.problem.GivenShipment;
import cartage.problem.Lane;
import cartage.problem.Method;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Place;
import cartage.problem.SharedLimit;
import cartage.problem.Site;
import cartage.problem.result.Answer;
import cartage.problem.result.ConflictingLimits;
import cartage.problem.result.FlowTolerance;
import cartage.problem.result.Infeasibility;
import cartage.problem.result.OpenPlaces;
import cartage.problem.result.Outcome;
import cartage.problem.result.Proof;
import cartage.problem.result.Result;
import cartage.problem.result.Shipment;
import cartage.problem.result.Warning;
import cartage.problem.step.History;
import cartage.problem.step.StepKind;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a design's answer says, and whose word it is. */
class DesignSolveTest {
  private static final Options EXACTLY = Options.builder().gapLimit(Rational.ZERO).build();

  /** Leeds alone costs 50 + 100, York alone 30 + 140, and both 80 + 60. */
  private static Network.Builder depots(double unit) {
    return Network.builder()
        .place(Site.named("Leeds").group("depot").supply(30 * unit).fixedCost(40, 50, 60))
        .place(Site.named("York").group("depot").supply(30 * unit).fixedCost(30))
        .place(Site.named("Bath").demand(10 * unit))
        .place(Site.named("Hull").demand(10 * unit))
        .lane(Lane.between("Leeds", "Bath").cost(2 / unit))
        .lane(Lane.between("Leeds", "Hull").cost(8 / unit))
        .lane(Lane.between("York", "Bath").cost(10 / unit))
        .lane(Lane.between("York", "Hull").cost(4 / unit));
  }

  private static List<String> open(Answer answer) {
    return answer.finding(OpenPlaces.class).orElseThrow().places().stream()
        .map(Place::name)
        .toList();
  }

  @Test
  void aChoiceIsTheSolversWordAndItsFixedCostsAreFuzzy() {
    History history = new History(Options.HistoryMode.AUTO);
    Result result =
        Engine.solve(
            depots(1).limit(SharedLimit.onGroup("depot").maxOpen(1)).build(), EXACTLY, history);

    assertThat(result.proof()).isEqualTo(Proof.SOLVER);
    assertThat(open(result.answer())).containsExactly("Leeds");
    assertThat(result.answer().plan().costs().fuzzy()).isEqualTo(Trapezoid.of(140, 150, 160));
    assertThat(history.best()).isEqualTo(Rational.of(150));
    assertThat(history.steps()).extracting(step -> step.step().kind()).contains(StepKind.IMPROVE);
  }

  @Test
  void settledSitesAndProductsThatShareNothingAreProvedByTheKernel() {
    Network network = depots(1).products("dry", "cold").build();
    List<Site> places = new ArrayList<>(network.places());
    places.set(0, places.get(0).open(false));
    places.set(1, places.get(1).open(true));
    Result result = Engine.solve(network.toBuilder().places(places).build(), EXACTLY);

    assertThat(result.proof()).isEqualTo(Proof.CERTIFICATE);
    assertThat(result.answer().optimalCost()).isEqualTo(Rational.of(30 + 2 * 140));
    assertThat(open(result.answer())).containsExactly("York");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0x1p-30, 1, 1e10})
  void theUnitOfTheAmountsChangesNothing(double unit) {
    Answer answer = Engine.solve(depots(unit).build(), EXACTLY).answer();

    assertThat(answer.outcome()).isEqualTo(Outcome.OPTIMAL);
    assertThat(open(answer)).containsExactly("Leeds", "York");
  }

  @Test
  void aVastCostBesideTinyOnesIsNeverCalledOptimalOnTheSolversWord() {
    Answer answer =
        Engine.solve(
                depots(1).lane(Lane.between("York", "Hull").mode("air").cost(1e15)).build(),
                EXACTLY)
            .answer();

    assertThat(answer.plan().costs().total()).isEqualTo(Rational.of(140));
    assertThat(answer.outcome()).isEqualTo(Outcome.FEASIBLE);
    // It is the Lagrangian bound, which a vast cost cannot make false.
    assertThat(answer.bound()).isStrictlyBetween(Rational.of(139), Rational.of(140));
    assertThat(answer.warnings()).extracting(Warning::code).contains(Warning.UNRELIABLE_BOUND);
  }

  @Test
  void anInfeasibleDesignNamesOnlyTheLimitsThatConflict() {
    Network network =
        depots(1)
            .place(Site.named("Ely").demand(15).singleSource())
            .lane(Lane.between("Leeds", "Ely").cost(1).capacity(40))
            .limit(SharedLimit.onGroup("depot").maxOpen(1))
            .build();
    Answer answer =
        Engine.solve(network, EXACTLY.toBuilder().shortage(Options.Shortage.FAIL).build()).answer();
    ConflictingLimits conflict = answer.finding(ConflictingLimits.class).orElseThrow();

    assertThat(conflict.pointers()).containsExactly("/limits/0/maxOpen", "/options/shortage");
    assertThat(conflict.message()).contains("maxOpen: 1 for depot");
  }

  @Test
  void productsShareACapacityInExactThirds() {
    Network network =
        Network.builder()
            .products("dry", "cold")
            .place(Site.named("Leeds").supply(5))
            .place(Site.named("Bath"))
            .amount(
                Amounts.at("Bath")
                    .product("dry")
                    .with(Amounts.DEMAND, Trapezoid.crisp(Rational.of(1, 3))))
            .amount(Amounts.at("Bath").product("cold").demand(2))
            .lane(Lane.between("Leeds", "Bath").mode("rail").cost(1).capacity(1))
            .lane(Lane.between("Leeds", "Bath").mode("road").cost(2).productCost("dry", 9))
            .build();
    Answer answer = Engine.solve(network, EXACTLY).answer();

    assertThat(answer.plan().shipments())
        .extracting(Shipment::quantity)
        .containsExactly(Rational.of(1, 3), Rational.of(2, 3), Rational.of(4, 3));
    assertThat(answer.finding(FlowTolerance.class)).isEmpty();
  }

  @Test
  void aLoopThatPaysIsUnboundedWhateverIsCharged() {
    Network network =
        depots(1)
            .lane(Lane.between("Leeds", "York").cost(-2).fixedCost(1000))
            .lane(Lane.between("York", "Leeds").cost(1))
            .build();

    assertThat(Engine.solve(network, EXACTLY).answer().outcome()).isEqualTo(Outcome.UNBOUNDED);
  }

  @Test
  void revenueStaysInTheBoundWhenAmountsAreVast() {
    Network network =
        depots(1e13)
            .place(Site.named("Ely").demand(1e13).price(1e-10))
            .lane(Lane.between("Leeds", "Ely").cost(0))
            .build();

    assertThat(Engine.solve(network, EXACTLY).answer().optimalCost())
        .isEqualTo(Rational.of(140 - 1000));
  }

  @Test
  void aModesLimitBoundsALoopWhoseMinimumIsJustBelowIt() {
    Network network =
        Network.builder()
            .place(Site.named("Leeds").supply(5))
            .place(Site.named("Bath").demand(1))
            .lane(Lane.between("Leeds", "Bath").mode("rail").cost(-3).minimum(2.3))
            .lane(Lane.between("Bath", "Leeds").cost(1))
            .limit(SharedLimit.onMode("rail", 2.5))
            .build();

    assertThat(Engine.solve(network, EXACTLY).answer().optimalCost()).isEqualTo(Rational.of(-6));
  }

  @Test
  void decimalsThatBalanceForceNoPlaceOpen() {
    Network network =
        Network.builder()
            .place(Site.named("Leeds").supply(0.3))
            .place(Site.named("York").supply(5).fixedCost(100))
            .place(Site.named("Bath").demand(0.1))
            .place(Site.named("Hull").demand(0.2))
            .lane(Lane.between("Leeds", "Bath").cost(10).fixedCost(1))
            .lane(Lane.between("Leeds", "Hull").cost(10))
            .lane(Lane.between("York", "Bath").cost(1))
            .build();

    assertThat(Engine.solve(network, EXACTLY).answer().optimalCost()).isEqualTo(Rational.of(4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {10.0 / 3, 22.0 / 7, Math.E, Math.PI})
  void amountsWithManyDigitsShareAFullLorryExactly(double dry) {
    Network network =
        Network.builder()
            .products("dry", "cold")
            .place(Site.named("Leeds").unlimitedSupply())
            .place(Site.named("Bath"))
            .amount(Amounts.at("Bath").product("dry").demand(dry))
            .amount(Amounts.at("Bath").product("cold").demand(1000.0 / 7))
            .lane(
                Lane.between("Leeds", "Bath")
                    .cost(1)
                    .productCost("dry", 0)
                    .fixedCost(5)
                    .loadSize(100.0 / 3)
                    .capacity(100.0 / 3))
            .build();

    Answer answer = Engine.solve(network, EXACTLY).answer();

    assertThat(answer.outcome()).isEqualTo(Outcome.OPTIMAL);
    assertThat(answer.finding(FlowTolerance.class)).isEmpty();
    assertThat(answer.plan().shipments()).extracting(Shipment::loads).containsExactly(1L, 1L);
  }

  private static Network inLoads(double demand, double loadSize) {
    return Network.builder()
        .place(Site.named("Leeds").unlimitedSupply())
        .place(Site.named("Bath").demand(demand))
        .lane(Lane.between("Leeds", "Bath").cost(0).fixedCost(10).loadSize(loadSize))
        .build();
  }

  @Test
  void aLoadThatIsOverfullByAHairIsPaidFor() {
    Answer answer = Engine.solve(inLoads(20.000000000000004, 10), EXACTLY).answer();

    assertThat(answer.optimalCost()).isEqualTo(Rational.of(30));
    assertThat(answer.warnings()).isEmpty();
  }

  @Test
  void moreLoadsThanCanBeCountedFailWithARemedy() {
    assertThatThrownBy(() -> Engine.solve(inLoads(1e14, 1e-6), EXACTLY))
        .isInstanceOf(SolveException.class)
        .hasMessageContaining("Leave loadSize");
  }

  @Test
  void soDoesAGivenPlanOfSoManyLoads() {
    Network network =
        inLoads(1, 1).withPlan(List.of(new GivenShipment(0, 1, FuzzyNumber.of(1e20))));

    assertThatThrownBy(() -> Engine.solve(network, Options.builder().method(Method.GIVEN).build()))
        .isInstanceOf(SolveException.class)
        .hasMessageContaining("Leave loadSize");
  }

  @Test
  void aMinimumOutOfAClosedPlaceSaysThatItIsClosed() {
    Network network =
        Network.builder()
            .place(Site.named("Leeds").supply(5).open(false))
            .place(Site.named("Bath").demand(1))
            .lane(Lane.between("Leeds", "Bath").cost(3).minimum(1))
            .build();

    assertThat(
            Engine.solve(network, EXACTLY)
                .answer()
                .finding(Infeasibility.class)
                .orElseThrow()
                .message())
        .contains("Leeds, which is closed");
  }
}
