package cartage.engine.verify;

import static cartage.engine.verify.VerificationFailure.require;

import cartage.number.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Edmonds' greedy algorithm in every order: amounts are moved one after another, each as far as it
 * goes. The points on the way are the vertices of a polymatroid. A set of amounts is a bit mask.
 */
final class GreedyOrders {
  static final int MAX_AMOUNTS = 20;

  /** Takes each vertex once. */
  interface VertexVisitor {
    /** At an end, no amount can move any further. */
    void visit(List<Rational> vertex, boolean isEnd);
  }

  private GreedyOrders() {}

  /** For each set, a constant plus the terms of its members. */
  static Rational[] sums(Rational constant, List<Rational> terms) {
    require(terms.size() <= MAX_AMOUNTS, "there are too many vertices to have been visited");
    Rational[] sums = new Rational[1 << terms.size()];
    sums[0] = constant;
    for (int set = 1; set < sums.length; set++) {
      sums[set] = sums[set & (set - 1)].plus(terms.get(Integer.numberOfTrailingZeros(set)));
    }
    return sums;
  }

  static int[] members(int set) {
    return IntStream.range(0, MAX_AMOUNTS).filter(k -> (set >> k & 1) == 1).toArray();
  }

  /**
   * Moves the amounts of one set.
   *
   * @param limits for each set, the most that it can move
   */
  static void walk(Rational[] limits, int set, Runnable cancellationCheck, VertexVisitor visitor) {
    int[] members = members(set);
    // Each round's vertices have one more amount moved, so none is met in two.
    Map<List<Rational>, Integer> round =
        Map.of(Collections.nCopies(Integer.numberOfTrailingZeros(limits.length), Rational.ZERO), 0);
    while (!round.isEmpty()) {
      Map<List<Rational>, Integer> next = new HashMap<>();
      round.forEach(
          (vertex, moved) -> {
            cancellationCheck.run();
            boolean isEnd = true;
            for (int k : members) {
              Rational room = limits[moved | 1 << k].minus(limits[moved]);
              if (!room.isZero()) {
                List<Rational> further = new ArrayList<>(vertex);
                further.set(k, room);
                next.put(further, moved | 1 << k);
                isEnd = false;
              }
            }
            visitor.visit(vertex, isEnd);
          });
      round = next;
    }
  }

  static void requireServed(Set<List<Rational>> served, List<Rational> vertex) {
    require(served.contains(vertex), "the scenario with deviations {} was not solved", vertex);
  }
}
