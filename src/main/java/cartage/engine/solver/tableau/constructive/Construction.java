package cartage.engine.solver.tableau.constructive;

import cartage.engine.solver.tableau.costs.ReducedCosts;
import cartage.engine.solver.tableau.table.AugmentingPaths;
import cartage.engine.solver.tableau.table.MutableTableau;
import cartage.engine.solver.tableau.table.StepRecorder;
import cartage.engine.solver.tableau.table.Table;
import cartage.problem.Method;
import cartage.problem.step.StepKind;

/** Builds a plan by a rule, and repairs it if closed or full lanes strand the rule. */
public final class Construction {
  private Construction() {}

  /** Completes the tableau by a constructive method. */
  public static void build(MutableTableau tableau, Method method) {
    SelectionRule rule = rule(tableau, method);
    for (Candidate choice = rule.choose(); choice != null; choice = rule.choose()) {
      int row = choice.row();
      int column = choice.column();
      Candidate chosen = choice;
      tableau.askForShipment(row, column, (i, j) -> rule.judge(i, j, chosen));
      StepRecorder recorder = tableau.beginStep(StepKind.ALLOCATE);
      tableau.allocate(
          row, column, tableau.maxShipment(row, column), recorder, rule.explain(choice, recorder));
      rule.shipped(row, column);
    }
    if (!tableau.isComplete()) {
      repair(tableau);
    }
  }

  private static SelectionRule rule(MutableTableau tableau, Method method) {
    ReducedCosts plain = new ReducedCosts(tableau.grid());
    return switch (method) {
      case NORTH_WEST -> new NorthWest(tableau);
      case ROW_MINIMA -> LineMinima.byRow(tableau);
      case COLUMN_MINIMA -> LineMinima.byColumn(tableau);
      case LEAST_COST -> new LeastCost(tableau, plain);
      case VOGEL -> new Vogel(tableau, plain, Vogel.Dummies.COUNT);
      case VOGEL_SHIMSHAK -> new Vogel(tableau, plain, Vogel.Dummies.VOID_PENALTIES);
      case VOGEL_GOYAL -> new Vogel(tableau, CostTransforms.goyal(tableau), Vogel.Dummies.COUNT);
      case VOGEL_BALAKRISHNAN -> new Vogel(tableau, plain, Vogel.Dummies.IGNORED);
      case VOGEL_RAMAKRISHNAN ->
          new Vogel(tableau, CostTransforms.ramakrishnan(tableau), Vogel.Dummies.COUNT);
      case TOTAL_OPPORTUNITY -> new LeastCost(tableau, CostTransforms.totalOpportunity(tableau));
      case VOGEL_TOTAL_OPPORTUNITY ->
          new Vogel(tableau, CostTransforms.totalOpportunity(tableau), Vogel.Dummies.COUNT);
      case RUSSELL -> new Russell(tableau);
      case ASM -> new Asm(tableau);
      case ZERO_SUFFIX -> new ZeroSuffix(tableau);
      case NETWORK_SIMPLEX, MODI, STEPPING_STONE, ZERO_POINT, GIVEN ->
          throw new IllegalArgumentException(method.id() + " is not a constructive method.");
    };
  }

  private static void repair(MutableTableau tableau) {
    Table table = tableau.table();
    new AugmentingPaths(tableau, null)
        .exhaust(
            (path, amount) -> {
              int row = path.get(0).row();
              int column = path.get(path.size() - 1).column();
              int cells = path.size();
              tableau
                  .beginStep(StepKind.REPAIR)
                  .moving(amount)
                  .loop(path, true)
                  .report(
                      () ->
                          "No cell is left, yet %s has supply and %s lacks it. Repair the plan by moving %s from one to the other along a path of %s cells."
                              .formatted(
                                  table.place(row), table.place(column), amount.value(), cells));
            });
    if (!tableau.isComplete()) {
      throw new IllegalArgumentException("The lanes cannot carry all that the sources must send.");
    }
  }
}
