package cartage.jobs.queue;

import cartage.jobs.memory.MemoryBudget;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * Offers a small single job to this process's worker as soon as it is committed, since the hop
 * through Kafka would take longer than the solve. Its message is sent all the same, with others.
 */
@Singleton
public final class EarlyStart {
  /** A message may go to another worker, so only the latest tickets are remembered. */
  private static final int REMEMBERED = 1000;

  private final Set<UUID> taken =
      Collections.newSetFromMap(
          Caffeine.newBuilder()
              .maximumSize(REMEMBERED)
              .executor(Runnable::run)
              .<UUID, Boolean>build()
              .asMap());

  private volatile Predicate<Ticket> worker = ticket -> false;

  /** The worker says of each ticket whether it takes it. */
  public void offerTo(Predicate<Ticket> thisWorker) {
    worker = thisWorker;
  }

  /** Whether the worker has had a ticket whose message now arrives. It says so only once. */
  public boolean wasTaken(Ticket ticket) {
    return taken.remove(ticket.id());
  }

  /** Returns whether the worker took it. */
  boolean offer(Ticket ticket) {
    if (ticket.batchId() != null
        || !MemoryBudget.isSmall(ticket.memoryBytes())
        || !worker.test(ticket)) {
      return false;
    }
    taken.add(ticket.id());
    return true;
  }
}
