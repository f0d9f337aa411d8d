package cartage.worker.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.jobs.memory.MemoryBudget;
import cartage.jobs.queue.Deferral;
import cartage.jobs.queue.Ticket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BacklogTest {
  private static final long MIB = 1024 * 1024;
  private static final Duration QUICK = Duration.ofMillis(1);

  private final MemoryBudget budget = new MemoryBudget(100 * MIB);
  private final UUID batchA = UUID.randomUUID();
  private final UUID batchB = UUID.randomUUID();
  private Backlog backlog = withThreads(1);

  @Test
  void batchesTakeTurns() throws InterruptedException {
    IntStream.range(0, 5).forEach(i -> offer(batchA, 256, 0));
    IntStream.range(0, 5).forEach(i -> offer(batchB, 256, 0));
    List<UUID> order = new ArrayList<>();
    for (int slice = 0; slice < 4; slice++) {
      Assignment next = next();
      order.add(next.ticket().batchId());
      backlog.finish(next, 1, QUICK);
    }
    assertThat(order).containsExactly(batchA, batchB, batchA, batchB);
  }

  @Test
  void groupsGrowForQuickJobsShrinkForSlowOnesAndCoverEachJobOnce() throws InterruptedException {
    Ticket ticket = offer(batchA, 256, 0);
    backlog.offer(ticket);
    List<Integer> sizes = new ArrayList<>();
    List<UUID> jobs = new ArrayList<>();
    for (Duration each : List.of(QUICK, Duration.ofSeconds(1), QUICK, QUICK, QUICK, QUICK, QUICK)) {
      Assignment next = next();
      int size = next.ticket().jobIds().size();
      sizes.add(size);
      jobs.addAll(next.ticket().jobIds());
      backlog.finish(next, size, each.multipliedBy(size));
    }
    assertThat(sizes).containsExactly(4, 32, 1, 8, 64, 100, 47);
    assertThat(jobs).isEqualTo(ticket.jobIds());
    assertThat(backlog.knows(ticket.id())).isFalse();
  }

  @Test
  void smallJobsStartBesideALongSolveAndLargeOnesWait() throws InterruptedException {
    offer(null, 1, 10 * MIB);
    next();
    offer(null, 1, 10 * MIB);
    assertThat(backlog.poll()).isEmpty();

    offer(batchA, 256, 0);
    assertThat(next().ticket().batchId()).isEqualTo(batchA);
    assertThat(backlog.poll()).isEmpty();
    Ticket single = offer(null, 1, 0);
    assertThat(next().ticket()).isEqualTo(single);
  }

  @Test
  void smallBatchesDoNotKeepALargeJobWaiting() throws InterruptedException {
    offer(batchA, 256, 0);
    offer(batchB, 256, 0);
    Assignment regular = next();
    next();
    Ticket large = offer(null, 1, 10 * MIB);
    backlog.finish(regular, 4, QUICK);
    Assignment ahead = next();
    assertThat(ahead.ticket().batchId()).isEqualTo(batchB);
    backlog.finish(ahead, 4, QUICK);
    assertThat(next().ticket()).isEqualTo(large);
  }

  @Test
  void aJobWaitsForItsMemoryAndIsNotOvertakenMeanwhile() throws InterruptedException {
    backlog = withThreads(4);
    offer(batchA, 1, 30 * MIB);
    Assignment first = next();
    Ticket huge = offer(batchB, 1, 80 * MIB);
    offer(null, 1, 30 * MIB);
    assertThat(backlog.poll()).isEmpty();

    backlog.finish(first, 1, QUICK);
    assertThat(next().ticket()).isEqualTo(huge);
    assertThat(backlog.poll()).isEmpty();
  }

  @Test
  void aLargeJobPassesATicketThatIsDroppedWhileItWaitsForMemory() throws InterruptedException {
    backlog = withThreads(4);
    offer(null, 1, 10 * MIB);
    next();
    Ticket spent = offer(null, 1, 95 * MIB);
    Ticket behind = offer(null, 1, 10 * MIB);
    assertThat(backlog.poll()).isEmpty();
    assertThat(backlog.blocking()).contains(spent);

    backlog.drop(spent);

    assertThat(next().ticket()).isEqualTo(behind);
    assertThat(backlog.knows(spent.id())).isFalse();
  }

  @Test
  void aLastAttemptHasTheWorkerToItself() throws InterruptedException {
    backlog = withThreads(4);
    offer(null, 1, 0);
    Assignment earlier = next();
    Ticket last =
        new Ticket(
            UUID.randomUUID(), "t", batchA, List.of(UUID.randomUUID()), 0, true, Deferral.NONE);
    backlog.offer(last);
    offer(null, 1, 0);
    assertThat(backlog.poll()).isEmpty();

    backlog.finish(earlier, 1, QUICK);
    Assignment alone = next();
    assertThat(alone.ticket()).isEqualTo(last);
    assertThat(backlog.poll()).isEmpty();
    backlog.finish(alone, 1, QUICK);
    assertThat(backlog.poll()).isPresent();
  }

  @Test
  void noThreadIsFreeBesideALastAttempt() throws InterruptedException {
    backlog = withThreads(4);
    backlog.offer(singleJob(true));
    Assignment alone = next();
    assertThat(backlog.offerIfFree(singleJob(false))).isFalse();
    backlog.finish(alone, 1, QUICK);
    assertThat(backlog.offerIfFree(singleJob(false))).isTrue();
  }

  private static Ticket singleJob(boolean alone) {
    return new Ticket(
        UUID.randomUUID(), "a", null, List.of(UUID.randomUUID()), 0, alone, Deferral.NONE);
  }

  private Ticket offer(UUID batch, int jobs, long memory) {
    Ticket ticket =
        new Ticket(
            UUID.randomUUID(),
            "t",
            batch,
            Stream.generate(UUID::randomUUID).limit(jobs).toList(),
            memory,
            false,
            Deferral.NONE);
    backlog.offer(ticket);
    return ticket;
  }

  @Test
  void anEarlyTicketIsTakenOnlyIfItCanStartAtOnce() throws InterruptedException {
    backlog = withThreads(1);

    assertThat(backlog.offerIfFree(singleJob(false))).isTrue();
    assertThat(backlog.offerIfFree(singleJob(false))).as("one waits").isFalse();
    Assignment running = next();
    assertThat(backlog.offerIfFree(singleJob(false))).as("one runs").isFalse();
    backlog.finish(running, 1, Duration.ZERO);
    backlog.close();
    assertThat(backlog.offerIfFree(singleJob(false))).as("closed").isFalse();
  }

  private Backlog withThreads(int threads) {
    return new Backlog(threads, budget, () -> true, new AtomicLong()::incrementAndGet);
  }

  private Assignment next() throws InterruptedException {
    return backlog.poll().orElseThrow();
  }
}
