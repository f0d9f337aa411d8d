package cartage.engine.solver.tableau.pivot;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.engine.Requests;
import cartage.engine.flow.Examiner;
import cartage.engine.flow.Flow;
import cartage.engine.flow.Question;
import cartage.engine.flow.Range;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.TransportationProblem;
import cartage.engine.flow.Verdict;
import cartage.engine.formulation.table.CrispTable;
import cartage.engine.solver.simplex.NetworkSimplex;
import cartage.engine.solver.tableau.RandomTable;
import cartage.engine.solver.tableau.constructive.Construction;
import cartage.engine.solver.tableau.costs.ScoredCell;
import cartage.engine.solver.tableau.table.Amount;
import cartage.engine.solver.tableau.table.CellFlow;
import cartage.engine.solver.tableau.table.CostGrid;
import cartage.engine.solver.tableau.table.Margins;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.Table;
import cartage.engine.solver.tableau.table.WorkMeter;
import cartage.number.Rational;
import cartage.problem.Method;
import cartage.problem.Request;
import cartage.problem.step.Scope;
import cartage.problem.step.Step;
import cartage.problem.step.StepListener;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CyclingTest {
  private static final SolveContext TRACE = new SolveContext(StepListener.NONE, Duration.ofDays(1));

  private static MutableTableau northWest(Request request) {
    return northWest(request, TRACE);
  }

  private static MutableTableau northWest(Request request, SolveContext context) {
    TransportationProblem network =
        CrispTable.of(request.problem(), request.options(), () -> {}).network();
    Rational delivered =
        Rational.sum(
            NetworkSimplex.solve(network, TRACE).flows().stream().map(Flow::quantity).toList());
    Margins margins = new Margins(amounts(network.sends()), amounts(network.receives()), delivered);
    MutableTableau tableau =
        new MutableTableau(
            new CostGrid(new Table(network, margins), new WorkMeter(TRACE)), context);
    Construction.build(tableau, Method.NORTH_WEST);
    return tableau;
  }

  private static List<Amount> amounts(List<Range> ranges) {
    return ranges.stream().map(range -> Amount.crisp(range.high())).toList();
  }

  @Test
  void aBasisThatComesBackIsNoticedUntilSomethingMoves() {
    MutableTableau tableau =
        northWest(Requests.parse("{'supply': [3], 'demand': [1, 1, 1], 'cost': [[1, 2, 3]]}"));
    List<CellFlow> cells = tableau.flows();
    CycleGuard guard = new CycleGuard();
    guard.pivoted(cells.get(0), cells.get(1), Amount.ZERO);
    guard.pivoted(cells.get(2), cells.get(0), Amount.ZERO);
    assertThat(guard.isCycling()).isFalse();
    guard.pivoted(cells.get(1), cells.get(2), Amount.ZERO);
    assertThat(guard.isCycling()).isTrue();
    guard.pivoted(cells.get(0), cells.get(1), Amount.crisp(Rational.ONE));
    assertThat(guard.isCycling()).isFalse();
  }

  @Test
  void theRuleThatBreaksACycleReachesTheOptimumByItself() {
    for (int seed = 0; seed < 200; seed++) {
      String json = new RandomTable(seed).json(Method.NETWORK_SIMPLEX);
      MutableTableau tableau = northWest(Requests.parse(json));
      TransportationSimplex.makeBasic(tableau);
      tableau.flows().forEach(flow -> tableau.setBasic(flow, false));
      TableauBasis basis = new TableauBasis(tableau);
      for (ScoredCell scored = basis.firstImproving();
          scored != null;
          scored = basis.firstImproving()) {
        CellFlow entering = tableau.flow(scored.row(), scored.column());
        PivotLoop loop = basis.tree().loop(entering, !entering.isFull());
        int leaving = loop.leaving(true);
        basis.pivot(loop, leaving, loop.maxShift(leaving));
      }
      Rational cost =
          Rational.sum(
              tableau.flows().stream()
                  .map(flow -> flow.cost().times(flow.amount().value()))
                  .toList());
      assertThat(cost.times(tableau.table().unit()))
          .as(json)
          .isEqualTo(Requests.solve(json).optimalCost());
    }
  }

  /**
   * The first basis costs 5 in each cell, so S1 to D3 and S3 to D2 save 1, and S3 to D1 saves 4.
   */
  @Test
  void whileABasisHasComeBackOnlyTheFirstCellThatSavesIsAllowed() {
    List<Question> asked = new ArrayList<>();
    Examiner examiner =
        new Examiner() {
          @Override
          public void onQuestion(Supplier<Question> question) {
            asked.add(question.get());
          }

          @Override
          public void onStep(Scope scope, Supplier<Step> step) {}
        };
    MutableTableau tableau =
        northWest(
            Requests.parse(
                "{'supply': [5, 6, 7], 'demand': [3, 6, 9], 'cost': [[5, 5, 4], [6, 5, 5], [1, 4, 5]]}"),
            new SolveContext(examiner, Duration.ofDays(1)));
    asked.clear();
    List<CellFlow> cells = tableau.flows();
    CycleGuard guard = new CycleGuard();
    guard.pivoted(cells.get(0), cells.get(1), Amount.ZERO);
    guard.pivoted(cells.get(1), cells.get(0), Amount.ZERO);

    new TransportationSimplex(tableau, guard).byMultipliers(null);

    List<List<Verdict>> first = asked.get(0).verdicts();
    String bland =
        " But a basis has come back, so Bland's rule takes the first cell that saves anything.";
    assertThat(first.get(0).get(2)).isEqualTo(Verdict.CHOSEN);
    assertThat(first.get(2).subList(0, 2))
        .containsExactly(
            Verdict.worse(
                "Its cost of 1, less its row's price of 0 and its column's of 5, is -4, so it saves 4 a unit."
                    + bland),
            Verdict.worse(
                "Its cost of 4, less its row's price of 0 and its column's of 5, is -1, so it saves 1 a unit."
                    + bland));
    assertThat(first.get(1).get(0).reason()).endsWith("so it saves nothing.");
    // That pivot moves something, so after its leaving cell the one that saves most is next.
    assertThat(asked.get(2).verdicts().get(2).get(0)).isEqualTo(Verdict.CHOSEN);
  }
}
