package cartage.bench.service;

import cartage.bench.Flags;
import cartage.bench.MarkdownTable;
import cartage.bench.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;

/**
 * Whether a batch ten times the size takes ten times as long, and what each job costs the database.
 */
public final class Growth implements Suite {
  private static final int LARGE_JOBS = 10 * Batches.JOBS;
  private static final String WAL = "select pg_current_wal_lsn() - '0/0'";

  @Override
  public String name() {
    return "growth";
  }

  @Override
  public String summary() {
    return "100,000 jobs beside 10,000 in the same heap, and what a job costs";
  }

  @Override
  public void run(Flags flags) throws IOException, SQLException {
    try (Deployment service = new Deployment("all")) {
      Path small = Workloads.smallBatch(service.file("small.ndjson"), Batches.JOBS);
      Path large = Workloads.smallBatch(service.file("large.ndjson"), LARGE_JOBS);
      BatchRun.repeat(service, small, 5);
      BatchRun base = BatchRun.median(service, small);
      ResourceUsage before = ResourceUsage.of(service);
      BatchRun grown = BatchRun.of(service, large);
      ResourceUsage after = ResourceUsage.of(service);

      MarkdownTable table =
          new MarkdownTable("Jobs", "Submit, s", "Solve, s", "Read, s", "In all, s", "Ratio");
      for (BatchRun run : List.of(base, grown)) {
        table.row(
            run.optima().size(),
            run.submitting(),
            run.solving(),
            run.reading(),
            run.seconds(),
            MarkdownTable.times(run.seconds() / base.seconds()));
      }
      System.out.println();
      MarkdownTable cost = new MarkdownTable("For each job of the 100,000", "Amount");
      cost.row(
          "Processor time of Cartage and Kafka, µs",
          1e6 * (after.service - before.service) / LARGE_JOBS);
      cost.row(
          "Processor time of PostgreSQL, µs",
          1e6 * (after.database - before.database) / LARGE_JOBS);
      cost.row("Write-ahead log, kB", (after.wal - before.wal) / 1e3 / LARGE_JOBS);
      cost.row("Disk, kB", (after.disk - before.disk) / 1e3 / LARGE_JOBS);
    }
  }

  private record ResourceUsage(double service, double database, double wal, double disk) {
    static ResourceUsage of(Deployment deployment) throws IOException, SQLException {
      return new ResourceUsage(
          deployment.serviceCpu(),
          deployment.databaseCpu(),
          deployment.query(WAL),
          deployment.databaseBytes());
    }
  }
}
