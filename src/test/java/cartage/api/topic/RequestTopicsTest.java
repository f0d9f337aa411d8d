package cartage.api.topic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.api.access.TestKeys;
import cartage.jobs.access.Quotas;
import cartage.jobs.kafka.Topics;
import cartage.jobs.sql.Database;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RequestTopicsTest {
  private static final String TENANT = "pipeline";

  private final String key = "Zürich " + UUID.randomUUID();

  @Inject TestKeys keys;
  @Inject Database database;

  @AfterEach
  void openTheServiceAgain() {
    keys.clear();
  }

  @Test
  void aKeyMakesOneJobAndAnotherRequestUnderItIsRejected() {
    String request = Samples.labelled(Samples.small(2), UUID.randomUUID());
    String label = Client.parse(request).at("/labels/run").asText();
    send(
        List.of(
            record(TENANT, key, request),
            record(TENANT, key, request),
            record(TENANT, key, Samples.small(3))));

    JsonNode rejected = event(TENANT, "\"subject\":\"" + key);
    JsonNode finished = event(TENANT, label);

    assertThat(rejected.at("/data/error/code").asText()).isEqualTo("key-reused");
    assertThat(finished.at("/data/idempotencyKey").asText()).isEqualTo(key);
    assertThat(finished.at("/data/totalCost").asInt()).isEqualTo(Samples.optimum(2));
    assertThat(keys.clientOf(TENANT).read("/v1/jobs?label=run:" + label).findValuesAsText("id"))
        .containsExactly(finished.path("subject").asText());
  }

  @Test
  void badRecordsBecomeRejectionsAndTheRecordsBehindThemAreSolved() {
    String huge = Samples.with(Samples.small(0), "\"" + "x".repeat(40_000) + "\": 1");
    send(
        List.of(
            record(
                TENANT,
                key + " bad",
                "{\"supply\": [1], \"demand\": [1], \"cost\": [[[3, 2, 1]]]}"),
            record(TENANT, key + " empty", null),
            record(TENANT, key + " huge", huge),
            record(TENANT, "nul\0", Samples.small(0)),
            record(TENANT, null, Samples.labelled(Samples.small(4), key + " keyless"))));

    assertThat(event(TENANT, key + " keyless").at("/data/totalCost").asInt())
        .isEqualTo(Samples.optimum(4));
    JsonNode bad = event(TENANT, key + " bad");
    assertThat(bad.path("type").asText()).isEqualTo("cartage.request.rejected");
    assertThat(bad.at("/data/topic").asText()).isEqualTo("cartage.requests.pipeline");
    assertThat(bad.at("/data/error/errors/0/pointer").asText()).startsWith("/cost/0/0");
    assertThat(event(TENANT, key + " empty").at("/data/error/code").asText()).isEqualTo("invalid");
    assertThat(event(TENANT, key + " huge").toString()).hasSizeLessThan(5000);
    assertThat(event(TENANT, "The record's key").at("/data/offset").asLong())
        .isEqualTo(bad.at("/data/offset").asLong() + 3);
  }

  @Test
  void theSameKeyAndRequestOverHttpGiveTheRecordsJob() {
    String plainKey = UUID.randomUUID().toString();
    send(List.of(record(TENANT, plainKey, Samples.small(1))));
    String id = event(TENANT, plainKey).path("subject").asText();

    assertThat(
            keys.clientOf(TENANT)
                .post("/v1/jobs", Samples.small(1), "Idempotency-Key", plainKey)
                .location())
        .endsWith(id);
  }

  @Test
  void aRecordMayBeANetwork() {
    send(List.of(record(TENANT, key, Samples.NETWORK)));

    assertThat(event(TENANT, key).at("/data/totalCost").asInt()).isEqualTo(Samples.NETWORK_OPTIMUM);
  }

  @Test
  void aRecordOfNdjsonIsABatch() {
    send(List.of(batch(TENANT, key, 3)));
    assertThat(event(TENANT, key).at("/data/counts/succeeded").asInt()).isEqualTo(3);
  }

  @Test
  void aFullQueueMakesRecordsWaitAndOnlyABatchThatCanNeverFitIsRejected() {
    setQuota(0);
    send(
        List.of(
            record("throttled", key + " first", Samples.small(0)),
            batch("throttled", key + " large", 3),
            record(TENANT, key, Samples.small(0))));
    event(TENANT, key);
    assertThat(keys.clientOf("throttled").read("/v1/jobs").path("items")).isEmpty();

    setQuota(2);

    assertThat(event("throttled", key + " first").path("type").asText())
        .isEqualTo("cartage.job.succeeded");
    assertThat(event("throttled", key + " large").at("/data/error/code").asText())
        .isEqualTo("over-quota");
  }

  private void setQuota(int jobs) {
    database.transact(sql -> Quotas.set(sql, "throttled", jobs));
  }

  private static ProducerRecord<String, String> record(String tenant, String key, String value) {
    return new ProducerRecord<>("cartage.requests." + tenant, 0, key, value);
  }

  private static ProducerRecord<String, String> batch(String tenant, String key, int jobs) {
    var record = record(tenant, key, Samples.batch(jobs));
    record.headers().add("Content-Type", "application/x-ndjson".getBytes(UTF_8));
    return record;
  }

  private static void send(List<ProducerRecord<String, String>> records) {
    Topics.ofTestService().send(records);
  }

  private static JsonNode event(String tenant, String text) {
    return Topics.ofTestService().eventWith(tenant, text);
  }
}
