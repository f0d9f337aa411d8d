package cartage.fault.kind;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.fault.ExpectedJobs;
import cartage.fault.Fault;
import cartage.fault.Gate;
import cartage.fault.Installation;
import cartage.fault.Trial;
import cartage.process.CartageProcess;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;

/** A frozen worker loses its jobs and its locks, and changes nothing when it wakes. */
public final class WorkerFreeze implements Fault {
  @Override
  public void deal(Trial trial) throws Exception {
    Installation installation = trial.installation();
    ExpectedJobs expected = trial.expected();
    CartageProcess worker = installation.soleWorker();
    UUID storing;
    UUID solving;
    try (Gate gate = Gate.beforeStoring(installation, "job 0")) {
      // Of a batch, since a single job's commit is sent with its ending and would leave no lock.
      storing = expected.batch(1).get(0);
      gate.awaitArrival();
      solving = expected.midSolve();
      worker.signal("STOP");
    }
    installation.addWorker();
    trial.awaitRecovery();
    expected.assertEachFinishedOnceAndRight();
    List<JsonNode> before = List.of(expected.job(storing), expected.job(solving));

    worker.signal("CONT");
    worker.terminate(); // It tries to store or hand back all that it holds before it exits.

    expected.assertEachFinishedOnceAndRight();
    assertThat(List.of(expected.job(storing), expected.job(solving)))
        .isEqualTo(before)
        .allMatch(job -> job.path("attempts").asInt() == 2);
  }
}
