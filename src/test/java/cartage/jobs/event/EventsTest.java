package cartage.jobs.event;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.api.access.TestKeys;
import cartage.jobs.ParkedJobs;
import cartage.jobs.kafka.Topics;
import com.fasterxml.jackson.databind.JsonNode;
import io.cloudevents.CloudEvent;
import io.cloudevents.jackson.JsonFormat;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EventsTest {
  private final String tenant = UUID.randomUUID().toString();

  @Inject TestKeys keys;
  @Inject ParkedJobs parked;

  @AfterEach
  void openTheServiceAgain() {
    keys.clear();
  }

  @Test
  void aFinishedJobIsACloudEventThatAgreesWithTheApi() {
    Client client = keys.clientOf(tenant);
    String request = Samples.labelled(Samples.small(1), "Z\\u00fcrich \\\"1\\\" \\\\ \\u2028");
    JsonNode job =
        client.post("/v1/jobs?wait=60", request, "Idempotency-Key", "order 7").expect(202).json();

    var record = read(tenant, 1).get(0);
    CloudEvent event = new JsonFormat().deserialize(record.value().getBytes(UTF_8));

    assertThat(record.key()).isEqualTo(job.path("id").asText()).isEqualTo(event.getSubject());
    assertThat(new String(record.headers().lastHeader("content-type").value(), UTF_8))
        .startsWith(JsonFormat.CONTENT_TYPE);
    assertThat(event.getType()).isEqualTo("cartage.job.succeeded");
    assertThat(event.getSource()).hasToString("/cartage/" + tenant);
    JsonNode data = Client.parse(record.value()).path("data");
    for (String field :
        List.of(
            "id",
            "name",
            "labels",
            "method",
            "status",
            "batchId",
            "attempts",
            "outcome",
            "totalCost",
            "error")) {
      assertThat(data.path(field)).as(field).isEqualTo(job.path(field));
    }
    assertThat(Instant.parse(data.path("finishedAt").asText()))
        .isEqualTo(Instant.parse(job.path("finishedAt").asText()))
        .isBeforeOrEqualTo(event.getTime().toInstant());
    assertThat(data.path("idempotencyKey").asText()).isEqualTo("order 7");
  }

  @Test
  void anEventHasEveryFieldInItsPlaceAndAUsersTextEscaped() {
    String request =
        "{\"name\": \"a\\\"b\\\\\\n\", \"supply\": [3], \"demand\": [3], \"cost\": [[2.5]]}";
    String job =
        keys.clientOf(tenant).post("/v1/jobs", request, "Idempotency-Key", "k\"\\").location();

    assertThat(
            read(tenant, 1)
                .get(0)
                .value()
                .replaceAll("\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}\\.\\d{6}Z", "TIME")
                .replaceFirst("[-0-9a-f]{36}", "ID"))
        .isEqualTo(
            """
            {"specversion":"1.0","id":"ID","source":"/cartage/%1$s","type":"cartage.job.succeeded",\
            "subject":"%2$s","time":"TIME","datacontenttype":"application/json",\
            "data":{"id":"%2$s","name":"a\\"b\\\\\\n","labels":{},"method":"network-simplex",\
            "status":"succeeded","batchId":null,"batchIndex":null,"parentId":null,"idempotencyKey":"k\\"\\\\",\
            "submittedAt":"TIME","finishedAt":"TIME","attempts":1,"outcome":"optimal","totalCost":7.5,\
            "shortfall":0,"overdraw":0,"error":null}}"""
                .formatted(tenant, Client.idOf(job)));
  }

  @Test
  void aBatchTellsOfEachJobOnceAndOfItselfLast() {
    String batch =
        keys.clientOf(tenant)
            .post(
                "/v1/batches?onInvalid=skip",
                Samples.batch(600) + "{\"odd \\u0000 \\ud800 \\n\": 1}\n")
            .location();

    var records = read(tenant, 602);
    List<JsonNode> events = records.stream().map(record -> Client.parse(record.value())).toList();

    assertThat(records)
        .extracting(record -> record.key())
        .containsOnly(Client.idOf(batch).toString());
    assertThat(events).extracting(event -> event.path("id")).doesNotHaveDuplicates();
    assertThat(
            events.subList(0, 601).stream()
                .map(event -> event.at("/data/batchIndex").asInt())
                .sorted())
        .isEqualTo(IntStream.rangeClosed(0, 600).boxed().toList());
    assertThat(events)
        .filteredOn(event -> event.path("type").asText().equals("cartage.job.failed"))
        .extracting(event -> event.at("/data/error/code").asText())
        .containsExactly("invalid");
    assertThat(events.get(601).path("type").asText()).isEqualTo("cartage.batch.done");
    assertThat(events.get(601).at("/data/counts"))
        .isEqualTo(Client.parse("{\"succeeded\": 600, \"failed\": 1, \"cancelled\": 0}"));
  }

  @Test
  void aJobThatIsCancelledAndRetriedTellsOfBothEndingsInOrder() {
    Client client = keys.clientOf(tenant);
    String job = "/v1/jobs/" + parked.park(tenant, 1).jobIds().get(0);
    client.post(job + "/cancel", "").expect(200);
    client.post(job + "/retry", "").expect(202);
    assertThat(read(tenant, 4))
        .extracting(record -> Client.parse(record.value()).path("type").asText())
        .containsExactly(
            "cartage.job.cancelled",
            "cartage.batch.done",
            "cartage.job.succeeded",
            "cartage.batch.done");
  }

  @Test
  void aTopicThatRefusesItsEventsHoldsUpNoJobAndNoOtherTenantAndLosesNothing() throws Exception {
    String blocked = "0-" + tenant;
    try (Admin admin =
        Admin.create(Map.of("bootstrap.servers", Topics.ofTestService().servers()))) {
      var tiny =
          new NewTopic("cartage.events." + blocked, 1, (short) 1)
              .configs(Map.of("max.message.bytes", "100"));
      admin.createTopics(List.of(tiny)).all().get();
      UUID held = Client.idOf(keys.clientOf(blocked).solve(Samples.small(0)));
      UUID other = Client.idOf(keys.clientOf(tenant).solve(Samples.small(0)));

      assertThat(read(tenant, 1))
          .extracting(record -> record.key())
          .containsExactly(other.toString());

      admin.deleteTopics(List.of(tiny.name())).all().get();
      assertThat(read(blocked, 1)).extracting(record -> record.key()).containsOnly(held.toString());
    }
  }

  private static List<ConsumerRecord<String, String>> read(String tenant, int count) {
    return Topics.ofTestService()
        .readUntil("cartage.events." + tenant, read -> read.size() >= count);
  }
}
