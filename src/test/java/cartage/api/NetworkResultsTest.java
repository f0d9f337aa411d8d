package cartage.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cartage.jobs.kafka.Topics;
import cartage.jobs.monitor.Metrics;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A network's result, as the service hands it out. */
@QuarkusTest
class NetworkResultsTest {
  private final Client client = Client.ofTestService();

  @Test
  void everyKindOfResultAndItsStepsFitTheOpenApiDocument() throws IOException {
    List<String> fields = new ArrayList<>();
    for (String request :
        List.of(
            Samples.TWO_MONTHS,
            Samples.HUB,
            Samples.UNBOUNDED,
            Samples.INFEASIBLE,
            Samples.PROFITS,
            Samples.DESIGN,
            Samples.DESIGN.replace("\"maxOpen\":1", "\"minOpen\":3"),
            Files.readString(Path.of("examples/spanish-depots.json")),
            Files.readString(Path.of("examples/cider-weeks.json")))) {
      String job = client.solve(request);
      Contract.kept(client.get(job)).expect(200);
      Contract.kept(client.get(job + "/iterations")).expect(200);
      Contract.kept(client.get(job + "/result"))
          .expect(200)
          .json()
          .fieldNames()
          .forEachRemaining(fields::add);
    }

    assertThat(fields)
        .contains(
            "costs",
            "profit",
            "penaltyCost",
            "stock",
            "placeFlows",
            "prices",
            "unboundedLoop",
            "infeasibility",
            "openPlaces",
            "sense");
  }

  @Test
  void anUnboundedJobSucceedsAndSaysSoInItsEventAndTheMetrics() {
    double before = unboundedJobs();
    JsonNode job = client.read(client.solve(Samples.UNBOUNDED));
    JsonNode event = Topics.ofTestService().eventWith("default", job.path("id").asText());

    assertThat(event.path("type").asText()).isEqualTo("cartage.job.succeeded");
    for (JsonNode told : List.of(job, event.path("data"))) {
      assertThat(told.path("outcome").asText()).isEqualTo("unbounded");
      assertThat(told.path("totalCost").isNull()).isTrue();
    }
    await().atMost(Duration.ofMinutes(1)).until(() -> unboundedJobs() > before);
  }

  @Test
  void eventsTellOfUnmetDemand() {
    JsonNode batch = client.post("/v1/batches?wait=60", Samples.TWO_MONTHS).json();
    String job =
        client.read("/v1/jobs?batch=" + batch.path("id").asText()).at("/items/0/id").asText();

    List<JsonNode> events =
        Topics.ofTestService()
            .readUntil(
                "cartage.events.default",
                read ->
                    read.stream()
                            .filter(record -> batch.path("id").asText().equals(record.key()))
                            .count()
                        >= 2)
            .stream()
            .filter(record -> batch.path("id").asText().equals(record.key()))
            .map(record -> Client.parse(record.value()).path("data"))
            .toList();

    assertThat(events.get(0).toString()).contains(job, "\"shortfall\":2,\"overdraw\":0");
    assertThat(events.get(1).path("outcomes")).isEqualTo(batch.path("outcomes"));
    assertThat(events.get(1).path("withShortage").asInt()).isEqualTo(1);
  }

  @Test
  void aBatchsSpreadsheetsHaveANetworksColumnsOnlyIfItHoldsOne() {
    String mixed =
        batch(String.join("\n", Samples.small(0), Samples.TWO_MONTHS, Samples.UNBOUNDED));

    assertThat(client.read(mixed).at("/counts/succeeded").asInt()).isEqualTo(3);
    Contract.kept(client.get(mixed + "/results")).expect(200);
    assertThat(csv(mixed, "plan"))
        .contains(",period,distance,loads\r", ",'+rail,'@tea,'-June,5,\r");
    assertThat(csv(mixed, "stock")).endsWith(",Two months,Hub,'@tea,May,6\r\n");
    assertThat(csv(mixed, "summary")).contains(",400,257,", ",succeeded,unbounded,");
    assertThat(csv(batch(Samples.batch(2)), "plan")).contains(",stage,fuzzyQuantity\r");
  }

  @Test
  void aWhatIfClosesASiteAndTellsWhichProductsMove() {
    String job = client.solve(Samples.DESIGN);
    String closed =
        client
            .post(job + "/what-if", "{\"changes\":[{\"place\":\"=Leeds\",\"open\":false}]}")
            .expect(202)
            .location();
    JsonNode result = Contract.kept(client.get(closed + "/result?wait=60")).expect(200).json();

    assertThat(result.path("openPlaces")).map(JsonNode::asText).containsExactly("York");
    assertThat(result.at("/change/totalCost").asInt()).isEqualTo(175 - 106);
    assertThat(result.at("/change/shipments").findValuesAsText("product"))
        .hasSize(8)
        .startsWith("tea", "rum");
  }

  private String batch(String lines) {
    return client.post("/v1/batches?wait=60", lines).location();
  }

  private String csv(String batch, String part) {
    return client.get(batch + "/results?format=csv&part=" + part).expect(200).text();
  }

  private double unboundedJobs() {
    return Metrics.read(client, "cartage_jobs_finished_total", "outcome=\"unbounded\"");
  }
}
