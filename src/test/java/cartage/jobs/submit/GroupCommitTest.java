package cartage.jobs.submit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GroupCommitTest {
  private static final Duration LONG = Duration.ofMinutes(1);

  private final List<List<Integer>> stored = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Boolean> firstMayEnd = new CompletableFuture<>();

  @AfterEach
  void endTheFirst() {
    firstMayEnd.complete(true);
  }

  @Test
  void thoseWhoComeDuringACommitShareTheNext() {
    var groups = new GroupCommit<>(3, LONG, this::store);
    var replies = IntStream.range(0, 6).mapToObj(item -> waiting(groups, item)).toList();

    firstMayEnd.complete(true);

    assertThat(replies).map(CompletableFuture::join).containsExactly(0, 10, 20, 30, 40, 50);
    assertThat(stored).containsExactly(List.of(0), List.of(1, 2, 3), List.of(4, 5));
  }

  @Test
  void aFailureReachesItsWholeGroupAndNoOther() {
    var groups = new GroupCommit<>(2, LONG, this::store);
    var replies =
        Stream.of(0, 1, -1, 2)
            .map(
                item ->
                    waiting(groups, item)
                        .exceptionally(
                            failure -> failure.getCause() instanceof ArithmeticException ? -1 : -2))
            .toList();

    firstMayEnd.complete(true);

    assertThat(replies).map(CompletableFuture::join).containsExactly(0, -1, -1, 20);
  }

  @Test
  void aCommitThatIsHeldUpKeepsNobodyElseForLong() {
    var groups = new GroupCommit<>(3, Duration.ofMillis(10), this::store);
    CompletableFuture<Integer> held = waiting(groups, 0);

    assertThat(groups.submit(1)).isEqualTo(10);
    assertThat(held).isNotDone();
  }

  private List<Integer> store(List<Integer> group) {
    stored.add(List.copyOf(group));
    if (group.contains(0)) {
      firstMayEnd.join();
    }
    if (group.contains(-1)) {
      throw new ArithmeticException();
    }
    return group.stream().map(item -> 10 * item).toList();
  }

  /** Submits on a new thread, and returns once that waits. */
  private static CompletableFuture<Integer> waiting(
      GroupCommit<Integer, Integer> groups, int item) {
    List<Thread> thread = new ArrayList<>();
    var reply =
        CompletableFuture.supplyAsync(
            () -> groups.submit(item), task -> thread.add(new Thread(task)));
    thread.get(0).start();
    await()
        .pollInterval(Duration.ofMillis(5))
        .atMost(LONG)
        .until(
            thread.get(0)::getState,
            Set.of(Thread.State.WAITING, Thread.State.TIMED_WAITING)::contains);
    return reply;
  }
}
