package cartage.engine.formulation.network;

import cartage.engine.flow.Range;
import cartage.engine.formulation.LayoutBuilder;
import cartage.engine.formulation.ListedArcs;
import cartage.number.Rational;
import cartage.problem.Lane;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Ships each lane's minimum beforehand. A further column takes it from the sender's row, and a
 * further row gives it to the receiver's node.
 */
public final class Minimums {
  private Minimums() {}

  /** Each lane's minimum, in each period in which the lane can deliver. */
  public static List<LaneFlow> of(CrispNetwork network) {
    LaneTable lanes = network.lanes();
    List<LaneFlow> minimums = new ArrayList<>();
    if (network.network().uses(Lane.MINIMUM) || !network.narrowed().isEmpty()) {
      for (int node = 0; node < network.nodes().size(); node++) {
        int end = network.endOfLanes(node);
        for (int lane = lanes.start(network.place(node)); lane < end; lane++) {
          Rational least = network.range(node, lane).low();
          if (!least.isZero()) {
            minimums.add(new LaneFlow(node, lane, least));
          }
        }
      }
    }
    return minimums;
  }

  static void addTo(
      LayoutBuilder layout, CrispNetwork network, List<LaneFlow> minimums, Dispatches dispatches) {
    Map<Integer, Rational> leaving = new TreeMap<>();
    Map<Integer, Rational> arriving = new TreeMap<>();
    for (LaneFlow flow : minimums) {
      leaving.merge(flow.node(), flow.quantity(), Rational::plus);
      arriving.merge(network.arrival(flow.node(), flow.lane()), flow.quantity(), Rational::plus);
    }
    ListedArcs arcs = new ListedArcs();
    leaving.forEach(
        (node, amount) ->
            arcs.add(
                dispatches.row(node),
                layout.addColumn(
                    Range.exactly(amount), () -> "the minimums out of " + network.name(node))));
    arriving.forEach(
        (node, amount) ->
            arcs.add(
                layout.addRow(
                    Range.exactly(amount), () -> "the minimums into " + network.name(node)),
                node));
    layout.add(arcs);
  }
}
