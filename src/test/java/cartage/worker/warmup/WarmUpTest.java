package cartage.worker.warmup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.api.Client;
import cartage.jobs.monitor.Metrics;
import cartage.jobs.sql.Database;
import cartage.worker.DryRunSolver;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WarmUpTest {
  private static final int LARGE = 5;
  private static final int SMALL = 1000;
  private static final int SINGLY = 30;

  private final Client client = Client.ofTestService();

  @Inject Database database;
  @Inject JobRehearsal rehearsal;
  @Inject DryRunSolver solver;

  @Test
  void everySampleIsSolvedAndNoneIsStoredOrCounted() throws InterruptedException {
    double countedBefore = counted();

    assertThat(new WarmUp(() -> true, rehearsal, solver).solveRounds(1))
        .isEqualTo(LARGE + SMALL + SINGLY);

    // Jobs that other tests left may end meanwhile.
    assertThat(counted() - countedBefore).isLessThan(SINGLY);
    assertThat(database.<List<String>>call(sql -> sql.tenantsIn("job")))
        .noneMatch(tenant -> tenant.startsWith("warm-up"));
  }

  @Test
  void ifTheDatabaseRefusesTheEngineIsWarmedAllTheSame() throws InterruptedException {
    var warmUp =
        new WarmUp(
            () -> true, rehearsal, ticket -> database.call(sql -> sql.execute("select 1 / 0")));

    assertThat(warmUp.solveRounds(1)).isEqualTo(LARGE + SMALL);
  }

  @Test
  void aRehearsalEndsWhenRealJobsCome() {
    List<UUID> solved = new ArrayList<>();
    List<String> requests = new SampleRequests().smallTables(SMALL);
    int succeeded =
        rehearsal.run(
            requests,
            SINGLY,
            () -> solved.size() < 2,
            ticket -> {
              solver.accept(ticket);
              solved.addAll(ticket.jobIds());
            });
    assertThat(succeeded).isEqualTo(2);
    assertThat(solved).hasSize(2);
  }

  @Test
  void aStopIsNotTakenForARefusal() {
    var warmUp =
        new WarmUp(
            () -> true,
            rehearsal,
            ticket -> {
              Thread.currentThread().interrupt();
              throw new IllegalStateException("Interrupted in a call");
            });
    assertThatThrownBy(() -> warmUp.solveRounds(1)).isInstanceOf(InterruptedException.class);
  }

  @Test
  void itWaitsWhileTheWorkerIsBusyUntilItIsStopped() {
    var warmUp =
        new WarmUp(
            () -> {
              Thread.currentThread().interrupt();
              return false;
            },
            rehearsal,
            solver);

    assertThatThrownBy(() -> warmUp.solveRounds(1))
        .isInstanceOf(InterruptedException.class)
        .hasMessageContaining("sleep");
  }

  private double counted() {
    return Metrics.read(client, "cartage_solve_seconds_count")
        + Metrics.read(client, "cartage_jobs_finished_total");
  }
}
