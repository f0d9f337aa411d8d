package cartage.engine.verify;

import cartage.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The deviations that a network can bear, as far as confirmed cuts limit them.
 *
 * <p>They form a generalised polymatroid. A linear function is greatest on it where the amounts
 * with a positive weight are moved in order, each as far as it goes, and the others relieved in
 * order. The cuts bound how far that is, and a scenario that is served at a bound shows it to be
 * the true limit. So if all such points are served, they include every vertex.
 */
final class DeviationPolytope {

  /** A set of amounts, as a bit mask, and the most that they can move together. */
  private record Inequality(boolean ofDeviation, int set, Rational room) {}

  private final List<Rational> widths;
  private final Runnable cancellationCheck;
  private final Set<Inequality> known = new HashSet<>();

  DeviationPolytope(List<Rational> widths, Runnable cancellationCheck) {
    this.widths = widths;
    this.cancellationCheck = cancellationCheck;
  }

  /**
   * Limits the total deviation on a set of amounts, or else their total relief: width − deviation.
   */
  void limit(boolean ofDeviation, int set, Rational room) {
    known.add(new Inequality(ofDeviation, set, room));
  }

  /** If more deviation never costs less, only the vertices with nothing relieved matter. */
  void checkAllAmong(Set<List<Rational>> served, boolean rising) {

    Rational[] deviation = bounds(true);
    Rational[] relief = bounds(false);
    int all = deviation.length - 1;
    for (int relieved = 0; relieved <= (rising ? 0 : all); relieved++) {
      List<List<Rational>> reliefs = ends(relief, relieved);
      for (List<Rational> up : ends(deviation, all - relieved)) {
        cancellationCheck.run();
        for (List<Rational> down : reliefs) {
          List<Rational> vertex = new ArrayList<>(up);
          for (int k : GreedyOrders.members(relieved)) {
            vertex.set(k, widths.get(k).minus(down.get(k)));
          }
          GreedyOrders.requireServed(served, vertex);
        }
      }
    }
  }

  private Rational[] bounds(boolean ofDeviation) {
    Rational[] free = GreedyOrders.sums(Rational.ZERO, widths);
    Rational[] bounds = free.clone();
    for (Inequality cut : known) {
      cancellationCheck.run();
      for (int set = 0; cut.ofDeviation() == ofDeviation && set < bounds.length; set++) {
        bounds[set] = bounds[set].min(free[set & ~cut.set()].plus(cut.room()));
      }
    }
    return bounds;
  }

  /** Where each order of moving a set's amounts ends. */
  private List<List<Rational>> ends(Rational[] bounds, int set) {
    List<Rational> apart = new ArrayList<>(Collections.nCopies(widths.size(), Rational.ZERO));
    Arrays.stream(GreedyOrders.members(set))
        .forEach(k -> apart.set(k, bounds[1 << k].minus(bounds[0])));
    if (Rational.sum(apart).plus(bounds[0]).equals(bounds[set])) {
      return List.of(apart);
    }
    List<List<Rational>> ends = new ArrayList<>();
    GreedyOrders.walk(
        bounds,
        set,
        cancellationCheck,
        (vertex, isEnd) -> {
          if (isEnd) {
            ends.add(vertex);
          }
        });
    return ends;
  }
}
