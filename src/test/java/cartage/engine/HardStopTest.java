package cartage.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.engine.flow.SolveContext;
import cartage.problem.step.StepListener;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class HardStopTest {
  @Test
  void onlyWideArithmeticMakesALongSearchLeaveATwentiethOfItsLimit() {
    Duration limit = Duration.ofHours(200);
    var context = new SolveContext(StepListener.NONE, limit);
    var stop = new HardStop(StepListener.NONE, context, limit);

    stop.run(false);
    assertThat(context.remaining()).isGreaterThan(Duration.ofHours(199));
    stop.run(true);
    assertThat(context.remaining()).isBetween(Duration.ofHours(189), Duration.ofHours(191));
  }

  @Test
  void wideArithmeticIsEndedAfterTheLimit() {
    var stop =
        new HardStop(
            StepListener.NONE, new SolveContext(StepListener.NONE, Duration.ZERO), Duration.ZERO);

    assertThatThrownBy(
            () -> {
              for (long checks = 0; checks < 1_000_000_000L; checks++) {
                stop.run(true);
              }
            })
        .isInstanceOfSatisfying(
            SolveException.class, ended -> assertThat(ended.code()).isEqualTo("time-limit"));
  }
}
