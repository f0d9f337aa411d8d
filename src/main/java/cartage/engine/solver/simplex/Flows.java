package cartage.engine.solver.simplex;

import cartage.number.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The flows on the tree, held as how much more each node could move up to its parent, and down from
 * it. The tree is strongly feasible: there is always residual capacity upwards.
 */
sealed interface Flows permits LongFlows, WideFlows {
  /** In 64 bits where the quantities fit, and in exact fractions where they do not. */
  static Flows of(Arcs arcs, StopCheck stop) {
    Flows narrow = LongFlows.ifTheyFit(arcs, stop);
    return narrow != null ? narrow : new WideFlows(arcs);
  }

  /** Sets the residual capacities of a node's arc. Null is no limit. */
  void set(int node, @Nullable Rational residualUp, @Nullable Rational residualDown);

  /** The flow on a node's arc, given which way the arc points. */
  Rational flow(int node, boolean pointsUp);

  boolean hasResidualDown(int node);

  /**
   * Pushes all it can round the cycle, and marks the last arc to block on the way from the apex.
   * Dropping that one keeps the tree strongly feasible, which rules out cycling. The residual
   * capacities are left as they will be once the tree has made the exchange.
   *
   * @return false if nothing blocks
   */
  boolean push(Cycle cycle);

  /** The last push moved this many of {@link #pushedUnit}. */
  long pushedUnits();

  Rational pushedUnit();
}
