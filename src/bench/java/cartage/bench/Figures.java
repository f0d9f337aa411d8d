package cartage.bench;

import java.util.List;

/** Sums up repeated measurements. */
public final class Figures {
  private Figures() {}

  public static double median(List<Double> values) {
    return percentile(values, 50);
  }

  /** The least of the values that at least this percentage of them do not exceed. */
  public static double percentile(List<Double> values, int percent) {
    return values.stream().sorted().toList().get((values.size() * percent - 1) / 100);
  }

  public static double geometricMean(List<Double> values) {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
  }
}
