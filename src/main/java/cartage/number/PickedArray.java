package cartage.number;

import java.util.Arrays;

/** A view of a wide array's entries in another order. A negative index stands for 0. */
final class PickedArray implements NumberArray {
  private final NumberArray base;
  private final int[] indexes;

  PickedArray(NumberArray base, int[] indexes) {
    this.base = base;
    this.indexes = indexes;
  }

  @Override
  public int size() {
    return indexes.length;
  }

  @Override
  public Rational get(int index) {
    return indexes[index] < 0 ? Rational.ZERO : base.get(indexes[index]);
  }

  @Override
  public void approximate(int from, int count, double[] into) {
    Arrays.fill(into, 0, count, 0);
    double[] run = new double[count];
    int start = 0;
    while (start < count) {
      int first = indexes[from + start];
      int length = 1;
      if (first >= 0) {
        while (start + length < count && indexes[from + start + length] == first + length) {
          length++;
        }
        base.approximate(first, length, run);
        System.arraycopy(run, 0, into, start, length);
      }
      start += length;
    }
  }

  @Override
  public long bytes() {
    return base.bytes() + (long) Integer.BYTES * indexes.length;
  }
}
