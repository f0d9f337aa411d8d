package cartage.engine.strategy.design;

import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.engine.formulation.design.ChargedGraph;
import cartage.engine.formulation.design.Design;
import cartage.engine.formulation.design.DesignProgram;
import cartage.engine.formulation.design.DesignSolution;
import cartage.engine.solver.program.LinearProgram;
import cartage.engine.solver.program.ProgramSolver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a good plan for the outside solver to start from. The sites are chosen first, as if there
 * were no other choice, and then the lanes among those sites. Only {@link SitePricing} bears on the
 * bound.
 */
final class StartSearch {
  /** It has at most one part in so many of the time. */
  private static final int SHARE = 4;

  /** An annealing has this many moves for each arc, up to a most. */
  private static final int SWEEPS = 400;

  private static final long MAX_MOVES = 3_000_000;
  private static final int ANNEALINGS = 8;

  /** With fewer lanes than this, one annealing is enough. */
  private static final int FEW_LANES = 100;

  /** With fewer lanes than this, a search of some sites alone would save nothing. */
  private static final int MANY_LANES = 2000;

  /** The outside solver's search of a part ends at this gap. */
  private static final double ROUGH_GAP = 0.003;

  private final DesignProgram program;
  private final KernelFlows kernel;
  private final ProgramSolver solver;
  private final Incumbent incumbent;
  private final SolveContext brief;
  private final SitePricing pricing;

  StartSearch(
      DesignProgram program,
      KernelFlows kernel,
      ProgramSolver solver,
      Incumbent incumbent,
      SolveContext context) {
    this.program = program;
    this.kernel = kernel;
    this.solver = solver;
    this.incumbent = incumbent;
    brief = context.aside(context.remaining().dividedBy(SHARE));
    pricing = new SitePricing(program.siteRelaxation());
  }

  /** Offers what it finds to the incumbent. Returns what is left of the programme to search. */
  LinearProgram from(DesignSolution relaxed) {
    SiteSearch sites = new SiteSearch(relaxed, kernel, brief, this::offer);
    try {
      pricing.run(sites, brief);
      sites.run(current -> ruledOutBy(current, relaxed));
      DesignSolution chosen = annealed(sites.current());
      offer(Dive.from(chosen, kernel, brief));
      if (!chosen.isValid()) {
        searchWithout(chosen.closed(), relaxed);
      }
      BitSet unlikely = chosen.closed();
      unlikely.and(pricing.unfavoured());
      searchWithout(unlikely, relaxed);
    } catch (SolveStopped outOfItsShare) {
      // What it has offered so far stands.
    }
    if (isFullest(incumbent.best(), relaxed)) {
      incumbent.atLeast(pricing.bound());
    }
    return relaxed.design().sites().undecided().isEmpty()
        ? program.program()
        : pricing.without(ruledOutBy(incumbent.best(), relaxed));
  }

  /** Whether a solution is one of the programme's. Any other may be cheaper than all of those. */
  private static boolean isFullest(@Nullable DesignSolution solution, DesignSolution relaxed) {
    return solution != null && solution.miscount() == 0 && solution.unmet().equals(relaxed.unmet());
  }

  private BitSet ruledOutBy(@Nullable DesignSolution solution, DesignSolution relaxed) {
    if (solution == null || !isFullest(solution, relaxed)) {
      return new BitSet();
    }
    BitSet out = pricing.ruledOut(solution.objective().doubleValue());
    out.andNot(solution.open());
    return out;
  }

  private DesignSolution annealed(DesignSolution start) {
    Design design = start.design();
    if (design.products().size() > 1
        || design.lanes().stream().allMatch(lane -> lane.terms().charge().isZero())) {
      return start;
    }
    ChargedGraph graph = program.graphAround(start);
    var search = new ChargeSearch(graph);
    DesignSolution best = start;
    long moves = Math.min(MAX_MOVES, (long) SWEEPS * graph.arcs());
    List<double[]> ends = new ArrayList<>();
    while (ends.size() < (design.lanes().size() < FEW_LANES ? 1 : ANNEALINGS)) {
      double[] flows = search.anneal(moves, brief);
      ends.add(flows);
      DesignSolution found = kernel.solve(graph.decisions(flows), brief);
      offer(found);
      if (found != null && DesignSolution.BETTER_FIRST.compare(found, best) < 0) {
        best = found;
      }
    }
    if (ends.size() > 1 && best.isValid() && program.levels().isEmpty()) {
      // Each annealing gets other parts right, and the outside solver can put those together. In
      // unary it searches all the lanes as quickly.
      searchPart(design, graph.among(ends, program.program()), best);
    }
    return best;
  }

  /**
   * With most sites closed, the outside solver is quick: to mend flows that break a limit, or to
   * choose among the sites that the relaxation favours, where the best design most often lies.
   */
  private void searchWithout(BitSet closed, DesignSolution relaxed) {
    Design design = relaxed.design();
    if (2 * closed.cardinality() < design.sites().undecided().cardinality()
        || closed.isEmpty()
        || design.lanes().size() < MANY_LANES) {
      return;
    }
    DesignSolution best = incumbent.best();
    DesignSolution start = null;
    if (best != null && isFullest(best, relaxed)) {
      double cost = best.objective().doubleValue();
      if (cost - pricing.bound() <= ROUGH_GAP * Math.abs(cost)) {
        return;
      }
      start = best.open().intersects(closed) ? null : best;
    }
    searchPart(design, pricing.without(closed), start);
  }

  private void searchPart(Design design, LinearProgram part, @Nullable DesignSolution start) {
    var outside = new OutsideSolves(design, solver, kernel, brief);
    var plansOnly =
        new ProgramSolver.Observer() {
          @Override
          public void onProgress(double best, double boundOfThePart) {
            incumbent.onProgress(best, Double.NEGATIVE_INFINITY);
          }

          @Override
          public boolean mustStop() {
            return brief.mustStop();
          }
        };
    double[] values = outside.search(program, part, ROUGH_GAP, start, plansOnly).values();
    if (values != null) {
      offer(outside.exact(program, values, null), "The outside solver");
    }
  }

  private void offer(@Nullable DesignSolution found) {
    offer(found, "The kernel");
  }

  private void offer(@Nullable DesignSolution found, String finder) {
    if (found != null && found.isValid()) {
      incumbent.offer(found, finder);
    }
  }
}
