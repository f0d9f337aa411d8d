package cartage.bench.service;

import cartage.bench.Flags;
import cartage.bench.MarkdownTable;
import cartage.bench.Suite;

/** One small job from its submission to the reply that it has succeeded, on an idle service. */
public final class RoundTrips implements Suite {
  private static final int TIMES = 700;

  @Override
  public String name() {
    return "round-trips";
  }

  @Override
  public String summary() {
    return "a single job's round trip beside the floor of its commits and one Kafka hop";
  }

  @Override
  public void run(Flags flags) throws Exception {
    try (Deployment service = new Deployment("all")) {
      String request = Workloads.small();
      Millis job = Millis.warm(TIMES, () -> service.client().solve(request));
      Millis floor = Floor.measure(service, TIMES);
      MarkdownTable table = new MarkdownTable("Path", "Median, ms", "99th percentile, ms");
      table.row("Three commits and a Kafka hop", floor.median(), floor.percentile(99));
      table.row("`POST /v1/jobs?wait=60`", job.median(), job.percentile(99));
      System.out.printf(
          "%nThe median is %s the floor.%n", MarkdownTable.times(job.median() / floor.median()));
    }
  }
}
