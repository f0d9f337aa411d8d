package cartage.engine.size;

import cartage.engine.spatial.Geometry;
import cartage.engine.spatial.PointSet;
import cartage.number.Rational;
import cartage.problem.Distance;
import cartage.problem.Site;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A k-d tree that counts the places within a distance of a point, without measuring to each. A
 * place on the globe is a point in space, where the chord grows with the great circle, so that the
 * poles and the date line are no special cases.
 */
final class PlaceTree {
  private static final int AXES = PointSet.AXES;
  private static final int LEAF_SIZE = 32;

  /** Far above the error of doubles. So near the edge, the definition of distance decides. */
  private static final double MARGIN = 1e-9;

  /**
   * The places within a distance of a point: surely those inside one radius, and none past another.
   */
  record Ball(double[] centre, double squaredInner, double squaredOuter, IntPredicate holdsAtEdge) {
    static Ball of(double[] centre, double radius, IntPredicate holdsAtEdge) {
      double margin = MARGIN * (1 + radius);
      double inner = Math.max(0, radius - margin);
      return new Ball(centre, inner * inner, (radius + margin) * (radius + margin), holdsAtEdge);
    }

    boolean holds(int place, double squaredDistance) {
      return squaredDistance <= squaredInner
          || (squaredDistance <= squaredOuter && holdsAtEdge.test(place));
    }
  }

  /** The points from start up to end, and the box round them. A leaf has no children. */
  private record Node(int start, int end, double[] box, List<Node> children) {}

  private final PointSet points;
  private final Node root;
  private long steps;

  PlaceTree(int[] places, IntFunction<double[]> pointOf) {
    this.points = new PointSet(places, pointOf);
    this.root = build(0, places.length);
  }

  static boolean isLocated(Site place) {
    return place.get(Site.X) != null
        ? place.get(Site.Y) != null
        : place.get(Site.LAT) != null && place.get(Site.LON) != null;
  }

  /** Where a place is, in the unit of distance; null unless it has both its coordinates. */
  static double @Nullable [] point(Site place, Distance measure) {
    double[] point = Geometry.of(place, place.get(Site.X) != null, measure.unit().radius());
    return Double.isNaN(point[0] + point[1]) ? null : point;
  }

  /** The straight line at which a distance starts to round to more than this. */
  static double radius(Rational furthest, Distance measure, boolean onPlane) {
    double units = Math.pow(10, measure.decimals());
    double direct =
        (furthest.times(Math.round(units)).floor().doubleValue() + 0.5)
            / units
            / measure.circuity().doubleValue();
    double sphere = measure.unit().radius();
    return onPlane ? direct : 2 * sphere * Math.sin(Math.min(Math.PI, direct / sphere) / 2);
  }

  int count(Ball ball) {
    return count(root, ball);
  }

  /** The work done since this was last called, in boxes looked at. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  private int count(Node node, Ball ball) {
    double[] centre = ball.centre();
    steps++;
    double nearest = 0;
    double furthest = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double below = node.box()[axis] - centre[axis];
      double above = centre[axis] - node.box()[AXES + axis];
      double gap = below > 0 ? below : above > 0 ? above : 0;
      double span = below < above ? below : above;
      nearest += gap * gap;
      furthest += span * span;
    }
    if (nearest > ball.squaredOuter()) {
      return 0;
    }
    if (furthest <= ball.squaredInner()) {
      return node.end() - node.start();
    }
    if (!node.children().isEmpty()) {
      return count(node.children().get(0), ball) + count(node.children().get(1), ball);
    }
    // A point takes about a quarter of the time that a box does.
    steps += (node.end() - node.start()) / 4;
    int count = 0;
    for (int k = node.start(); k < node.end(); k++) {
      count += ball.holds(points.member(k), points.squaredDistance(k, centre)) ? 1 : 0;
    }
    return count;
  }

  private Node build(int start, int end) {
    double[] box = points.box(start, end);
    if (end - start <= LEAF_SIZE) {
      return new Node(start, end, box, List.of());
    }
    int middle = points.halve(start, end, box);
    return new Node(start, end, box, List.of(build(start, middle), build(middle, end)));
  }
}
