package cartage.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A weighted sum of arrays. It is worked out at once where the result fits 32 or 64 bits, and entry
 * by entry on demand where it does not.
 */
final class WeightedSum implements NumberArray {
  /** Summing in blocks keeps the partial sums in the processor's nearest cache. */
  private static final int BLOCK = 2048;

  /** A sum this much smaller than its terms has lost too many bits to be trusted. */
  private static final double CANCELLATION = 0x1p-4;

  private record WeightedArray(NumberArray array, Rational weight) {}

  private final List<WeightedArray> terms;
  private final int size;

  private WeightedSum(List<WeightedArray> terms, int size) {
    this.terms = terms;
    this.size = size;
  }

  static NumberArray of(List<NumberArray> arrays, List<Rational> weights) {
    Map<NumberArray, Rational> merged = new LinkedHashMap<>();
    for (int k = 0; k < arrays.size(); k++) {
      collect(merged, arrays.get(k), weights.get(k));
    }
    merged.values().removeIf(Rational::isZero);
    List<WeightedArray> terms = new ArrayList<>();
    merged.forEach((array, weight) -> terms.add(new WeightedArray(array, weight)));
    int size = arrays.get(0).size();
    if (terms.isEmpty()) {
      return NumberArray.zeros(size);
    }
    if (terms.size() == 1 && terms.get(0).weight().equals(Rational.ONE)) {
      return terms.get(0).array();
    }
    return new WeightedSum(terms, size).scaledIfItFits();
  }

  /** Nested sums are flattened, or their errors would multiply. */
  private static void collect(
      Map<NumberArray, Rational> merged, NumberArray array, Rational weight) {
    if (array instanceof WeightedSum sum) {
      sum.terms.forEach(term -> collect(merged, term.array(), term.weight().times(weight)));
    } else {
      merged.merge(array, weight, Rational::plus);
    }
  }

  private NumberArray scaledIfItFits() {
    List<Scaled> arrays = new ArrayList<>();
    List<Rational> steps = new ArrayList<>();
    for (WeightedArray term : terms) {
      if (!(term.array() instanceof Scaled scaled)) {
        return this;
      }
      arrays.add(scaled);
      steps.add(scaled.unit().times(term.weight()));
    }
    Rational unit = steps.stream().reduce(Rational::commonUnit).orElseThrow().abs();
    long[] factors = new long[terms.size()];
    BigInteger magnitude = BigInteger.ZERO;
    for (int k = 0; k < factors.length; k++) {
      BigInteger factor = steps.get(k).dividedBy(unit).floor();
      magnitude =
          magnitude.add(factor.abs().multiply(BigInteger.valueOf(arrays.get(k).magnitude())));
      factors[k] = factor.longValue();
    }
    if (magnitude.bitLength() < Integer.SIZE && arrays.stream().allMatch(Ints.class::isInstance)) {
      return new Ints(sumInts(arrays, factors), unit, magnitude.longValue());
    }
    return magnitude.bitLength() < Long.SIZE
        ? new Longs(sumLongs(arrays, factors), unit, magnitude.longValue())
        : this;
  }

  private int[] sumInts(List<Scaled> arrays, long[] factors) {
    int[] sum = new int[size];
    for (int from = 0; from < size; from += BLOCK) {
      for (int k = 0; k < factors.length; k++) {
        addMultiple(
            sum,
            ((Ints) arrays.get(k)).units(),
            (int) factors[k],
            from,
            Math.min(size, from + BLOCK));
      }
    }
    return sum;
  }

  private static void addMultiple(int[] sum, int[] units, int factor, int from, int to) {
    for (int index = from; index < to; index++) {
      sum[index] += factor * units[index];
    }
  }

  private long[] sumLongs(List<Scaled> arrays, long[] factors) {
    long[] sum = new long[size];
    for (int k = 0; k < factors.length; k++) {
      Scaled array = arrays.get(k);
      for (int index = 0; index < size; index++) {
        sum[index] += factors[k] * array.units(index);
      }
    }
    return sum;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Rational get(int index) {
    Rational sum = Rational.ZERO;
    for (WeightedArray term : terms) {
      sum = sum.plus(term.array().get(index).times(term.weight()));
    }
    return sum;
  }

  @Override
  public void approximate(int from, int count, double[] into) {
    double[] entries = new double[count];
    double[] sizes = new double[count];
    Arrays.fill(into, 0, count, 0);
    for (WeightedArray term : terms) {
      term.array().approximate(from, count, entries);
      double weight = term.weight().doubleValue();
      for (int k = 0; k < count; k++) {
        into[k] += weight * entries[k];
        sizes[k] += Math.abs(weight * entries[k]);
      }
    }
    for (int k = 0; k < count; k++) {
      if (Math.abs(into[k]) < sizes[k] * CANCELLATION) {
        into[k] = get(from + k).doubleValue();
      }
    }
  }

  @Override
  public long bytes() {
    return 0;
  }
}
