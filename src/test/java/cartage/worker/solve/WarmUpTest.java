package cartage.worker.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  @Test
  void everySampleIsValidAndIsSolved() throws IOException, InterruptedException {
    assertThat(new WarmUp(() -> true, () -> {}).solveRounds(1)).isEqualTo(1005);
  }

  @Test
  void itWaitsWhileTheWorkerIsBusyUntilItIsStopped() {
    var warmUp =
        new WarmUp(
            () -> {
              Thread.currentThread().interrupt();
              return false;
            },
            () -> {});

    assertThatThrownBy(() -> warmUp.solveRounds(1))
        .isInstanceOf(InterruptedException.class)
        .hasMessageContaining("sleep");
  }
}
