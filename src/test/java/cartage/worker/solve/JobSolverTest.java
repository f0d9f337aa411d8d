package cartage.worker.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartage.jobs.Ids;
import cartage.jobs.JobStatus;
import cartage.jobs.queue.Deferral;
import cartage.jobs.queue.JobRow;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@QuarkusTest
class JobSolverTest {
  @Inject JobSolver solver;

  @Test
  void aJobThatIsStoppedWhileItsRequestIsReadIsReadNoFurther() {
    Attempt attempt =
        new Attempt(
            new JobRow(Ids.next(), "default", null, JobStatus.RUNNING, 0, 0, false), Deferral.NONE);
    String json = "{\"supply\":[1],\"demand\":[1]," + " ".repeat(1 << 20) + "\"cost\":[[1]]}";
    var request =
        new ByteArrayInputStream(json.getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            attempt.stop();
            return super.read(bytes, offset, length);
          }
        };

    AttemptResult result = solver.solve(attempt, null, (job, kind) -> Optional.of(request));

    assertThat(result).isInstanceOf(AttemptResult.HandedBack.class);
    assertThat(request.available()).isGreaterThan(json.length() / 2);
  }
}
