package cartage.engine.sort;

import java.util.Arrays;

/** Sorts the long lists of the kernel in linear time. */
public final class RadixSort {
  private static final int BITS = 11;
  private static final int DIGITS = 1 << BITS;

  /** Below this many, clearing the counts would be most of the work. */
  private static final int MIN_COUNT = 512;

  private RadixSort() {}

  /**
   * The first so many entries by their signed high words. The low words of those that tie must be
   * rising, and stay so. The array given is used as scratch space.
   */
  public static long[] byHighWord(long[] entries, int count) {
    if (count < MIN_COUNT) {
      Arrays.sort(entries, 0, count);
      return Arrays.copyOf(entries, count);
    }
    long[] sorted = new long[count];
    distribute(entries, sorted, count, Integer.SIZE);
    distribute(sorted, entries, count, Integer.SIZE + BITS);
    distribute(entries, sorted, count, Integer.SIZE + 2 * BITS);
    return sorted;
  }

  private static void distribute(long[] from, long[] into, int count, int shift) {
    int[] starts = new int[DIGITS + 1];
    for (int k = 0; k < count; k++) {
      starts[digit(from[k], shift) + 1]++;
    }
    for (int digit = 0; digit < DIGITS; digit++) {
      starts[digit + 1] += starts[digit];
    }
    for (int k = 0; k < count; k++) {
      into[starts[digit(from[k], shift)]++] = from[k];
    }
  }

  private static int digit(long entry, int shift) {
    return (int) ((entry ^ Long.MIN_VALUE) >>> shift) & (DIGITS - 1);
  }
}
