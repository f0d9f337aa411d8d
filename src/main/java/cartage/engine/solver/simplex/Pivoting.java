package cartage.engine.solver.simplex;

import cartage.engine.flow.SolveContext;
import cartage.engine.flow.SolveStopped;
import cartage.engine.sort.RadixSort;
import cartage.problem.step.StepKind;
import java.util.function.IntToLongFunction;

/** Improves a plan with the arcs on its candidate list. */
final class Pivoting {
  private static final int PIVOTS_BETWEEN_CHECKS = 64;

  private final BasicSolution plan;
  private final SpanningTree tree;
  private final CandidateList candidates;
  private final SolveContext context;
  private final PivotReporter reporter;
  private final Cycle cycle;

  Pivoting(BasicSolution plan, PivotReporter reporter, SolveContext context) {
    this.plan = plan;
    this.tree = plan.tree();
    this.candidates = plan.candidates();
    this.reporter = reporter;
    this.context = context;
    this.cycle = new Cycle(plan.arcs().root());
  }

  /** The least-cost rule: ships all it can on each listed lane in turn, the cheapest first. */
  void shipGreedily(IntToLongFunction costOfSlot) {
    int root = plan.arcs().root();
    for (long entry : lanesByCost(costOfSlot)) {
      plan.stop().countPlace();
      int slot = (int) entry;
      int source = candidates.tail(slot);
      // A place hangs from the root until it is exhausted.
      if (tree.parent(source) == root
          && tree.parent(candidates.head(slot)) == root
          && plan.flows().hasResidualDown(source)
          && candidates.reducedCost(slot, tree) < 0) {
        pivot(slot, StepKind.ALLOCATE);
      }
    }
  }

  /**
   * Pivots until the round is over, or until no listed arc would improve the plan, and tells
   * whether it was the latter. Throws {@link SolveStopped} if the solve must stop.
   */
  boolean improve(PivotRule rule) {
    BlockSearch search = new BlockSearch(candidates, tree, rule);
    for (int done = 0; done < rule.pivots(); done++) {
      if (done % PIVOTS_BETWEEN_CHECKS == 0) {
        context.stopIfDue();
      }
      int slot = search.next();
      if (slot == BlockSearch.NONE) {
        return true;
      }
      pivot(slot, StepKind.PIVOT);
    }
    return false;
  }

  private void pivot(int slot, StepKind kind) {
    candidates.enter(slot, cycle, tree);
    reporter.beforePivot(cycle);
    cycle.close(tree);
    if (!plan.flows().push(cycle)) {
      throw new IllegalArgumentException(
          "The cost has no lower bound: a lane with a negative cost and no capacity joins two places with no upper limit");
    }
    reporter.report(kind, cycle);
    if (cycle.changesTree()) {
      candidates.listLeavingArc(slot, cycle, tree);
      tree.exchange(cycle);
    } else {
      candidates.set(slot, cycle.arc, cycle.head, cycle.tail, -cycle.cost);
    }
  }

  /** The slots of the listed lanes, each below the leading bits of its cost, in rising order. */
  private long[] lanesByCost(IntToLongFunction costOfSlot) {
    long[] entries = new long[candidates.size()];
    int count = 0;
    for (int slot = 0; slot < candidates.size(); slot++) {
      if (Arcs.isLane(candidates.arc(slot))) {
        long cost = costOfSlot.applyAsLong(slot);
        long size = Float.floatToRawIntBits((float) Math.abs(cost));
        entries[count++] = (cost < 0 ? -size : size) << Integer.SIZE | slot;
      }
    }
    return RadixSort.byHighWord(entries, count);
  }
}
