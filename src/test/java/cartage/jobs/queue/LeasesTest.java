package cartage.jobs.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.jobs.Ids;
import cartage.jobs.JobStatus;
import cartage.jobs.ParkedJobs;
import cartage.jobs.Progress;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.Sql;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LeasesTest {
  private static final String EXPIRED = "lease_until = now() - interval '1 second'";

  private final Client client = Client.ofTestService();

  @Inject ParkedJobs parked;
  @Inject Database database;
  @Inject Leases leases;
  @Inject Tickets tickets;

  @Test
  void racingWorkersClaimEachJobOnce() {
    Ticket ticket = parked.park(200);
    List<UUID> claimed =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(racer -> leases.claim(ticket.part(10 * racer, 200)))
            .flatMap(List::stream)
            .map(JobRow::id)
            .toList();
    assertThat(claimed).containsExactlyInAnyOrderElementsOf(ticket.jobIds());
    assertThat(client.read("/v1/batches/" + ticket.batchId()).at("/counts/running").asInt())
        .isEqualTo(200);
    client.delete("/v1/batches/" + ticket.batchId()).expect(204);
  }

  @Test
  void anExpiredLeaseIsTakenOverAndItsOldHolderIsFencedOut() {
    Ticket ticket = parked.park(1);
    List<JobRow> held = leases.claim(ticket);
    UUID id = held.get(0).id();
    assertThat(leases.renew(ticket.id(), id, new Progress(7, 300))).isTrue();
    assertThat(client.read("/v1/jobs/" + id).at("/progress/steps").asInt()).isEqualTo(7);

    parked.set(id, EXPIRED);
    JsonNode job = client.read("/v1/jobs/" + id + "?wait=60");
    assertThat(job.path("totalCost").asInt()).isEqualTo(Samples.optimum(0));
    assertThat(job.path("attempts").asInt()).isEqualTo(2);
    assertThat(leases.renew(ticket.id(), id, new Progress(8, 400))).isFalse();
    assertThat(database.<Set<UUID>>inTransaction(sql -> leases.lock(sql, ticket.id(), held)))
        .isEmpty();
    assertThat(leases.claim(ticket)).isEmpty();
  }

  @Test
  void onlyAJobThatLosesItsLastAttemptFails() {
    Ticket ticket = parked.park(3);
    leases.claim(ticket);
    for (int lost = 0; lost < 3; lost++) {
      parked.set(ticket.jobIds().get(lost), EXPIRED + ", lost_leases = " + lost);
    }
    List<JsonNode> lines = client.results("/v1/batches/" + ticket.batchId());
    assertThat(lines)
        .extracting(line -> line.path("status").asText())
        .containsExactly("succeeded", "succeeded", "failed");
    assertThat(lines.get(2).at("/error/code").asText()).isEqualTo("worker-lost");
  }

  @Test
  void jobsThatWereOnALostWorkerTravelSinglyAndTheLastAttemptIsAlone() {
    UUID batch = Ids.next();
    List<JobRow> jobs =
        IntStream.of(0, 0, 1, 1, 2)
            .mapToObj(lost -> new JobRow(Ids.next(), "t", batch, JobStatus.QUEUED, 0, lost, false))
            .toList();
    List<String> issued =
        database.inTransaction(
            sql -> {
              tickets.issue(sql, jobs);
              return sql.list(
                  "select cardinality(job_ids) || ' ' || alone from ticket where batch_id = ? order by id",
                  row -> row.getString(1),
                  batch);
            });
    assertThat(issued).containsExactly("2 false", "1 false", "1 false", "1 true");
  }

  @Test
  void aTicketWhoseMessageWasLostIsFoundWorkedOffAndDeleted() {
    Ticket ticket = parked.park(3);
    database.transact(sql -> store(sql, ticket));
    assertThat(
            client
                .read("/v1/batches/" + ticket.batchId() + "?wait=60")
                .at("/counts/succeeded")
                .asInt())
        .isEqualTo(3);
    await()
        .until(
            () ->
                database
                    .call(sql -> sql.ids("select id from ticket where id = ?", ticket.id()))
                    .isEmpty());
  }

  @Test
  void aTicketGoesWithAClaimOfAllItsJobsAndStaysAfterAClaimOfSome() {
    // In a dry run, so that the worker's sweep cannot see the tickets.
    List<Integer> left =
        database.dryRun(
            () ->
                Stream.of(3, 2)
                    .map(
                        claimed -> {
                          Ticket ticket = parked.park(3);
                          database.transact(sql -> store(sql, ticket));
                          leases.claim(ticket.part(0, claimed));
                          return database
                              .call(
                                  sql -> sql.ids("select id from ticket where id = ?", ticket.id()))
                              .size();
                        })
                    .toList());

    assertThat(left).containsExactly(0, 1);
  }

  @Test
  void aJobThatCanNeverFitFailsAndTakesNoOtherWithIt() {
    Ticket ticket = parked.park(3);
    parked.set(ticket.jobIds().get(1), "memory_bytes = 1e15");
    String batch = "/v1/batches/" + ticket.batchId();
    client.post(batch + "/cancel", "").expect(200);
    client.post(batch + "/retry", "").expect(202);
    List<JsonNode> lines = client.results(batch);
    assertThat(lines)
        .extracting(line -> line.path("status").asText())
        .containsExactly("succeeded", "failed", "succeeded");
    assertThat(lines.get(1).at("/error/code").asText()).isEqualTo("out-of-memory");
    assertThat(lines.get(1).at("/error/message").asText()).contains("MiB", "-Xmx");
  }

  private static void store(Sql sql, Ticket ticket) {
    sql.execute(
        "insert into ticket values (?, ?, ?, ?::uuid[], 0, false)",
        ticket.id(),
        ticket.tenant(),
        ticket.batchId(),
        Sql.array(ticket.jobIds()));
  }
}
