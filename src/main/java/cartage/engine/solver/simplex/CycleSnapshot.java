package cartage.engine.solver.simplex;

import cartage.engine.flow.LaneLabels;
import cartage.engine.text.Listing;
import cartage.number.Rational;
import cartage.problem.step.Cell;
import cartage.problem.step.Working;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** A lasting copy of the lanes of a cycle, in the order they are walked from the entering arc. */
final class CycleSnapshot {
  /** A lane's number if it gains, and the complement if it loses. */
  private final int[] lanes;

  private int count;

  CycleSnapshot(Cycle cycle, BasicSolution plan) {
    lanes = new int[1 + cycle.headLength + cycle.tailLength];
    append(cycle.arc, plan.arcs().isSource(cycle.tail));
    for (int k = 0; k < cycle.headLength; k++) {
      append(plan.tree().arc(cycle.headSide[k]), plan.arcs().isSource(cycle.headSide[k]));
    }
    for (int k = cycle.tailLength - 1; k >= 0; k--) {
      append(plan.tree().arc(cycle.tailSide[k]), !plan.arcs().isSource(cycle.tailSide[k]));
    }
  }

  /** What moving one unit round the cycle changes the lanes' cost by. */
  Rational cost(Arcs arcs) {
    Rational sum = Rational.ZERO;
    for (int k = 0; k < count; k++) {
      sum = lanes[k] >= 0 ? sum.plus(arcs.cost(lanes[k])) : sum.minus(arcs.cost(~lanes[k]));
    }
    return sum;
  }

  /** Tells what each lane gains or loses when a quantity moves round the cycle. */
  void move(Rational quantity, BiConsumer<Integer, Rational> change) {
    for (int k = 0; k < count; k++) {
      change.accept(
          lanes[k] >= 0 ? lanes[k] : ~lanes[k], lanes[k] >= 0 ? quantity : quantity.negate());
    }
  }

  /** The request's own lanes among them. */
  Working.Loop named(LaneLabels labels) {
    List<Working.Corner> corners = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Cell cell = labels.cell(lanes[k] >= 0 ? lanes[k] : ~lanes[k]);
      if (cell != null) {
        corners.add(new Working.Corner(cell, lanes[k] >= 0));
      }
    }
    return new Working.Loop(corners);
  }

  /** A sentence for the other lanes that gain, and one for those that lose. */
  String otherChanges(LaneLabels labels, int entering) {
    StringBuilder sentences = new StringBuilder();
    for (boolean gains : new boolean[] {true, false}) {
      List<Integer> changed =
          Arrays.stream(lanes, 0, count)
              .filter(lane -> (lane >= 0) == gains)
              .map(lane -> gains ? lane : ~lane)
              .filter(lane -> lane != entering && !labels.isSlack(lane))
              .boxed()
              .toList();
      if (!changed.isEmpty()) {
        sentences
            .append(" As much ")
            .append(gains ? "goes onto " : "comes off ")
            .append(Listing.brief(changed, labels::name))
            .append('.');
      }
    }
    return sentences.toString();
  }

  private void append(int arc, boolean gains) {
    if (Arcs.isLane(arc)) {
      lanes[count++] = gains ? arc : ~arc;
    }
  }
}
