package cartage.engine.solver.simplex;

import cartage.engine.flow.Range;
import cartage.engine.flow.TransportationProblem;
import cartage.number.Rational;
import cartage.problem.Lanes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network as a graph. The nodes are the sources, then the destinations, then a root. A place
 * supplies or demands its low, and settles any difference with the root over arcs of its own. A
 * lane's arc has the lane's number, and a place's arcs have negative numbers.
 *
 * <p>Costs are lexicographic: an arc has a priority as well as a cost, and one unit of priority
 * outweighs any sum of costs. This is the big-M method with an M that is never too small.
 */
final class Arcs {
  /** The arcs between a place and the root. */
  enum ArcKind {
    /** What the place falls below its low by. */
    SHORTFALL,
    /** What it moves above its low, up to its high. */
    EXTRA,
    /** What it moves above its high. Only a start uses it, and the optimum never does. */
    OVERFLOW
  }

  private static final ArcKind[] KINDS = ArcKind.values();

  private final TransportationProblem problem;
  private final int sources;
  private final int root;

  Arcs(TransportationProblem problem) {
    this.problem = problem;
    this.sources = problem.lanes().sources();
    this.root = sources + problem.lanes().destinations();
  }

  static int of(int place, ArcKind kind) {
    return ~(place * KINDS.length + kind.ordinal());
  }

  static int shortfall(int place) {
    return of(place, ArcKind.SHORTFALL);
  }

  static boolean isLane(int arc) {
    return arc >= 0;
  }

  static int place(int arc) {
    return ~arc / KINDS.length;
  }

  static ArcKind kind(int arc) {
    return KINDS[~arc % KINDS.length];
  }

  static boolean is(int arc, ArcKind kind) {
    return !isLane(arc) && kind(arc) == kind;
  }

  TransportationProblem problem() {
    return problem;
  }

  int sources() {
    return sources;
  }

  /** The root's number, which is also the number of places. */
  int root() {
    return root;
  }

  /**
   * The most lanes that one source has. With parallel lanes it can exceed the number of
   * destinations.
   */
  int maxLanesPerSource() {
    Lanes lanes = problem.lanes();
    int max = 0;
    for (int source = 0; source < sources; source++) {
      max = Math.max(max, lanes.end(source) - lanes.start(source));
    }
    return max;
  }

  boolean isSource(int node) {
    return node < sources;
  }

  Range range(int place) {
    return isSource(place) ? problem.sends().get(place) : problem.receives().get(place - sources);
  }

  /** Whether the arc's flow runs out of this end of it. */
  boolean leaves(int arc, int node) {
    if (isLane(arc)) {
      return isSource(node);
    }
    boolean towardsRoot = isSource(place(arc)) == (kind(arc) == ArcKind.SHORTFALL);
    return towardsRoot != (node == root);
  }

  /** Null if there is no limit. */
  @Nullable Rational capacity(int arc) {
    if (isLane(arc)) {
      return problem.capacities().limit(arc);
    }
    Range range = range(place(arc));
    return kind(arc) == ArcKind.EXTRA && range.high() != null
        ? range.high().minus(range.low())
        : null;
  }

  int priority(int arc) {
    if (is(arc, ArcKind.SHORTFALL)) {
      return range(place(arc)).low().isZero() || hasPenalty(place(arc)) ? 0 : 1;
    }
    return is(arc, ArcKind.OVERFLOW) ? 2 : 0;
  }

  Rational cost(int arc) {
    if (isLane(arc)) {
      return problem.cost().get(arc);
    }
    int place = place(arc);
    return kind(arc) == ArcKind.SHORTFALL && hasPenalty(place)
        ? penalties().get(place - sources)
        : Rational.ZERO;
  }

  /** Empty if shortages have no price. */
  List<Rational> penalties() {
    return problem.shortagePenalty() == null ? List.of() : problem.shortagePenalty();
  }

  private boolean hasPenalty(int place) {
    return problem.shortagePenalty() != null && !isSource(place) && !range(place).low().isZero();
  }
}
