package cartage.engine.solver.simplex;

import cartage.problem.Lanes;
import org.jspecify.annotations.Nullable;

/** Pricing that scans every lane for each place's best. */
final class FullPricing implements Pricing {
  /** With no more lanes than this, scans would cost more than listing them all. */
  static final int ALL_LISTED = 1024;

  private static final int CANDIDATES_PER_SOURCE = 4;
  private static final int KEPT_PER_PLACE = 2;

  private final BasicSolution plan;
  private final Lanes lanes;
  private final int kept;
  private final @Nullable VectorPricing vectorPricing;
  private @Nullable IntCostTable table;

  /**
   * @param vectorised whether the vector module may be used
   */
  FullPricing(BasicSolution plan, boolean vectorised) {
    this(plan, vectorised, KEPT_PER_PLACE * plan.arcs().root());
  }

  /** The same, with about so many arcs left active from one round to the next. */
  FullPricing(BasicSolution plan, boolean vectorised, int kept) {
    this.kept = kept;
    this.plan = plan;
    this.lanes = plan.arcs().problem().lanes();
    this.vectorPricing =
        vectorised && lanes.size() > ALL_LISTED && VectorPricing.suits(lanes)
            ? new VectorPricing(plan, table())
            : null;
  }

  /** For a dense table only. */
  IntCostTable table() {
    if (table == null) {
      table = new IntCostTable(plan);
    }
    return table;
  }

  static int expectedLanes(Arcs arcs) {
    return Math.min(
        arcs.problem().lanes().size(), Math.max(ALL_LISTED, CANDIDATES_PER_SOURCE * arcs.root()));
  }

  @Override
  public void initialise() {
    if (lanes.size() > ALL_LISTED) {
      scan();
      return;
    }
    for (int source = 0; source < lanes.sources(); source++) {
      for (int lane = lanes.start(source); lane < lanes.end(source); lane++) {
        plan.offer(lane, source, lanes.destination(source, lane));
      }
    }
  }

  @Override
  public PivotRule rule() {
    return PivotRule.partialPricing(plan);
  }

  @Override
  public boolean refresh() {
    if (lanes.size() <= ALL_LISTED) {
      return false;
    }
    boolean listed = plan.candidates().review(plan.tree(), kept);
    return scan() || listed;
  }

  @Override
  public void finish() {
    plan.candidates().recallReserve();
  }

  @Override
  public long greedyCost(int slot) {
    return plan.candidates().cost(slot);
  }

  static void dropStale(BasicSolution plan) {
    plan.candidates().dropStale(plan.tree(), KEPT_PER_PLACE * plan.arcs().root());
  }

  private boolean scan() {
    VectorPricing.ScanOutcome outcome =
        vectorPricing == null
            ? VectorPricing.ScanOutcome.INCONCLUSIVE
            : vectorPricing.scan(CANDIDATES_PER_SOURCE);
    return outcome == VectorPricing.ScanOutcome.INCONCLUSIVE
        ? new ScalarPricing(plan, CANDIDATES_PER_SOURCE).run(source -> true)
        : outcome == VectorPricing.ScanOutcome.IMPROVEMENT;
  }
}
