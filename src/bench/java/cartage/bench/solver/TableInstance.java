package cartage.bench.solver;

import cartage.fuzzy.FuzzyArray;
import cartage.number.Ints;
import cartage.number.Rational;
import cartage.problem.Capacities;
import cartage.problem.CostTable;
import cartage.problem.Lanes;
import cartage.problem.Problem;
import java.util.BitSet;

/**
 * A balanced problem in whole numbers, in a form that every solver can be given.
 *
 * @param capacity by lane, or empty if no lane has one
 */
public record TableInstance(Lanes lanes, int[] cost, int[] supply, int[] demand, int[] capacity) {
  public TableInstance(Lanes lanes, int[] cost, int[] supply, int[] demand) {
    this(lanes, cost, supply, demand, new int[0]);
  }

  public Problem problem() {
    return problem(crisp(cost));
  }

  public Problem problem(FuzzyArray otherCost) {
    BitSet limited = new BitSet();
    limited.set(0, capacity.length);
    return Problem.builder()
        .supply(crisp(supply))
        .demand(crisp(demand))
        .cost(new CostTable(lanes, otherCost))
        .capacities(Capacities.of(limited, Ints.of(capacity, Rational.ONE)))
        .build();
  }

  private static FuzzyArray crisp(int[] values) {
    return FuzzyArray.crisp(Ints.of(values, Rational.ONE));
  }
}
