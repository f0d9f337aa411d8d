package cartage.engine.solver.geometric;

import cartage.engine.formulation.network.RateGraph;
import cartage.engine.spatial.PointSet;

/**
 * Finds the lanes between one node and those of a {@link ClusterTree} that have the least cost −
 * worth, by branch and bound.
 *
 * <p>A distance is f(s), where s is the straight line: s itself on the plane, and 2 asin(s / 2) on
 * the sphere. f is convex, so it lies above a tangent A + Bs. If the centre c of a cell is D away
 * in the direction u, then s ≥ D + u · δ for a member at c + δ. So with the cell's plane,
 *
 * <pre>cost − worth ≥ base + slope (A + BD) − highest − lift + (slope B u − g) · δ,</pre>
 *
 * less what rounding the distance can take off. The last term is bounded by the cell's radius.
 */
final class LaneSearch {
  /** Far above the error of doubles, as a share of a straight line or of the sphere's radius. */
  private static final double ERROR = 1e-12;

  private static final int GOLDEN_RATIO = 0x9E3779B9;
  private static final int KNOTS_PER_RADIUS = 2048;

  /** A and B of the tangent to 2 asin(s / 2) at each knot, side by side. */
  private static final double[] TANGENTS = tangents();

  /** Whether a lane may be among those found. */
  @FunctionalInterface
  interface LaneFilter {
    /** The member is the node at the tree's end. */
    boolean accepts(int node, int member, long distance);
  }

  private final RateGraph graph;
  private final ClusterTree tree;
  private final PointSet points;
  private final WorkingUnits.CostLine line;
  private final LaneFilter filter;
  private final boolean plane;
  private final double scale;

  /** The best so far, in rising order of cost − worth. */
  private final long[] scores;

  private final long[] costs;
  private final int[] members;
  private int found;

  /** What a further lane must be below. */
  private long threshold;

  private int node;
  private double x;
  private double y;
  private double z;

  /** A search keeps at most so many lanes. */
  LaneSearch(
      RateGraph graph, ClusterTree tree, WorkingUnits.CostLine line, int most, LaneFilter filter) {
    this.graph = graph;
    this.tree = tree;
    this.points = tree.points();
    this.line = line;
    this.filter = filter;
    plane = graph.distances().isPlane();
    scale = graph.distances().scale();
    scores = new long[most];
    costs = new long[most];
    members = new int[most];
  }

  private static double[] tangents() {
    double[] tangents = new double[4 * KNOTS_PER_RADIUS];
    for (int knot = 0; knot < 2 * KNOTS_PER_RADIUS; knot++) {
      double chord = (double) knot / KNOTS_PER_RADIUS;
      double rise = 1 / Math.sqrt(1 - chord * chord / 4);
      tangents[2 * knot] = 2 * StrictMath.asin(chord / 2) - rise * chord;
      tangents[2 * knot + 1] = rise;
    }
    return tangents;
  }

  /** Where the tangent for a straight line is. That at 0 is the plane's f. */
  private int knot(double straight) {
    return plane ? 0 : 2 * Math.min((int) (straight * KNOTS_PER_RADIUS), 2 * KNOTS_PER_RADIUS - 1);
  }

  /** Returns how many lanes it found whose cost − worth is below a limit. */
  int run(int from, long limit) {
    node = from;
    x = graph.distances().coordinate(graph.place(from), 0);
    y = graph.distances().coordinate(graph.place(from), 1);
    z = graph.distances().coordinate(graph.place(from), 2);
    found = 0;
    threshold = limit;
    if (bound(0) < threshold) {
      visit(0);
    }
    return found;
  }

  int member(int rank) {
    return members[rank];
  }

  long cost(int rank) {
    return costs[rank];
  }

  private void visit(int cell) {
    int second = tree.second(cell);
    if (second == ClusterTree.LEAF) {
      visitLeaf(cell);
      return;
    }
    long ofFirst = bound(cell + 1);
    long ofSecond = bound(second);
    // Nodes break ties differently, or places that coincide would all choose the same partners.
    boolean swapped =
        ofSecond < ofFirst
            || (ofSecond == ofFirst && (node + 1) * GOLDEN_RATIO * (2 * cell + 1) < 0);
    if (Math.min(ofFirst, ofSecond) < threshold) {
      visit(swapped ? second : cell + 1);
    }
    if (Math.max(ofFirst, ofSecond) < threshold) {
      visit(swapped ? cell + 1 : second);
    }
  }

  /** At most the cost − worth of each of a cell's lanes. */
  private long bound(int cell) {
    double dx = tree.centre(cell, 0) - x;
    double dy = tree.centre(cell, 1) - y;
    double dz = tree.centre(cell, 2) - z;
    double straight = Math.sqrt(dx * dx + dy * dy + dz * dz);
    double radius = tree.radius(cell);
    long simple = leastCost(straight, radius);
    if (simple == Long.MAX_VALUE) {
      return simple;
    }
    if (simple - tree.highest(cell) >= threshold || line.slope() <= 0 || straight <= radius) {
      return simple - tree.highest(cell);
    }
    int knot = knot(straight);
    double rise = line.slope() * scale * TANGENTS[knot + 1] / straight;
    double wx = rise * dx - tree.gradient(cell, 0);
    double wy = rise * dy - tree.gradient(cell, 1);
    double wz = rise * dz - tree.gradient(cell, 2);
    // On the sphere δ · c = −|δ|² / 2, so the part of w along c counts for little.
    double outward =
        plane
            ? 0
            : wx * tree.centre(cell, 0) + wy * tree.centre(cell, 1) + wz * tree.centre(cell, 2);
    wx -= outward * tree.centre(cell, 0);
    wy -= outward * tree.centre(cell, 1);
    wz -= outward * tree.centre(cell, 2);
    double spread =
        radius
            * (Math.sqrt(wx * wx + wy * wy + wz * wz) + (outward > 0 ? outward * radius / 2 : 0));
    double distance = scale * (TANGENTS[knot] + TANGENTS[knot + 1] * straight - error(straight));
    double linear = line.base() + line.slope() * (distance - 0.5) - tree.lift(cell) - spread;
    // Costs and worths are whole, and a cost is rounded by at most a half.
    return Math.max(simple, (long) Math.ceil(linear - 0.75)) - tree.highest(cell);
  }

  private double error(double straight) {
    return plane ? ERROR * straight : ERROR;
  }

  /** Of the lanes to a ball whose centre is so far away, or the highest long if it has none. */
  private long leastCost(double straight, double radius) {
    double nearest = straight > radius ? straight - radius : 0;
    int knot = knot(nearest);
    double least = TANGENTS[knot] + TANGENTS[knot + 1] * nearest - error(straight);
    long shortest = least > 0 ? (long) Math.rint(scale * least) : 0;
    if (shortest > line.longest()) {
      return Long.MAX_VALUE;
    }
    if (line.slope() >= 0) {
      return line.at(shortest);
    }
    double furthest = straight + radius + error(straight + radius);
    double most = plane ? furthest : 2 * Math.asin(Math.min(1, furthest / 2));
    return line.at(Math.min(line.longest(), (long) Math.rint(scale * most)));
  }

  private void visitLeaf(int cell) {
    for (int k = tree.start(cell); k < tree.end(cell); k++) {
      double dx = points.coordinate(k, 0) - x;
      double dy = points.coordinate(k, 1) - y;
      double dz = points.coordinate(k, 2) - z;
      long least = leastCost(Math.sqrt(dx * dx + dy * dy + dz * dz), 0);
      if (least != Long.MAX_VALUE && least - tree.worth(k) < threshold) {
        consider(points.member(k), tree.worth(k));
      }
    }
  }

  private void consider(int member, long worth) {
    long distance = graph.distance(node, member);
    long cost = line.at(distance);
    if (distance > line.longest()
        || cost - worth >= threshold
        || !filter.accepts(node, member, distance)) {
      return;
    }
    found = Math.min(found + 1, scores.length);
    int rank = found - 1;
    for (; rank > 0 && cost - worth < scores[rank - 1]; rank--) {
      scores[rank] = scores[rank - 1];
      costs[rank] = costs[rank - 1];
      members[rank] = members[rank - 1];
    }
    scores[rank] = cost - worth;
    costs[rank] = cost;
    members[rank] = member;
    threshold = found == scores.length ? scores[found - 1] : threshold;
  }
}
