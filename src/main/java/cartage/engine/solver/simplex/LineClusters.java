package cartage.engine.solver.simplex;

import cartage.engine.flow.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Groups the rows of a table that rank the columns alike, or the columns that rank the rows alike.
 *
 * <p>A table has no coordinates, so a line's costs at a few random positions, the landmarks, stand
 * in for them. Their mean is taken off, since a cost added to a whole line changes no plan. A k-d
 * tree then parts the lines, and the one nearest to the middle of each cluster represents it.
 */
final class LineClusters {
  private static final int LANDMARKS = 8;

  /** How many lines of a cell choose where to part it. */
  private static final int SAMPLE = 16;

  private static final int TRIALS = 128;

  private final TableLines lines;
  private final StopCheck stop;
  private final SplittableRandom random = new SplittableRandom(0);
  private final float[] coordinates;
  private final float[] mean = new float[LANDMARKS];

  /** The lines, cluster by cluster, each cluster's representative first. */
  private final int[] members;

  private final int[] starts;
  private int count;

  /** A cluster has at most so many lines, and about two thirds as many on average. */
  LineClusters(TableLines lines, int maxSize, StopCheck stop) {
    this.lines = lines;
    this.stop = stop;
    members = new int[lines.count()];
    Arrays.setAll(members, line -> line);
    starts = new int[lines.count() + 1];
    coordinates = new float[LANDMARKS * lines.count()];
    int[] landmarks = new int[LANDMARKS];
    Arrays.setAll(landmarks, axis -> random.nextInt(lines.length()));
    for (int line = 0; line < lines.count(); line++) {
      locate(line, landmarks);
    }
    split(0, members.length, maxSize);
  }

  int count() {
    return count;
  }

  int representative(int cluster) {
    return members[starts[cluster]];
  }

  /** By line, the cluster that it is in. */
  int[] membership() {
    int[] clusters = new int[members.length];
    for (int cluster = 0; cluster < count; cluster++) {
      for (int k = starts[cluster]; k < starts[cluster + 1]; k++) {
        clusters[members[k]] = cluster;
      }
    }
    return clusters;
  }

  /** By cluster, the sum of its lines' ranges. */
  List<Range> ranges() {
    List<Range> ranges = new ArrayList<>(count);
    for (int cluster = 0; cluster < count; cluster++) {
      Range sum = lines.ranges().get(representative(cluster));
      for (int k = starts[cluster] + 1; k < starts[cluster + 1]; k++) {
        stop.countPlace();
        sum = sum.plus(lines.ranges().get(members[k]));
      }
      ranges.add(sum);
    }
    return ranges;
  }

  /**
   * Whether lines that lie together here are mostly much more alike than any two, at other
   * positions than the landmarks. Among random costs they are not.
   */
  boolean areAlike() {
    int alike = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      int k = random.nextInt(members.length - 1);
      int one = random.nextInt(lines.length());
      int other = random.nextInt(lines.length());
      int own = step(members[k], one, other);
      int ofNeighbour = step(members[k + 1], one, other);
      int ofStranger = step(random.nextInt(members.length), one, other);
      alike += 3L * Math.abs(own - ofNeighbour) < Math.abs(own - ofStranger) ? 1 : 0;
    }
    return alike > TRIALS / 2;
  }

  private int step(int line, int from, int to) {
    return lines.cost(line, to) - lines.cost(line, from);
  }

  private void locate(int line, int[] landmarks) {
    stop.countPlace();
    long sum = 0;
    for (int landmark : landmarks) {
      sum += lines.cost(line, landmark);
    }
    for (int axis = 0; axis < LANDMARKS; axis++) {
      coordinates[LANDMARKS * line + axis] =
          (float) (lines.cost(line, landmarks[axis]) - sum / LANDMARKS);
    }
  }

  /** Parts a cell at its mean, along the axis on which it is spread the widest. */
  private void split(int from, int to, int maxSize) {
    stop.countLanes(to - from);
    int step = 1 + (to - from - 1) / SAMPLE;
    findMean(from, to, step);
    if (to - from <= maxSize) {
      swap(from, nearestToMean(from, to));
      starts[++count] = to;
      return;
    }
    int axis = widestAxis(from, to, step);
    int second = from;
    for (int k = from; k < to; k++) {
      // A branch here would be a coin toss.
      int below = Float.floatToRawIntBits(offset(k, axis)) >>> (Integer.SIZE - 1);
      swap(k, second);
      second += below;
    }
    // Lopsided parts, as of lines that coincide, would make the tree deep.
    int least = 1 + (to - from) / SAMPLE;
    second = second - from < least || to - second < least ? (from + to) >>> 1 : second;
    split(from, second, maxSize);
    split(second, to, maxSize);
  }

  private void findMean(int from, int to, int step) {
    float share = 1f / (1 + (to - from - 1) / step);
    for (int axis = 0; axis < LANDMARKS; axis++) {
      float sum = 0;
      for (int k = from; k < to; k += step) {
        sum += coordinates[LANDMARKS * members[k] + axis];
      }
      mean[axis] = sum * share;
    }
  }

  private int widestAxis(int from, int to, int step) {
    int widest = 0;
    float most = 0;
    for (int axis = 0; axis < LANDMARKS; axis++) {
      float spread = 0;
      for (int k = from; k < to; k += step) {
        spread += Math.abs(offset(k, axis));
      }
      if (spread > most) {
        most = spread;
        widest = axis;
      }
    }
    return widest;
  }

  private int nearestToMean(int from, int to) {
    int nearest = from;
    float least = Float.MAX_VALUE;
    for (int k = from; k < to; k++) {
      float distance = 0;
      for (int axis = 0; axis < LANDMARKS; axis++) {
        distance += Math.abs(offset(k, axis));
      }
      if (distance < least) {
        least = distance;
        nearest = k;
      }
    }
    return nearest;
  }

  private float offset(int position, int axis) {
    return coordinates[LANDMARKS * members[position] + axis] - mean[axis];
  }

  private void swap(int one, int other) {
    int line = members[one];
    members[one] = members[other];
    members[other] = line;
  }
}
