package cartage.bench.service;

import cartage.bench.CannotMeasure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * A plain Python loop over SciPy's {@code linprog}: what a batch would otherwise be solved with.
 */
record SciPy(double seconds, List<Double> optima) {
  /**
   * Debian's python3-scipy belongs to the system's Python, which need not be the first on the path.
   */
  private static final List<String> PYTHONS = List.of("python3", "/usr/bin/python3");

  static SciPy solve(Path batch) throws IOException, InterruptedException {
    for (String python : PYTHONS) {
      Process process =
          new ProcessBuilder("env", python, "-", batch.toString())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (InputStream script = SciPy.class.getResourceAsStream("linprog_loop.py");
          OutputStream in = process.getOutputStream()) {
        script.transferTo(in);
      }
      List<Double> numbers = process.inputReader().lines().map(Double::valueOf).toList();
      if (process.waitFor() == 0) {
        return new SciPy(numbers.get(0), numbers.subList(1, numbers.size()));
      }
    }
    throw new CannotMeasure("No Python with SciPy ran. Install python3-scipy.");
  }

  double jobsASecond() {
    return optima.size() / seconds;
  }

  void requireSameOptima(BatchRun run) {
    for (int job = 0; job < optima.size(); job++) {
      if (Math.abs(optima.get(job) - run.optima().get(job)) > 1e-7 * Math.abs(optima.get(job))) {
        throw new CannotMeasure(
            "Job %d costs %s, and %s by SciPy."
                .formatted(job, run.optima().get(job), optima.get(job)));
      }
    }
  }
}
