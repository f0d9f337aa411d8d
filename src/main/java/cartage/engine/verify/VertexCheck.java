package cartage.engine.verify;

import cartage.number.Rational;
import cartage.problem.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Checks that some scenarios include every vertex of those that can be served.
 *
 * <p>The deviations that can be served form a polymatroid, whose vertices are reached by moving
 * places one after another, each as far as it goes (Edmonds' greedy algorithm). Hall's condition on
 * any set of destinations bounds the total deviation on any set of places. Where a scenario that is
 * served meets such a bound, the bound is the true limit.
 */
final class VertexCheck {

  private final ScenarioBox box;
  private final StagedTable table;
  private final Runnable cancellationCheck;

  /**
   * For each set of movable places, as a bit mask, the most deviation that they can bear together.
   */
  private final Rational[] limits;

  VertexCheck(ScenarioBox box, Collection<List<Place>> cuts, Runnable cancellationCheck) {

    this.box = box;
    this.table = box.everyScenario();
    this.cancellationCheck = cancellationCheck;
    this.limits = limitsBy(List.of());
    for (List<Place> cut : cuts) {
      cancellationCheck.run();
      Rational[] bounds = limitsBy(cut);
      Arrays.setAll(limits, set -> limits[set].min(bounds[set]));
    }
  }

  private Rational[] limitsBy(List<Place> cut) {

    BitSet members = TableCuts.members(box.problem().destinations(), cut);
    List<Bounds> carried = TableCuts.carried(table, box.problem().lanes(), members, false);
    List<Rational> gains = new ArrayList<>();
    for (int place : box.movable()) {
      Rational width = box.widths().get(gains.size());
      if (place < carried.size()) {
        // Supply that the lanes cannot bring to the cut can be lost without harming it.
        Bounds supply = box.supplies().get(place);
        gains.add(width.min(supply.limit().minus(supply.heldTo(carried.get(place)).limit())));
      } else {
        gains.add(members.get(place - carried.size()) ? Rational.ZERO : width);
      }
    }
    return GreedyOrders.sums(
        TableCuts.possible(box.supplies(), carried).minus(TableCuts.needed(box.demands(), members)),
        gains);
  }

  /**
   * Follows every order in which places can be moved.
   *
   * @param rising whether more deviation never costs less, so that only the ends of the orders
   *     matter
   */
  void checkAllAmong(Set<List<Rational>> served, boolean rising) {
    GreedyOrders.walk(
        limits,
        limits.length - 1,
        cancellationCheck,
        (vertex, isEnd) -> {
          if (isEnd || !rising) {
            GreedyOrders.requireServed(served, vertex);
          }
        });
  }
}
