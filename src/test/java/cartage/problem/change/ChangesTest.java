package cartage.problem.change;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.format.json.RequestReader;
import cartage.format.json.RequestWriter;
import cartage.fuzzy.Generalized;
import cartage.fuzzy.Trapezoid;
import cartage.number.Ints;
import cartage.number.Rational;
import cartage.problem.Fault;
import cartage.problem.Options;
import cartage.problem.Problem;
import cartage.problem.Request;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChangesTest {
  private static final String TABLE = "'cost':[[1,2],[null,4]]";
  private static final String OBJECTIVES =
      "'objectives':[{'name':'a','cost':[[1,2],[null,4]]},{'name':'b','cost':[[5,6],[7,8]]}]";
  private static final String STAGES =
      TABLE + ",'stages':{'firstDemand':[1,1],'secondCost':[[5,6],[7,8]]}";

  @Test
  void aCostChangeOpensClosesOrRepricesItsLaneAndNoOther() {
    assertBecomes(
        TABLE,
        "'cost':[[null,[1,2,9]],[3,4]]",
        close(0, 0),
        cost(0, 1, Trapezoid.of(1, 2, 9), null, null),
        cost(1, 0, Trapezoid.of(3), null, null));
  }

  @Test
  void capacitiesAreSetAndLifted() {
    assertBecomes(TABLE, TABLE + ",'capacity':[[null,2.5],[null,null]]", limit(0, 1, "2.5"));
    assertBecomes(TABLE + ",'capacity':[[3,null],[null,null]]", TABLE, limit(0, 0, null));
  }

  @Test
  void suppliesAndDemandsAreReplacedWithTheirShapes() {
    Generalized shape =
        new Generalized(Trapezoid.of(1, 2, 3, 4), Rational.HALF, Rational.ONE, Rational.ONE);
    Problem changed =
        Changes.apply(
            problem(TABLE),
            List.of(new Change.Supply(1, shape), new Change.Demand(0, Trapezoid.of(9))));

    assertThat(changed.supply()).containsExactly(Trapezoid.of(5), shape);
    assertThat(changed.demand()).containsExactly(Trapezoid.of(9), Trapezoid.of(6));
    assertThat(Changes.apply(changed, List.of(new Change.Supply(1, Trapezoid.of(2)))).supply())
        .containsExactly(Trapezoid.of(5), Trapezoid.of(2));
  }

  @Test
  void aNewLaneOfASparseNetworkLeavesTheOthersTheirCostsAndCapacities() {
    String old =
        "{'from':'S1','to':'D2','cost':{'points':[1,2,3,4],'height':0.5},'capacity':7},"
            + "{'from':'S2','to':'D2','cost':1e32}";
    assertBecomes(
        "'lanes':[" + old + "]",
        "'lanes':[{'from':'S1','to':'D1','cost':0.0015}," + old + "]",
        cost(0, 0, Trapezoid.crisp(Rational.parse("0.0015")), null, null));
  }

  @Test
  void aFinerCostKeepsACrispTableInNarrowStorage() {
    Trapezoid finer = Trapezoid.crisp(Rational.parse("2.25"));
    Problem changed = Changes.apply(problem(TABLE), List.of(cost(0, 1, finer, null, null)));

    assertThat(changed.cost().isCrisp()).isTrue();
    assertThat(changed.cost().points().get(0)).isInstanceOf(Ints.class);
    assertThat(changed.cost().subList(0, 2)).containsExactly(Trapezoid.of(1), finer);
  }

  @Test
  void aCostGoesToTheObjectiveOrStageNamedAndAClosureToAll() {
    assertBecomes(
        OBJECTIVES, OBJECTIVES.replace("[5,6]", "[9,6]"), cost(0, 0, Trapezoid.of(9), "b", null));
    assertBecomes(STAGES, STAGES.replace("[5,6]", "[9,6]"), cost(0, 0, Trapezoid.of(9), null, 2));
    assertBecomes(
        STAGES, STAGES.replace("[5,6]", "[5,null]").replace("[1,2]", "[1,null]"), close(0, 1));
  }

  @Test
  void aChangeThatIsAmbiguousRepeatedOrIdleIsRefusedWhereItStands() {
    Trapezoid nine = Trapezoid.of(9);
    assertRefused(OBJECTIVES, "/changes/0/objective", cost(0, 0, nine, null, null));
    assertRefused(OBJECTIVES, "/changes/0/objective", cost(0, 0, nine, "c", null));
    assertRefused(OBJECTIVES, "/changes/0/cost", cost(1, 0, nine, "a", null));
    assertRefused(TABLE, "/changes/0/objective", cost(0, 0, nine, "cost", null));
    assertRefused(STAGES, "/changes/0/stage", cost(0, 0, nine, null, null));
    assertRefused(STAGES, "/changes/0/stage", cost(0, 0, nine, null, 3));
    assertRefused(TABLE, "/changes/0/stage", cost(0, 0, nine, null, 1));
    assertRefused(TABLE, "/changes/1/cost", cost(0, 0, nine, null, null), close(0, 0));
    assertRefused(TABLE, "/changes/0/capacity", limit(1, 0, "3"));
    assertRefused(TABLE, "/changes/0/capacity", limit(0, 0, "-3"));
    assertRefused(TABLE, "/changes/0", new Change.Lane(0, 0, null, null));
  }

  private static void assertBecomes(String before, String after, Change... changes) {
    assertThat(text(Changes.apply(problem(before), List.of(changes))))
        .isEqualTo(text(problem(after)));
  }

  private static void assertRefused(String table, String pointer, Change... changes) {
    assertThat(Changes.faults(problem(table), List.of(changes)))
        .extracting(Fault::pointer)
        .containsExactly(pointer);
  }

  private static Problem problem(String table) {
    String json = "{'supply':[5,5],'demand':[4,6]," + table + "}";
    return RequestReader.readStored(json.replace('\'', '"').getBytes(UTF_8)).problem();
  }

  private static String text(Problem problem) {
    return new String(
        RequestWriter.toBytes(new Request(null, Map.of(), problem, Options.DEFAULTS)), UTF_8);
  }

  private static Change cost(int from, int to, Trapezoid value, String objective, Integer stage) {
    return new Change.Lane(from, to, new Change.NewCost(value, objective, stage), null);
  }

  private static Change close(int from, int to) {
    return cost(from, to, null, null, null);
  }

  private static Change limit(int from, int to, String limit) {
    return new Change.Lane(
        from, to, null, new Change.NewCapacity(limit == null ? null : Rational.parse(limit)));
  }
}
