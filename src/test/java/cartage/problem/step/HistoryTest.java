package cartage.problem.step;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.problem.Options.HistoryMode;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static History after(HistoryMode mode, int steps) {
    History history = new History(mode);
    for (int step = 1; step <= steps; step++) {
      String description = "step " + step;
      history.onStep(
          Scope.WHOLE, () -> new Step(StepKind.PIVOT, description, null, null, null, List.of()));
    }
    return history;
  }

  @Test
  void everyStepIsKeptUpToTheLimit() {
    History history = after(HistoryMode.AUTO, History.AUTO_LIMIT);

    assertThat(history.steps()).hasSize(History.AUTO_LIMIT);
    assertThat(history.isThinned()).isFalse();
  }

  @Test
  void aLongerHistoryIsThinnedEvenlyAndKeepsBothEnds() {
    for (int count : List.of(10_001, 19_998, 19_999, 20_000, 77_777)) {
      History history = after(HistoryMode.AUTO, count);
      List<Long> indexes = history.steps().stream().map(NumberedStep::index).toList();

      assertThat(history.isThinned()).isTrue();
      assertThat(indexes)
          .hasSizeBetween(History.AUTO_LIMIT / 2, History.AUTO_LIMIT)
          .startsWith(1L)
          .endsWith((long) count);
      assertThat(
              IntStream.range(1, indexes.size() - 1)
                  .mapToLong(k -> indexes.get(k) - indexes.get(k - 1))
                  .distinct())
          .hasSize(1);
      assertThat(history.steps())
          .allMatch(kept -> kept.step().description().equals("step " + kept.index()));
    }
  }

  @Test
  void aFullHistoryIsNeverThinned() {
    assertThat(after(HistoryMode.FULL, 25_000).steps()).hasSize(25_000);
  }

  @Test
  void withNoHistoryStepsAreOnlyCounted() {
    History history = after(HistoryMode.NONE, 7);

    assertThat(history.steps()).isEmpty();
    assertThat(history.count()).isEqualTo(7);
  }
}
