package cartage.engine.solver.simplex;

/** Keeps the candidate list short and worth pivoting on. */
sealed interface Pricing permits BoxstepPricing, FullPricing, HubPricing {
  /** Fills the list for the first time. */
  void initialise();

  /** What the greedy start takes a listed lane to cost. */
  long greedyCost(int slot);

  /** For the pivots until the next refresh. */
  PivotRule rule();

  /**
   * Swaps stale arcs for ones that would improve the plan. False if that gave the pivots no new
   * work.
   */
  boolean refresh();

  /** Call it once nothing improves the plan. */
  default void finish() {}
}
