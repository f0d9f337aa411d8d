package cartage.fault.kind;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.fault.ExpectedJobs;
import cartage.fault.Fault;
import cartage.fault.Gate;
import cartage.fault.Installation;
import cartage.fault.Trial;
import cartage.jobs.webhook.Receiver;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** Jobs and webhooks outlive an API that is killed between its commit and its publish. */
public final class ApiKill implements Fault {
  private static final String FINISHED_AND_SENT =
      """
      select count(finished_at) from job
      where labels ->> 'run' = ? and not exists (select from outbox where strpos(payload, job.id::text) > 0)""";

  @Override
  public void deal(Trial trial) throws Exception {
    Installation installation = trial.installation();
    ExpectedJobs expected = trial.expected();
    try (var receiver = new Receiver(number -> number == 0 ? Receiver.SILENCE : 200)) {
      String hook =
          installation
              .client()
              .post(
                  "/v1/webhooks",
                  "{\"url\": \"%s\", \"types\": [\"cartage.batch.done\"]}"
                      .formatted(receiver.url()))
              .expect(201)
              .header("Location");
      expected.batch(1);
      receiver.awaitPosts(1);
      UUID run = UUID.randomUUID();
      String request = Samples.labelled(Samples.small(1), run);
      Client api = installation.client();
      try (Gate gate = Gate.inCommitOfTicket(installation)) {
        var reply = CompletableFuture.supplyAsync(() -> api.post("/v1/jobs", request));
        gate.awaitArrival();
        installation.api().kill();
        assertThat(reply).failsWithin(Duration.ofMinutes(1));
      }

      ExpectedJobs.eventually("the job to finish, and its message to go, with no API")
          .until(() -> installation.count(FINISHED_AND_SENT, run.toString()) == 1);
      String job =
          installation.client().read("/v1/jobs?label=run:" + run).at("/items/0/id").asText();
      expected.expect(UUID.fromString(job), Samples.optimum(1));

      trial.awaitRecovery();
      assertThat(receiver.awaitPosts(2))
          .extracting(Receiver.Post::id)
          .containsOnly(receiver.posts().get(0).id());
      installation.client().delete(hook).expect(204);
    }
  }
}
