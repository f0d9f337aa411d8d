package cartage.engine.sort;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Sorts positions by a small key in linear time, which on large lists is far cheaper than a map.
 */
public final class Buckets {
  private Buckets() {}

  /**
   * For each key, the positions that have it, rising. A position with a negative key is in none.
   */
  public static int[][] of(int positions, int keys, IntUnaryOperator keyOf) {
    int[] sizes = new int[keys];
    for (int position = 0; position < positions; position++) {
      int key = keyOf.applyAsInt(position);
      if (key >= 0) {
        sizes[key]++;
      }
    }
    int[][] buckets = new int[keys][];
    Arrays.setAll(buckets, key -> new int[sizes[key]]);
    for (int position = positions - 1; position >= 0; position--) {
      int key = keyOf.applyAsInt(position);
      if (key >= 0) {
        buckets[key][--sizes[key]] = position;
      }
    }
    return buckets;
  }
}
