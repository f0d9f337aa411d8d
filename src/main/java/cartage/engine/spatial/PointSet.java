package cartage.engine.spatial;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;

/** Points that can be put in the order of a k-d tree, each with a number of the caller's. */
public final class PointSet {
  public static final int AXES = 3;

  private final int[] members;

  /** The coordinates of each in turn, so that neighbours lie together in memory. */
  private final double[] points;

  public PointSet(int[] members, IntFunction<double[]> pointOf) {
    this.members = members.clone();
    this.points =
        Arrays.stream(members).mapToObj(pointOf).flatMapToDouble(Arrays::stream).toArray();
  }

  public int size() {
    return members.length;
  }

  public int member(int position) {
    return members[position];
  }

  public double coordinate(int position, int axis) {
    return points[AXES * position + axis];
  }

  public double squaredDistance(int position, double[] other) {
    double x = coordinate(position, 0) - other[0];
    double y = coordinate(position, 1) - other[1];
    double z = coordinate(position, 2) - other[2];
    return x * x + y * y + z * z;
  }

  /** The middle of the box round a range of the points. */
  public double[] middle(int from, int to) {
    double[] box = box(from, to);
    return new double[] {(box[0] + box[3]) / 2, (box[1] + box[4]) / 2, (box[2] + box[5]) / 2};
  }

  /** The box round a range of the points: its lowest coordinates, and then the highest. */
  public double[] box(int from, int to) {
    double[] box = new double[2 * AXES];
    for (int axis = 0; axis < AXES; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int k = from; k < to; k++) {
        double value = coordinate(k, axis);
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      box[axis] = low;
      box[AXES + axis] = high;
    }
    return box;
  }

  /**
   * Parts a range of two or more at the middle of its box's longest side, which keeps towns whole.
   * Points that all coincide are halved.
   *
   * @return where the second part begins
   */
  public int split(int from, int to) {
    double[] box = box(from, to);
    int axis = longestSide(box);
    if (box[axis] == box[AXES + axis]) {
      return (from + to) >>> 1;
    }
    double middle = Math.max(Math.nextUp(box[axis]), (box[axis] + box[AXES + axis]) / 2);
    int second = from;
    for (int k = from; k < to; k++) {
      if (coordinate(k, axis) < middle) {
        swap(k, second++);
      }
    }
    return second;
  }

  /**
   * Parts a range at the median of its box's longest side, which keeps a tree balanced.
   *
   * @return where the second part begins
   */
  public int halve(int from, int to, double[] box) {
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, longestSide(box));
    return middle;
  }

  private static int longestSide(double[] box) {
    int axis = 0;
    for (int other = 1; other < AXES; other++) {
      axis = box[AXES + other] - box[other] > box[AXES + axis] - box[axis] ? other : axis;
    }
    return axis;
  }

  /** Hoare's selection, which leaves no higher point before the position and no lower one after. */
  private void select(int first, int last, int position, int axis) {
    int left = first;
    int right = last;
    while (left < right) {
      double pivot = coordinate(ThreadLocalRandom.current().nextInt(left, right + 1), axis);
      int i = left;
      int j = right;
      while (i <= j) {
        while (coordinate(i, axis) < pivot) {
          i++;
        }
        while (coordinate(j, axis) > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      left = position > j ? i : left;
      right = position < i ? j : right;
    }
  }

  private void swap(int one, int other) {
    for (int axis = 0; axis < AXES; axis++) {
      double held = coordinate(one, axis);
      points[AXES * one + axis] = coordinate(other, axis);
      points[AXES * other + axis] = held;
    }
    int member = members[one];
    members[one] = members[other];
    members[other] = member;
  }
}
