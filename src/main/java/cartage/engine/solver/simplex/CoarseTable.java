package cartage.engine.solver.simplex;

import cartage.engine.flow.TransportationProblem;
import cartage.number.Ints;
import cartage.number.Longs;
import cartage.number.NumberArray;
import cartage.number.Rational;
import cartage.problem.Capacities;
import cartage.problem.Lanes;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A smaller table that stands for a dense one. Its places are clusters, with the amounts and the
 * capacities of their members added up, and the costs between their representatives.
 */
record CoarseTable(LineClusters rows, LineClusters columns, TransportationProblem problem) {
  private static final int MAX_CLUSTER = 5;
  private static final int MAX_CLUSTER_OF_LONG_SIDE = 12;

  /** A table is wide if one side has this many times the places of the other. */
  private static final long WIDE = 8;

  /** Null if no smaller table would say much about this one. */
  static @Nullable CoarseTable of(BasicSolution plan, IntCostTable costs) {
    TransportationProblem fine = plan.arcs().problem();

    TableLines lines = TableLines.rows(fine, costs.table());
    LineClusters rows = cluster(lines, plan.stop());
    LineClusters columns =
        rows == null ? null : cluster(TableLines.columns(fine, costs.table()), plan.stop());
    if (rows == null || columns == null) {
      return null;
    }
    int[] between = new int[rows.count() * columns.count()];
    int[] positions = IntStream.range(0, columns.count()).map(columns::representative).toArray();
    for (int row = 0; row < rows.count(); row++) {
      plan.stop().countRow(positions.length);
      pick(lines, rows.representative(row), positions, between, row * positions.length);
    }
    return new CoarseTable(
        rows,
        columns,
        new TransportationProblem(
            fine.sources().subList(0, rows.count()),
            fine.destinations().subList(0, columns.count()),
            Lanes.dense(rows.count(), columns.count()),
            Ints.of(between, Rational.ONE),
            capacities(plan, rows, columns),
            rows.ranges(),
            columns.ranges(),
            fine.shortagePenalty() == null ? null : penalties(plan, costs, positions)));
  }

  /**
   * The short side of a wide table stays as it is. Any sample of the long side then gives about the
   * right prices, whereas a squarer table's clusters must be true ones.
   */
  private static @Nullable LineClusters cluster(TableLines lines, StopCheck stop) {
    if (lines.length() >= WIDE * lines.count()) {
      return new LineClusters(lines, 1, stop);
    }
    if (lines.count() >= WIDE * lines.length()) {
      return new LineClusters(lines, MAX_CLUSTER_OF_LONG_SIDE, stop);
    }
    LineClusters clusters = new LineClusters(lines, MAX_CLUSTER, stop);
    return clusters.areAlike() ? clusters : null;
  }

  private static void pick(TableLines lines, int line, int[] positions, int[] into, int start) {
    for (int k = 0; k < positions.length; k++) {
      into[start + k] = lines.cost(line, positions[k]);
    }
  }

  private static List<Rational> penalties(
      BasicSolution plan, IntCostTable costs, int[] destinations) {
    return IntStream.of(destinations)
        .map(destination -> Arcs.shortfall(plan.arcs().sources() + destination))
        .mapToObj(arc -> Rational.of(costs.scale(plan.costs().of(arc))))
        .toList();
  }

  private static Capacities capacities(
      BasicSolution plan, LineClusters rows, LineClusters columns) {
    Capacities fine = plan.arcs().problem().capacities();
    if (fine.isEmpty()) {
      return Capacities.UNLIMITED;
    }
    NumberArray.Scaled limits = (NumberArray.Scaled) fine.limits();
    long[] sums = new long[rows.count() * columns.count()];
    BitSet limited = new BitSet();
    limited.set(0, sums.length);
    int[] columnOf = columns.membership();
    int lane = 0;
    for (int row : rows.membership()) {
      plan.stop().countRow(columnOf.length);
      for (int column : columnOf) {
        if (fine.isLimited(lane)) {
          sums[row * columns.count() + column] += limits.units(lane);
        } else {
          limited.clear(row * columns.count() + column);
        }
        lane++;
      }
    }
    return Capacities.of(limited, Longs.of(sums, limits.unit()));
  }
}
