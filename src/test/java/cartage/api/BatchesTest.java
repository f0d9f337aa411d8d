package cartage.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.Charset;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class BatchesTest {
  private static final String BAD =
      Samples.small(1).replace("[5, 5], \"demand\"", "[5, -5], \"demand\"");

  private final Client client = Client.ofTestService();
  private final UUID run = UUID.randomUUID();

  @Test
  void aBatchOfManyGroupsKeepsItsOrderAndItsCounts() {
    int jobs = 1300;
    String path =
        client
            .post("/v1/batches", Samples.batch(jobs), "Content-Type", "application/x-ndjson")
            .location();
    List<JsonNode> lines = client.results(path);
    assertThat(lines).hasSize(jobs);
    for (int k = 0; k < jobs; k++) {
      assertThat(lines.get(k).path("index").asInt()).isEqualTo(k);
      assertThat(lines.get(k).path("name").asText()).isEqualTo("job " + k);
      assertThat(lines.get(k).at("/result/totalCost").asInt()).isEqualTo(Samples.optimum(k));
    }
    JsonNode batch = client.read(path);
    assertThat(batch.path("done").asBoolean()).isTrue();
    assertThat(batch.path("total").asInt()).isEqualTo(jobs);
    assertThat(batch.path("counts"))
        .isEqualTo(
            Client.parse(
                "{\"queued\": 0, \"running\": 0, \"succeeded\": 1300, \"failed\": 0, \"cancelled\": 0}"));
    assertThat(client.read("/v1/batches?order=newest&limit=1").at("/items/0")).isEqualTo(batch);
  }

  @Test
  void anArrayIsABatchAndEachJobKeepsItsOwnRequest() {
    String large = Samples.assignment(700);
    List<JsonNode> lines =
        client.results(
            client.post("/v1/batches", "[" + Samples.small(0) + ",\n " + large + " ]").location());
    assertThat(lines)
        .extracting(line -> line.at("/result/totalCost").asInt())
        .containsExactly(15, 700);
    assertThat(client.get("/v1/jobs/" + lines.get(1).path("jobId").asText() + "/request").text())
        .isEqualTo(large);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aBatchWithAByteOrderMarkAndWindowsLinesIsRead(String charset) {
    byte[] body =
        ("\uFEFF" + Samples.batch(3).replace("\n", "\r\n")).getBytes(Charset.forName(charset));
    assertThat(client.results(client.post("/v1/batches", body).location()))
        .extracting(line -> line.at("/result/totalCost").asInt())
        .containsExactly(15, 25, 35);
  }

  @Test
  void oneBadItemAfterManyStoredGroupsLeavesNothing() {
    String good = (Samples.labelled(Samples.small(0), run) + "\n").repeat(1500);
    String[] key = {"Idempotency-Key", run.toString()};
    JsonNode problem =
        client
            .post("/v1/batches", good + BAD + "\n" + Samples.small(2) + "\n" + BAD, key)
            .problem(422);
    assertThat(problem.path("errors").findValuesAsText("pointer"))
        .containsExactly("/1500/supply/1", "/1502/supply/1");
    assertThat(client.read("/v1/jobs?label=run:" + run).path("items")).isEmpty();
    client.post("/v1/batches", Samples.batch(1), key).expect(202);
  }

  @Test
  void skippedItemsBecomeFailedJobsThatSayWhy() {
    String body = String.join("\n", Samples.small(0), BAD, "{\"supply\": [1,", Samples.small(3));
    List<JsonNode> lines =
        client.results(client.post("/v1/batches?onInvalid=skip", body).location());
    assertThat(lines)
        .extracting(line -> line.path("status").asText())
        .containsExactly("succeeded", "failed", "failed", "succeeded");
    assertThat(lines.get(1).at("/error/code").asText()).isEqualTo("invalid");
    assertThat(lines.get(1).at("/error/errors/0/pointer").asText()).isEqualTo("/1/supply/1");
    assertThat(lines.get(1).has("result")).isFalse();
    String failed = "/v1/jobs/" + lines.get(1).path("jobId").asText();
    assertThat(client.get(failed + "/result").problem(409).path("detail").asText())
        .contains("failed", "-5");
    client.post(failed + "/retry", "").problem(409);
  }

  @Test
  void aBatchOfOnlyBadItemsIsDoneAtOnce() {
    JsonNode batch = client.post("/v1/batches?onInvalid=skip", BAD).expect(202).json();
    assertThat(batch.path("done").asBoolean()).isTrue();
    assertThat(batch.at("/counts/failed").asInt()).isEqualTo(1);
  }

  @Test
  void theSameKeyGivesTheSameBatch() {
    String[] key = {"Idempotency-Key", run.toString()};
    assertThat(client.post("/v1/batches", Samples.batch(3), key).location())
        .isEqualTo(client.post("/v1/batches", Samples.batch(3), key).location());
    assertThat(client.post("/v1/batches/?onInvalid=refuse", Samples.batch(3), key).location())
        .isEqualTo(client.post("/v1/batches", Samples.batch(3), key).location());
    client.post("/v1/batches?onInvalid=skip", Samples.batch(3), key).problem(422);
  }

  @Test
  void aSkippedItemIsFoundByItsLabel() {
    client.post("/v1/batches?onInvalid=skip", Samples.labelled(BAD, run)).expect(202);

    assertThat(client.read("/v1/jobs?label=run:" + run).findValuesAsText("status"))
        .containsExactly("failed");
  }

  @Test
  void aParameterThatARouteWouldIgnoreIsRefusedBeforeAnythingIsDone() {
    String batch = client.post("/v1/batches?wait=60", Samples.batch(2)).location();

    assertThat(client.delete(batch + "?status=failed").problem(400).path("detail").asText())
        .contains("\"status\"");
    client.post(batch + "/cancel?status=queued", "").problem(400);
    client.get(batch + "/results?after=1").problem(400);
    assertThat(client.get(batch + "/results?format=ndjson").lines()).hasSize(2);
  }

  @Test
  void anEmptyBatchAndAnOptionThatWouldBeIgnoredAreRefused() {
    assertThat(client.post("/v1/batches", "").status()).isIn(400, 422);
    assertThat(client.post("/v1/batches", "[]").status()).isIn(400, 422);
    assertThat(
            client
                .post("/v1/batches?method=vogel", Samples.batch(1))
                .problem(400)
                .path("detail")
                .asText())
        .contains("method");
  }
}
