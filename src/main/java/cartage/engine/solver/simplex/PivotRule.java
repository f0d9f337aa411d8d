package cartage.engine.solver.simplex;

/**
 * How much pricing goes with each pivot, for one round between full scans.
 *
 * @param block how many listed arcs are priced together
 * @param pivotsPerBlock at most
 * @param pivots at most; past them, pivots would only polish a plan for a candidate list that is
 *     out of date
 */
record PivotRule(int block, int pivotsPerBlock, int pivots) {
  /**
   * How many rounds of a start from nearby use Dantzig's rule. A change that needs more was not a
   * small one.
   */
  static final int DANTZIG_ROUNDS = 32;

  private static final int DANTZIG_PIVOTS_PER_BLOCK = 4;
  private static final int DANTZIG_PIVOTS = 32;

  private static final double BLOCK_PER_ROOT_OF_SIZE = 3;
  private static final int PIVOTS_PER_BLOCK = 8;

  // A round pivots for about as long as a scan takes.
  private static final int MIN_PIVOTS = 64;
  private static final int PLACES_PER_PIVOT = 4;
  private static final int LANES_PER_PIVOT = 2000;

  /** Block pricing, which takes the least time to the optimum from far away. */
  static PivotRule partialPricing(BasicSolution plan) {
    return partialPricing(plan, plan.arcs().root());
  }

  /**
   * The same, where only so many of the places are busy. A pivot drags the idle ones along, so the
   * more of them there are, the more pricing it is worth.
   */
  static PivotRule partialPricing(BasicSolution plan, int busyPlaces) {
    double dragged = Math.max(1, (double) plan.arcs().root() / Math.max(1, busyPlaces));
    int block =
        1 + (int) (BLOCK_PER_ROOT_OF_SIZE * Math.sqrt(plan.candidates().activeSize() * dragged));
    int lanes = plan.arcs().problem().lanes().size();
    return new PivotRule(
        block,
        PIVOTS_PER_BLOCK,
        MIN_PIVOTS + busyPlaces / PLACES_PER_PIVOT + lanes / LANES_PER_PIVOT);
  }

  /**
   * Dantzig's rule, which takes the fewest pivots from close by. Entering the best arc of all mends
   * a small change, where entering any good one would spread it.
   */
  static PivotRule dantzig(BasicSolution plan) {
    return new PivotRule(
        1 + plan.candidates().activeSize(), DANTZIG_PIVOTS_PER_BLOCK, DANTZIG_PIVOTS);
  }

  /** The same, with no scan to pause for. */
  PivotRule withoutPivotLimit() {
    return new PivotRule(block, pivotsPerBlock, Integer.MAX_VALUE);
  }
}
