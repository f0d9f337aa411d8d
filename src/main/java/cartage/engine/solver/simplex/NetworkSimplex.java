package cartage.engine.solver.simplex;

import cartage.engine.flow.Flow;
import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.engine.flow.TransportationProblem;
import cartage.problem.Lanes;
import cartage.problem.result.Prices;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The exact primal network simplex method, on one thread.
 *
 * <p>It keeps every lane within its capacity and every place within its high. It minimises first
 * the total by which places fall below their lows, and then Σ cost × flow; a destination with a
 * shortage penalty pays that instead. So every network has a solution, and the caller reads any
 * shortfall off the flows. See {@link Arcs} for the graph that this is solved on.
 *
 * <p>Pivots choose from a {@link CandidateList} of a few lanes a place, which a scan of all lanes
 * refills until it finds nothing. A pivot takes time in proportion to its cycle and to the inner
 * nodes of the subtree that it moves. The number of pivots has no polynomial bound; in practice it
 * is 1 to 4 times the number of places, with about 10 scans, once a large table has been given a
 * start by {@link BoxstepPricing}. Strongly feasible trees rule out cycling (Ahuja, Magnanti and
 * Orlin, <i>Network Flows</i>, chapter 11). Costs that do not fit 64 bits are rounded, and {@link
 * IterativeRefinement} takes it from there. A network with hubs is priced by {@link HubPricing}.
 */
public final class NetworkSimplex {
  private static final boolean HAS_VECTORS =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  /** The tree, the candidate list, and the exact flows and prices that are handed back. */
  private static final long BYTES_PER_PLACE = 1024;

  private final BasicSolution plan;
  private final SolveContext context;
  private final PivotReporter reporter;
  private final Pivoting pivots;

  private NetworkSimplex(BasicSolution plan, SolveContext context) {
    this.plan = plan;
    this.context = context;
    this.reporter = new PivotReporter(plan, context);
    this.pivots = new Pivoting(plan, reporter, context);
  }

  /**
   * Solves a network from nothing.
   *
   * @throws IllegalArgumentException if the cost has no lower bound
   */
  public static Solution solve(TransportationProblem problem, SolveContext context) {
    return solve(problem, null, context, HAS_VECTORS);
  }

  /**
   * Solves a network from the basis of another with the same places. Costs, capacities, ranges and
   * lanes may all differ; the less they do, the fewer pivots it takes. A basis with other numbers
   * of places is no help, and is ignored.
   */
  public static Solution solve(TransportationProblem problem, Basis start, SolveContext context) {
    return solve(problem, start, context, HAS_VECTORS);
  }

  /** As a solve from a basis, for a network that differs from the basis's in only a few values. */
  public static Solution solveNearby(
      TransportationProblem problem, Basis start, SolveContext context) {
    return solve(problem, start, context, HAS_VECTORS, true);
  }

  static Solution solve(
      TransportationProblem problem,
      @Nullable Basis start,
      SolveContext context,
      boolean vectorised) {
    return solve(problem, start, context, vectorised, false);
  }

  private static Solution solve(
      TransportationProblem problem,
      @Nullable Basis start,
      SolveContext context,
      boolean vectorised,
      boolean nearby) {
    Arcs arcs = new Arcs(problem);
    boolean fits = start != null && start.fits(problem);
    Basis first = start != null && fits ? start : Basis.empty(arcs);
    BasicSolution plan;
    try {
      plan = InitialSolution.of(arcs, first, new StopCheck(context));
    } catch (SolveStopped stopped) {
      return new Solution(List.of(), null, first, 0);
    }
    NetworkSimplex simplex = new NetworkSimplex(plan, context);
    try {
      simplex.reporter.reportStart();
      simplex.optimise(
          simplex.pricing(first, !fits, vectorised),
          !fits || first.isCrash(),
          nearby && fits ? PivotRule.DANTZIG_ROUNDS : 0);
      ExactPotentials optimal = simplex.refine();
      List<Flow> flows = plan.shipments();
      return simplex.solution(flows, DualPrices.of(plan, optimal, flows), first);
    } catch (SolveStopped stopped) {
      // No check falls within a pivot, so the flows are those of a basis.
      return simplex.solution(plan.overflows() ? List.of() : plan.shipments(), null, first);
    }
  }

  /** About the most heap that a solve takes, beyond the network, its history and any full lanes. */
  public static long workingBytes(Lanes lanes) {
    long intCosts = lanes.isDense() ? (long) Integer.BYTES * lanes.size() : 0;
    // The coarser tables have about a tenth of the lanes.
    return intCosts
        + intCosts / 4
        + lanes.size() / 2
        + BYTES_PER_PLACE * (lanes.sources() + lanes.destinations());
  }

  private Pricing pricing(Basis start, boolean fromNothing, boolean vectorised) {
    if (start.hasHubs() && plan.arcs().problem().lanes().size() > FullPricing.ALL_LISTED) {
      return new HubPricing(plan, start.hubs());
    }
    if (fromNothing && BoxstepPricing.suits(plan)) {
      return new BoxstepPricing(
          plan,
          vectorised,
          coarse -> solve(coarse, null, context.silent(), vectorised).provenPrices());
    }
    return new FullPricing(plan, vectorised);
  }

  /** Reaches the optimum of the working costs. */
  private void optimise(Pricing pricing, boolean cold, int dantzigRounds) {
    pricing.initialise();
    if (cold) {
      pivots.shipGreedily(pricing::greedyCost);
    }
    for (int round = 0; ; round++) {
      boolean exhausted =
          pivots.improve(round < dantzigRounds ? PivotRule.dantzig(plan) : pricing.rule());
      if (!pricing.refresh() && exhausted) {
        pricing.finish();
        return;
      }
    }
  }

  /** Reaches the optimum of the true costs, and returns its potentials. */
  private ExactPotentials refine() {
    ExactPotentials potentials = new ExactPotentials(plan);
    while (!plan.costs().isExact()) {
      IterativeRefinement round = new IterativeRefinement(plan, potentials);
      round.listImprovingLanes(context);
      if (!round.rescale()) {
        break;
      }
      reporter.beforeRefinement();
      pivots.improve(PivotRule.partialPricing(plan).withoutPivotLimit());
      FullPricing.dropStale(plan);
      potentials = new ExactPotentials(plan);
    }
    return potentials;
  }

  private Solution solution(List<Flow> flows, @Nullable Prices prices, Basis start) {
    return new Solution(flows, prices, Basis.of(plan, start), reporter.pivots());
  }
}
