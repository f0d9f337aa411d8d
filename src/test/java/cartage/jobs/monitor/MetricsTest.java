package cartage.jobs.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cartage.api.Client;
import cartage.api.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MetricsTest {
  private final Client client = Client.ofTestService();

  @Test
  void outcomesAndSolveTimesAreCounted() {
    String infeasible =
        "{\"supply\": [1], \"demand\": [2], \"cost\": [[1]], \"options\": {\"shortage\": \"fail\", \"method\": \"russell\"}}";
    double ended = ended();
    double solved = solved();

    client.post("/v1/batches?wait=60", (infeasible + "\n").repeat(3)).expect(202);

    await().atMost(Duration.ofMinutes(1)).until(() -> ended() == ended + 3);
    assertThat(solved()).isEqualTo(solved + 3);
  }

  @Test
  void routesAreCountedByTheirPatternsAndNoSeriesNamesAJob() {
    String job = client.solve(Samples.small(0));
    client.read(job);
    client.get(job + "/nothing").expect(404);
    client.post(job, "").expect(405);
    assertThat(client.get("/q/metrics").text())
        .contains("uri=\"/v1/jobs/{id}\"", "jvm_memory_used_bytes")
        .doesNotContain(Client.idOf(job).toString());
  }

  private double ended() {
    return Metrics.read(
        client, "cartage_jobs_finished_total", "status=\"succeeded\"", "outcome=\"infeasible\"");
  }

  private double solved() {
    return Metrics.read(
        client, "cartage_solve_seconds_bucket", "method=\"russell\"", "le=\"600.0\"");
  }
}
