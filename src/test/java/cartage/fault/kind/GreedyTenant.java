package cartage.fault.kind;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.api.Client;
import cartage.api.Samples;
import cartage.fault.Fault;
import cartage.fault.Installation;
import cartage.fault.Trial;
import cartage.jobs.sql.Sql;
import cartage.process.CartageProcess;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A tenant gets no more of two workers by sending more batches, or by sending them first. */
public final class GreedyTenant implements Fault {
  private static final int JOBS = 400;

  @Override
  public void deal(Trial trial) throws IOException {
    Installation installation = trial.installation();
    List<CartageProcess> workers = List.of(installation.soleWorker(), installation.addWorker());
    workers.forEach(CartageProcess::url);
    Client greedy = installation.clientOf("greedy");
    List<String> batches = new ArrayList<>();
    try {
      List<UUID> ours;
      // The workers are held, so that all of it is queued however quick they are.
      signal(workers, "STOP");
      try {
        for (int left = 20 + trial.random().nextInt(10); left > 0; left--) {
          batches.add(greedy.post("/v1/batches", Samples.batch(JOBS)).location());
        }
        ours = trial.expected().batch(JOBS);
      } finally {
        signal(workers, "CONT");
      }
      trial.awaitRecovery();

      long theirs =
          installation.count(
              """
          select count(*) from job, (select min(started_at) as first, max(finished_at) as last from job where id = any(?::uuid[])) as ours
          where tenant = 'greedy' and started_at > first and finished_at < last""",
              Sql.array(ours));
      assertThat(theirs).as("jobs of theirs beside %d of ours", JOBS).isLessThan(5L * JOBS);
    } finally {
      batches.forEach(greedy::delete);
    }
  }

  private static void signal(List<CartageProcess> workers, String name) throws IOException {
    for (CartageProcess worker : workers) {
      worker.signal(name);
    }
  }
}
