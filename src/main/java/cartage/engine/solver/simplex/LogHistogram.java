package cartage.engine.solver.simplex;

import java.util.Arrays;

/** Weights by the size of a whole number, in 16 bins an octave, for quantiles at any scale. */
final class LogHistogram {
  /** A float's exponent and the first four bits of its fraction are a logarithm. */
  private static final int DROPPED_BITS = 19;

  private static final int OF_ONE = Float.floatToRawIntBits(1) >> DROPPED_BITS;

  private final double[] weights = new double[bin(Long.MAX_VALUE) + 1];

  void clear() {
    Arrays.fill(weights, 0);
  }

  /** The value must not be negative. */
  void add(long value, double weight) {
    weights[bin(value)] += weight;
  }

  /** About the value up to which the weights come to a total, or the largest if they never do. */
  double quantile(double total) {
    double below = 0;
    double largest = 0;
    for (int bin = 0; bin < weights.length; bin++) {
      if (weights[bin] > 0) {
        if (below + weights[bin] >= total) {
          return lowest(bin) + (lowest(bin + 1) - lowest(bin)) * (total - below) / weights[bin];
        }
        below += weights[bin];
        largest = lowest(bin + 1);
      }
    }
    return largest;
  }

  private static int bin(long value) {
    return (Float.floatToRawIntBits((float) value + 1) >> DROPPED_BITS) - OF_ONE;
  }

  private static double lowest(int bin) {
    return Float.intBitsToFloat((bin + OF_ONE) << DROPPED_BITS) - 1;
  }
}
