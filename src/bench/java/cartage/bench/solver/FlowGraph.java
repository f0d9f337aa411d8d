package cartage.bench.solver;

import cartage.number.Rational;
import cartage.problem.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A minimum-cost flow problem in whole numbers, as LEMON is given it.
 *
 * @param supply by node, with demands negative
 * @param tail by arc, rising
 * @param costUnit what a cost of 1 stands for
 */
record FlowGraph(
    int[] supply, int[] tail, int[] head, int[] cost, int[] capacity, Rational costUnit) {
  static final int UNLIMITED = Integer.MAX_VALUE;

  static FlowGraph of(TableInstance table) {
    Lanes lanes = table.lanes();
    return new FlowGraph(
        IntStream.concat(
                Arrays.stream(table.supply()), Arrays.stream(table.demand()).map(demand -> -demand))
            .toArray(),
        IntStream.range(0, lanes.size()).map(lanes::source).toArray(),
        IntStream.range(0, lanes.size())
            .map(lane -> lanes.sources() + lanes.destination(lane))
            .toArray(),
        table.cost(),
        table.capacity().length > 0
            ? table.capacity()
            : IntStream.range(0, lanes.size()).map(lane -> UNLIMITED).toArray(),
        Rational.ONE);
  }

  /** Takes nodes and arcs in any order. */
  static final class Builder {
    private final Rational costUnit;
    private final Rational perCostUnit;
    private final List<Integer> supply = new ArrayList<>();
    private final IntStream.Builder tails = IntStream.builder();
    private final IntStream.Builder heads = IntStream.builder();
    private final IntStream.Builder costs = IntStream.builder();
    private final IntStream.Builder capacities = IntStream.builder();

    Builder(Rational costUnit) {
      this.costUnit = costUnit;
      this.perCostUnit = Rational.ONE.dividedBy(costUnit);
    }

    int addNode() {
      supply.add(0);
      return supply.size() - 1;
    }

    void addSupply(int node, Rational amount) {
      supply.set(node, Math.addExact(supply.get(node), whole(amount)));
    }

    void addArc(int tail, int head, Rational cost, @Nullable Rational capacity) {
      tails.add(tail);
      heads.add(head);
      costs.add(whole(cost.times(perCostUnit)));
      capacities.add(capacity == null ? UNLIMITED : whole(capacity));
    }

    private static int whole(Rational value) {
      return value.toBigDecimal().intValueExact();
    }

    FlowGraph build() {
      int[] tail = tails.build().toArray();
      int[] order =
          IntStream.range(0, tail.length)
              .mapToLong(arc -> (long) tail[arc] << Integer.SIZE | arc)
              .sorted()
              .mapToInt(key -> (int) key)
              .toArray();
      return new FlowGraph(
          supply.stream().mapToInt(Integer::intValue).toArray(),
          pick(tail, order),
          pick(heads.build().toArray(), order),
          pick(costs.build().toArray(), order),
          pick(capacities.build().toArray(), order),
          costUnit);
    }

    private static int[] pick(int[] values, int[] order) {
      return Arrays.stream(order).map(arc -> values[arc]).toArray();
    }
  }
}
