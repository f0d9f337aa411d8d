package cartage.jobs.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.embedded.DataDirectory;
import cartage.embedded.EmbeddedKafka;
import cartage.embedded.EmbeddedPostgres;
import cartage.jobs.kafka.Topics;
import cartage.jobs.trace.CollectorMock.Exported;
import cartage.jobs.webhook.Receiver;
import cartage.process.CartageProcess;
import cartage.process.Launcher;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A service with OpenTelemetry turned on as the manual says. */
class TracingIT {
  private static final String REQUEST = "{\"supply\": [5], \"demand\": [5], \"cost\": [[2]]}";
  private static final String CALLER = "00f067aa0ba902b7";
  private static final String EVENTS = "cartage.events.default";
  private static final String REQUESTS = "cartage.requests.default";

  private static DataDirectory data;
  private static EmbeddedPostgres postgres;
  private static EmbeddedKafka kafka;
  private static CollectorMock collector;
  private static CartageProcess service;
  private static Client client;
  private static Topics topics;

  private final String trace = UUID.randomUUID().toString().replace("-", "");
  private final String traceparent = "00-" + trace + "-" + CALLER + "-01";

  @BeforeAll
  static void start() throws IOException {
    data = DataDirectory.scratch();
    postgres = EmbeddedPostgres.start(data);
    kafka = EmbeddedKafka.start(data);
    topics = new Topics(kafka.address());
    collector = new CollectorMock();
    service =
        Launcher.checkout()
            .using(postgres)
            .using(kafka)
            .with("QUARKUS_OTEL_SDK_DISABLED", "false")
            .with("QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT", collector.url())
            .with("QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf")
            .with("QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "100ms")
            .with("CARTAGE_REQUESTS_TENANTS", "default")
            .with("CARTAGE_WEBHOOKS_HOSTS", "127.0.0.1")
            .start("serve", "--port", "0");
    client = new Client(service.url());
  }

  @AfterAll
  static void stop() {
    service.close();
    collector.close();
    kafka.close();
    postgres.close();
    data.close();
  }

  @Test
  void oneTraceFollowsAJobFromItsCallerToItsEventAndItsWebhook() throws IOException {
    try (var receiver = new Receiver(number -> 204)) {
      String webhook =
          client
              .post("/v1/webhooks", "{\"url\": \"" + receiver.url() + "\"}")
              .expect(201)
              .header("Location");
      String id = submit("/v1/jobs", REQUEST, traceparent);

      Exported request = collector.awaitSpan(trace, "POST /v1/jobs");
      Exported sent = collector.awaitSpan(trace, "send cartage.jobs");
      Exported solve = collector.awaitSpan(trace, "solve");
      Exported told = collector.awaitSpan(trace, "send " + EVENTS);
      Exported posted = collector.awaitSpan(trace, "POST webhook");
      assertThat(request.parentId()).isEqualTo(CALLER);
      assertThat(List.of(sent, solve, told, posted))
          .extracting(Exported::parentId)
          .containsOnly(request.id());
      assertThat(collector.awaitSpan(trace, "process cartage.jobs").parentId())
          .isEqualTo(sent.id());
      assertThat(solve.attributes())
          .containsEntry("cartage.job.id", id)
          .containsEntry("cartage.job.outcome", "optimal");

      ConsumerRecord<String, String> event = topics.firstWith(EVENTS, id);
      assertThat(header(event, "traceparent")).isEqualTo(told.traceparent());
      assertThat(header(event, "tracestate")).isEqualTo("acme=1");
      assertThat(Client.parse(event.value()).path("traceparent").asText())
          .isEqualTo(request.traceparent());
      assertThat(receiver.posts())
          .filteredOn(post -> post.body().contains(id))
          .extracting(post -> post.headers().firstValue("traceparent").orElse(""))
          .containsExactly(posted.traceparent());
      client.delete(webhook).expect(204);
    }
  }

  @Test
  void aBatchIsOneTraceWithOneStoredContextThatGoesWithIt() throws SQLException {
    String id = submit("/v1/batches", (REQUEST + "\n").repeat(300), traceparent);

    assertThat(collector.awaitSpans(trace, "solve", 300))
        .extracting(span -> span.attributes().get("cartage.batch.id"))
        .containsOnly(id);
    assertThat(collector.awaitSpans(trace, "send " + EVENTS, 301)).hasSize(301);
    assertThat(storedContexts()).isOne();
    client.delete("/v1/batches/" + id).expect(204);
    assertThat(storedContexts()).isZero();
  }

  @Test
  void aRecordOfTheRequestTopicGoesOnInTheTraceOfItsHeader() {
    produce(REQUEST);

    Exported taken = collector.awaitSpan(trace, "process " + REQUESTS);
    assertThat(taken.parentId()).isEqualTo(CALLER);
    assertThat(collector.awaitSpan(trace, "solve").parentId()).isEqualTo(taken.id());
    assertThat(header(topics.firstWith(EVENTS, trace), "traceparent"))
        .isEqualTo(collector.awaitSpan(trace, "send " + EVENTS).traceparent());
  }

  @Test
  void soDoesItsRejection() {
    produce("{\"supply\": []}");

    JsonNode event = topics.eventWith("default", trace);
    assertThat(event.path("type").asText()).isEqualTo("cartage.request.rejected");
    assertThat(event.path("traceparent").asText())
        .isEqualTo(collector.awaitSpan(trace, "process " + REQUESTS).traceparent());
  }

  @Test
  void aMalformedTraceparentStartsANewTrace() {
    String id = submit("/v1/jobs", REQUEST, "00-\"',}-01");

    String fresh = topics.eventWith("default", id).path("traceparent").asText().split("-")[1];
    assertThat(collector.awaitSpan(fresh, "POST /v1/jobs").parentId()).isEmpty();
    assertThat(collector.awaitSpan(fresh, "solve").attributes()).containsValue(id);
  }

  @Test
  void aTraceThatTheCallerDoesNotSampleIsPassedOnAndNotExported() {
    String id = submit("/v1/jobs", REQUEST, "00-" + trace + "-" + CALLER + "-00");
    assertThat(header(topics.firstWith(EVENTS, id), "traceparent")).contains(trace).endsWith("-00");

    String later = "a" + trace.substring(1, 31).replace('0', '1') + "b";
    submit("/v1/jobs", REQUEST, "00-" + later + "-" + CALLER + "-01");
    collector.awaitSpan(later, "send " + EVENTS);
    assertThat(collector.trace(trace)).isEmpty();
  }

  private static String submit(String path, String body, String parent) {
    String type = path.equals("/v1/jobs") ? "application/json" : "application/x-ndjson";
    String[] headers = {"Content-Type", type, "traceparent", parent, "tracestate", "acme=1"};
    return Client.idOf(client.post(path, body, headers).location()).toString();
  }

  private void produce(String value) {
    var request = new ProducerRecord<String, String>(REQUESTS, value);
    request.headers().add("traceparent", traceparent.getBytes(UTF_8));
    topics.send(List.of(request));
  }

  private static String header(ConsumerRecord<String, String> message, String name) {
    return new String(message.headers().lastHeader(name).value(), UTF_8);
  }

  private int storedContexts() throws SQLException {
    try (var connection =
            DriverManager.getConnection(postgres.url(), postgres.user(), postgres.password());
        var query =
            connection.prepareStatement(
                "select count(*) from submission_trace where strpos(context, ?) > 0")) {
      query.setString(1, trace);
      var rows = query.executeQuery();
      rows.next();
      return rows.getInt(1);
    }
  }
}
