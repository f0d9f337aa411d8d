package cartage.engine.solver.geometric;

import cartage.engine.formulation.network.RateGraph;
import cartage.engine.spatial.PointSet;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * A k-d tree of the nodes at one end of a rate, with what bounds their worths: for each cell the
 * highest, and a plane that lies above them all. Where goods flow, worths rise as fast as the cost
 * of carrying them does, so the highest alone would rule out little along the way.
 *
 * <p>Cells are numbered in preorder, so that a cell's first child is the next.
 */
final class ClusterTree {
  static final int LEAF = 0;

  private static final int LEAF_SIZE = 12;

  /** Keeps the fit of a plane to points on a line well defined. */
  private static final double RIDGE = 1e-6;

  // A cell's figures: its centre c, its radius, a gradient g, and the lift that makes
  // worth(x) ≤ highest + lift + g · (x − c). On the sphere c lies on it, and g along it.
  private static final int RADIUS = 3;
  private static final int GRADIENT = 4;
  private static final int LIFT = 7;
  private static final int FIGURES = 8;

  private final PointSet points;
  private final boolean plane;
  private final long[] worths;
  private int[] starts = new int[1];
  private int[] ends = new int[1];
  private int[] seconds = new int[1];
  private int count;
  private final double[] figures;
  private final long[] highest;

  /** There must be at least one node. */
  ClusterTree(int[] nodes, RateGraph graph) {
    points = new PointSet(nodes, node -> graph.distances().point(graph.place(node)));
    plane = graph.distances().isPlane();
    worths = new long[nodes.length];
    build(0, nodes.length);
    figures = new double[FIGURES * count];
    highest = new long[count];
    for (int cell = 0; cell < count; cell++) {
      enclose(cell);
    }
  }

  private int build(int from, int to) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      seconds = Arrays.copyOf(seconds, 2 * count);
    }
    int cell = count++;
    starts[cell] = from;
    ends[cell] = to;
    if (to - from > LEAF_SIZE) {
      int middle = points.split(from, to);
      build(from, middle);
      int second = build(middle, to);
      seconds[cell] = second;
    }
    return cell;
  }

  private void enclose(int cell) {
    double[] centre = points.middle(starts[cell], ends[cell]);
    double length = Math.sqrt(dot(centre, centre));
    for (int axis = 0; axis < PointSet.AXES; axis++) {
      figures[FIGURES * cell + axis] =
          plane
              ? centre[axis]
              : length > RIDGE ? centre[axis] / length : points.coordinate(starts[cell], axis);
    }
    double furthest = 0;
    for (int k = starts[cell]; k < ends[cell]; k++) {
      double x = offset(cell, k, 0);
      double y = offset(cell, k, 1);
      double z = offset(cell, k, 2);
      furthest = Math.max(furthest, x * x + y * y + z * z);
    }
    figures[FIGURES * cell + RADIUS] = Math.sqrt(furthest);
  }

  private double offset(int cell, int position, int axis) {
    return points.coordinate(position, axis) - centre(cell, axis);
  }

  private double along(double[] direction, int cell, int position) {
    return direction[0] * offset(cell, position, 0)
        + direction[1] * offset(cell, position, 1)
        + direction[2] * offset(cell, position, 2);
  }

  private static double dot(double[] one, double[] other) {
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
  }

  /**
   * Takes each node's worth.
   *
   * @param steepest no plane is to rise faster
   */
  void update(IntToLongFunction worthOfNode, double steepest) {
    Arrays.setAll(worths, position -> worthOfNode.applyAsLong(points.member(position)));
    for (int cell = 0; cell < count; cell++) {
      long top = Long.MIN_VALUE;
      for (int k = starts[cell]; k < ends[cell]; k++) {
        top = Math.max(top, worths[k]);
      }
      highest[cell] = top;
      double[] gradient = leastSquares(cell, steepest);
      double lift = Double.NEGATIVE_INFINITY;
      for (int k = starts[cell]; k < ends[cell]; k++) {
        double above = (double) (worths[k] - top) - along(gradient, cell, k);
        lift = above > lift ? above : lift;
      }
      System.arraycopy(gradient, 0, figures, FIGURES * cell + GRADIENT, PointSet.AXES);
      figures[FIGURES * cell + LIFT] = lift;
    }
  }

  /** Any gradient gives a true bound. This one fits the worths of the highest priority. */
  private double[] leastSquares(int cell, double steepest) {
    double longitude = plane ? 0 : Math.hypot(centre(cell, 0), centre(cell, 1));
    double[] east =
        longitude > RIDGE
            ? new double[] {-centre(cell, 1) / longitude, centre(cell, 0) / longitude, 0}
            : new double[] {1, 0, 0};
    double[] north =
        longitude > RIDGE
            ? new double[] {-centre(cell, 2) * east[1], centre(cell, 2) * east[0], longitude}
            : new double[] {0, 1, 0};
    double n = 0;
    double x = 0;
    double y = 0;
    double w = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double xw = 0;
    double yw = 0;
    for (int k = starts[cell]; k < ends[cell]; k++) {
      if (highest[cell] - worths[k] < WorkingUnits.PRIORITY / 2) {
        double a = along(east, cell, k);
        double b = along(north, cell, k);
        double worth = (double) (worths[k] - highest[cell]);
        n++;
        x += a;
        y += b;
        w += worth;
        xx += a * a;
        xy += a * b;
        yy += b * b;
        xw += a * worth;
        yw += b * worth;
      }
    }
    double ridge = RIDGE * (xx + yy);
    xx += ridge - x * x / n;
    yy += ridge - y * y / n;
    xy -= x * y / n;
    xw -= x * w / n;
    yw -= y * w / n;
    double eastward = (yy * xw - xy * yw) / (xx * yy - xy * xy);
    double northward = (xx * yw - xy * xw) / (xx * yy - xy * xy);
    double rise = Math.sqrt(eastward * eastward + northward * northward);
    double[] gradient = new double[PointSet.AXES];
    if (rise > 0 && Double.isFinite(rise)) {
      double share = Math.min(1, steepest / rise);
      Arrays.setAll(gradient, axis -> share * (eastward * east[axis] + northward * north[axis]));
    }
    return gradient;
  }

  PointSet points() {
    return points;
  }

  long worth(int position) {
    return worths[position];
  }

  int start(int cell) {
    return starts[cell];
  }

  int end(int cell) {
    return ends[cell];
  }

  /** The second child, or {@link #LEAF}. */
  int second(int cell) {
    return seconds[cell];
  }

  long highest(int cell) {
    return highest[cell];
  }

  double centre(int cell, int axis) {
    return figures[FIGURES * cell + axis];
  }

  double radius(int cell) {
    return figures[FIGURES * cell + RADIUS];
  }

  double gradient(int cell, int axis) {
    return figures[FIGURES * cell + GRADIENT + axis];
  }

  double lift(int cell) {
    return figures[FIGURES * cell + LIFT];
  }
}
