package cartage.number;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An array with exceptions: the entries that flat storage cannot hold. */
final class PatchedArray implements NumberArray {
  private static final long BYTES_PER_PATCH = 160;

  private final NumberArray base;
  private final int[] indexes;
  private final List<Rational> values;
  private final double[] approximations;

  PatchedArray(NumberArray base, Map<Integer, Rational> patches) {
    Map<Integer, Rational> ordered = new TreeMap<>(patches);
    this.base = base;
    this.indexes = ordered.keySet().stream().mapToInt(Integer::intValue).toArray();
    this.values = List.copyOf(ordered.values());
    this.approximations = values.stream().mapToDouble(Rational::doubleValue).toArray();
  }

  @Override
  public int size() {
    return base.size();
  }

  @Override
  public Rational get(int index) {
    int patch = Arrays.binarySearch(indexes, index);
    return patch >= 0 ? values.get(patch) : base.get(index);
  }

  @Override
  public void approximate(int from, int count, double[] into) {
    base.approximate(from, count, into);
    int found = Arrays.binarySearch(indexes, from);
    for (int patch = found >= 0 ? found : -found - 1;
        patch < indexes.length && indexes[patch] < from + count;
        patch++) {
      into[indexes[patch] - from] = approximations[patch];
    }
  }

  @Override
  public long bytes() {
    return base.bytes() + BYTES_PER_PATCH * indexes.length;
  }
}
