package cartage.engine.strategy.design;

import cartage.engine.flow.SolveContext;
import cartage.engine.formulation.design.Decisions;
import cartage.engine.formulation.design.Design;
import cartage.engine.formulation.design.DesignSolution;
import cartage.engine.formulation.design.SharedLane;
import cartage.number.Rational;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Closes lanes until a solution keeps its single sourcing and its minimum loads: each split place
 * loses its smallest sender, and each lane below its minimum load is closed. It may fail.
 */
final class Dive {
  private static final int MAX_ROUNDS = 50;

  private Dive() {}

  /** Null if it finds no solution that keeps every limit. */
  static @Nullable DesignSolution from(
      DesignSolution start, KernelFlows kernel, SolveContext context) {
    Decisions decisions = Decisions.closing(start.closed());
    DesignSolution solution = start;
    for (int round = 0; solution != null && round < MAX_ROUNDS; round++) {
      if (!closeOffenders(solution, decisions)) {
        return solution.isValid() ? solution : null;
      }
      context.stopIfDue();
      solution = kernel.solve(decisions, context);
    }
    return null;
  }

  private static boolean closeOffenders(DesignSolution solution, Decisions decisions) {
    Design design = solution.design();
    Map<Integer, Map<Integer, Rational>> senders = solution.senders();
    int before = decisions.lanes().size();
    solution
        .carried()
        .forEach(
            (position, quantity) -> {
              SharedLane lane = design.lanes().get(position);
              Map<Integer, Rational> rivals =
                  senders.getOrDefault(design.place(lane.arrival()), Map.of());
              boolean isSmallest =
                  rivals.size() > 1
                      && Collections.min(rivals.entrySet(), Map.Entry.comparingByValue()).getKey()
                          == design.place(lane.node());
              if (isSmallest || quantity.isBelow(lane.terms().minimumLoad())) {
                decisions.closeLane(position);
              }
            });
    return decisions.lanes().size() > before;
  }
}
