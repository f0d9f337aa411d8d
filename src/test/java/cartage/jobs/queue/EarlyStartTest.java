package cartage.jobs.queue;

import static org.assertj.core.api.Assertions.assertThat;

import cartage.jobs.Ids;
import cartage.jobs.memory.MemoryBudget;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class EarlyStartTest {
  private final EarlyStart earlyStart = new EarlyStart();

  @Test
  void onlyTheFirstMessageOfATakenTicketIsPassedOver() {
    Ticket ticket = ticket(null, 0);
    earlyStart.offerTo(any -> true);

    assertThat(earlyStart.offer(ticket)).isTrue();
    assertThat(earlyStart.wasTaken(ticket)).isTrue();
    assertThat(earlyStart.wasTaken(ticket)).isFalse();
  }

  @Test
  void aProcessWithNoWorkerTakesNothing() {
    Ticket ticket = ticket(null, 0);

    assertThat(earlyStart.offer(ticket)).isFalse();
    assertThat(earlyStart.wasTaken(ticket)).isFalse();
  }

  @Test
  void batchesAndLargeJobsAreLeftForKafkaToSpread() {
    earlyStart.offerTo(any -> true);

    assertThat(earlyStart.offer(ticket(Ids.next(), 0))).isFalse();
    assertThat(earlyStart.offer(ticket(null, MemoryBudget.SMALL_BYTES + 1))).isFalse();
  }

  private static Ticket ticket(UUID batch, long memory) {
    return new Ticket(Ids.next(), "t", batch, List.of(Ids.next()), memory, false, Deferral.NONE);
  }
}
