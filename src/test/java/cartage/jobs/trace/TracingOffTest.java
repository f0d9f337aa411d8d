package cartage.jobs.trace;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.jobs.kafka.Topics;
import cartage.jobs.sql.Database;
import io.opentelemetry.api.OpenTelemetry;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TracingOffTest {
  @Inject Database database;
  @Inject OpenTelemetry telemetry;

  @Test
  void byDefaultACallersTraceIsNeitherExportedNorStoredNorPassedOn() {
    String job =
        Client.ofTestService()
            .post(
                "/v1/jobs",
                "{\"supply\": [5], \"demand\": [5], \"cost\": [[2]]}",
                "traceparent",
                "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01")
            .location();

    var event =
        Topics.ofTestService().firstWith("cartage.events.default", Client.idOf(job).toString());
    assertThat(event.value()).doesNotContain("traceparent");
    assertThat(event.headers().lastHeader("traceparent")).isNull();
    assertThat(database.call(sql -> sql.ids("select id from submission_trace")).size()).isZero();
    // A disabled SDK still makes any span that it is asked for, but has nowhere to send it.
    assertThat(telemetry.toString()).contains("NoopSpanProcessor").doesNotContain("Exporter");
  }
}
