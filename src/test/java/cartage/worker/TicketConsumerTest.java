package cartage.worker;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.jobs.ParkedJobs;
import cartage.jobs.Settings;
import cartage.jobs.kafka.Topics;
import cartage.jobs.queue.Ticket;
import cartage.jobs.sql.JsonColumn;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TicketConsumerTest {
  private final Client client = Client.ofTestService();

  @Inject ParkedJobs parked;
  @Inject Settings settings;

  @Test
  void aSubmittedJobsIdGoesToKafkaAndItsProblemDoesNot() {
    String id = Client.idOf(client.solve(Samples.small(0))).toString();
    assertThat(Topics.ofTestService().firstWith(settings.topics().jobs(), id).value())
        .doesNotContain("supply");
  }

  @Test
  void malformedMessagesAreSetAsideAndRepeatedTicketsRunOnce() {
    Ticket ticket = parked.park(5);
    String rubbish = "not a ticket " + UUID.randomUUID();
    String message = JsonColumn.write(ticket);
    Topics.ofTestService()
        .send(
            Stream.of(
                    rubbish, null, "null", "{}", "{\"jobIds\": [null]}", message, message, message)
                .map(
                    value ->
                        new ProducerRecord<String, String>(
                            settings.topics().jobs(), 0, null, value))
                .toList());

    assertThat(
            client
                .read("/v1/batches/" + ticket.batchId() + "?wait=60")
                .at("/counts/succeeded")
                .asInt())
        .isEqualTo(5);
    assertThat(client.read("/v1/jobs?batch=" + ticket.batchId()).findValuesAsText("attempts"))
        .containsOnly("1");
    byte[] origin =
        Topics.ofTestService()
            .firstWith(settings.topics().deadLetters(), rubbish)
            .headers()
            .lastHeader("dead-letter-origin")
            .value();
    assertThat(new String(origin, StandardCharsets.UTF_8))
        .startsWith(settings.topics().jobs() + "/0/");
  }
}
