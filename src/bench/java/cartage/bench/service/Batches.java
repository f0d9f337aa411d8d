package cartage.bench.service;

import cartage.bench.Flags;
import cartage.bench.MarkdownTable;
import cartage.bench.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Many small problems through the whole service, beside a loop over SciPy. */
public final class Batches implements Suite {
  static final int JOBS = 10_000;

  private static final Duration AFTER_START = Duration.ofSeconds(20);

  @Override
  public String name() {
    return "batches";
  }

  @Override
  public String summary() {
    return "10,000 trapezoidal 10×10 problems through the service, beside SciPy";
  }

  @Override
  public void run(Flags flags) throws IOException, InterruptedException, SQLException {
    Path batch = Workloads.smallBatch(Files.createTempFile("cartage-bench-", ".ndjson"), JOBS);
    try {
      // Before the start, so that the two never share the processor.
      SciPy loop = SciPy.solve(batch);
      try (Deployment service = new Deployment("all")) {
        // This process loads its HTTP client and its driver now, and not in the first batch's time.
        service.client().read("/q/health/ready");
        service.databaseBytes();
        Thread.sleep(AFTER_START.toMillis());
        compare(service, batch, loop);
      }
    } finally {
      Files.delete(batch);
    }
  }

  private static void compare(Deployment service, Path batch, SciPy loop)
      throws IOException, SQLException {
    double before = service.databaseBytes();
    MarkdownTable table =
        new MarkdownTable(
            "Run", "Submit, s", "Solve, s", "Read, s", "Jobs a second", "Against SciPy");
    table.row("SciPy `linprog` loop", "", loop.seconds(), "", loop.jobsASecond(), "");
    List<String> names =
        List.of(
            "first batch, " + AFTER_START.toSeconds() + " s after it is ready",
            "second batch",
            "third batch");
    for (String name : names) {
      row(table, "Cartage, " + name, BatchRun.of(service, batch), loop);
    }
    System.out.printf(
        Locale.ROOT,
        "%nThe database grew by %.1f kB for each job.%n",
        (service.databaseBytes() - before) / 1e3 / names.size() / JOBS);
  }

  private static void row(MarkdownTable table, String name, BatchRun run, SciPy loop) {
    loop.requireSameOptima(run);
    table.row(
        name,
        run.submitting(),
        run.solving(),
        run.reading(),
        run.jobsASecond(),
        MarkdownTable.times(run.jobsASecond() / loop.jobsASecond()));
  }
}
