package cartage.engine.solver.simplex;

import cartage.number.Rational;
import java.util.Arrays;

/**
 * The potentials of a tree under the true costs, each as a priority and an exact value within it.
 */
final class ExactPotentials {
  private final BasicSolution plan;
  private final int[] priorities;
  private final Rational[] values;

  /** NaN until asked for. */
  private final double[] approximations;

  ExactPotentials(BasicSolution plan) {
    this.plan = plan;
    Arcs arcs = plan.arcs();
    priorities = new int[arcs.root() + 1];
    values = new Rational[arcs.root() + 1];
    approximations = new double[values.length];
    Arrays.fill(approximations, Double.NaN);
    values[arcs.root()] = Rational.ZERO;
    for (int place : plan.tree().topDown()) {
      plan.stop().countPlace();
      int arc = plan.tree().arc(place);
      int parent = plan.tree().parent(place);
      boolean pointsUp = arcs.leaves(arc, place);
      priorities[place] =
          priorities[parent] + (pointsUp ? -arcs.priority(arc) : arcs.priority(arc));
      values[place] =
          pointsUp ? values[parent].minus(arcs.cost(arc)) : values[parent].plus(arcs.cost(arc));
    }
  }

  int priority(int node) {
    return priorities[node];
  }

  double approximate(int node) {
    if (Double.isNaN(approximations[node])) {
      approximations[node] = values[node].doubleValue();
    }
    return approximations[node];
  }

  Rational value(int node) {
    return values[node];
  }

  /** The priority of a listed arc's reduced cost. */
  int reducedPriority(int slot) {
    CandidateList candidates = plan.candidates();
    // An arc with a priority has no capacity, so it is never listed backwards.
    return plan.arcs().priority(candidates.arc(slot))
        + priorities[candidates.tail(slot)]
        - priorities[candidates.head(slot)];
  }

  /** A listed arc's reduced cost within its priority. */
  Rational reducedCost(int slot) {
    CandidateList candidates = plan.candidates();
    return reducedCost(candidates.arc(slot), candidates.tail(slot), candidates.head(slot));
  }

  Rational reducedCost(int arc, int tail, int head) {
    Rational difference = values[tail].minus(values[head]);
    Rational cost = plan.arcs().cost(arc);
    return plan.arcs().leaves(arc, tail) ? difference.plus(cost) : difference.minus(cost);
  }
}
