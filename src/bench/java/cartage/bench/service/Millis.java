package cartage.bench.service;

import cartage.bench.Figures;
import java.util.ArrayList;
import java.util.List;

/** The times that an action took when it was repeated. */
record Millis(List<Double> each) {
  /** Something to time. */
  interface Action {
    void run() throws Exception;
  }

  static Millis of(int times, Action action) throws Exception {
    List<Double> each = new ArrayList<>();
    for (int time = 0; time < times; time++) {
      long start = System.nanoTime();
      action.run();
      each.add((System.nanoTime() - start) / 1e6);
    }
    return new Millis(each);
  }

  /** Times the action after running it untimed twice as often. */
  static Millis warm(int times, Action action) throws Exception {
    of(2 * times, action);
    return of(times, action);
  }

  double median() {
    return Figures.median(each);
  }

  double percentile(int percent) {
    return Figures.percentile(each, percent);
  }
}
