package cartage.engine.formulation.graph;

import cartage.number.NumberArray;
import cartage.number.Rational;
import cartage.problem.Capacities;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A minimum-cost circulation: min Σ cost × flow, with each node's inflow equal to its outflow and
 * low ≤ flow ≤ low + room on each arc. The last node is the root.
 *
 * @param room what each arc can carry above its low
 * @param lows by arc, where that is not 0
 */
public record FlowGraph(
    int nodes,
    int[] tails,
    int[] heads,
    NumberArray cost,
    Capacities room,
    Map<Integer, Rational> lows) {
  public int root() {
    return nodes - 1;
  }

  public int arcs() {
    return tails.length;
  }

  public Rational low(int arc) {
    return lows.getOrDefault(arc, Rational.ZERO);
  }

  /** Null if there is no limit. */
  public @Nullable Rational high(int arc) {
    Rational above = room.limit(arc);
    return above == null ? null : low(arc).plus(above);
  }

  public Rational reducedCost(int arc, List<Rational> potentials) {
    return cost.get(arc).plus(potentials.get(tails[arc]).minus(potentials.get(heads[arc])));
  }

  /** Of flows by arc. */
  public Rational total(Map<Integer, Rational> flows) {
    Rational total = Rational.ZERO;
    for (Map.Entry<Integer, Rational> flow : flows.entrySet()) {
      total = total.plus(cost.get(flow.getKey()).times(flow.getValue()));
    }
    return total;
  }

  /**
   * More than passes through any node in some optimal flow. That flow is made of cycles, each of
   * which is there to meet a low or pays until an arc is full.
   */
  public Rational ample() {
    double[] limits = new double[room.limits().size()];
    room.limits().approximate(0, limits.length, limits);
    double total =
        room.limited().stream().mapToDouble(arc -> limits[arc]).sum()
            + 2 * Rational.sum(lows.values()).doubleValue();
    return Rational.of(Rational.of(BigDecimal.valueOf(2 * total)).ceiling()).plus(Rational.ONE);
  }
}
