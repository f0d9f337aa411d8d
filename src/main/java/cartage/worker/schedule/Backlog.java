package cartage.worker.schedule;

import cartage.jobs.memory.MemoryBudget;
import cartage.jobs.queue.Deferral;
import cartage.jobs.queue.Ticket;
import cartage.worker.schedule.Assignment.ThreadKind;
import cartage.worker.schedule.FairQueue.BatchKey;
import cartage.worker.schedule.FairQueue.QueueKey;
import cartage.worker.schedule.FairQueue.SizeClass;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The tickets that a worker knows of, and the choice of what it does next.
 *
 * <p>Work is handed out in short time slices, first to the tenant and then to the batch with the
 * least {@link Share}. {@link ThreadPlaces} says on which thread. A large job starts only when its
 * memory is free, and no other large job overtakes it meanwhile.
 *
 * <p>Nothing here is claimed yet, so a ticket can be dropped or forgotten: the sweep finds it
 * again.
 */
public final class Backlog {
  private final MemoryBudget budget;
  private final BooleanSupplier temporaryFolderWorks;
  private final LongSupplier nanoClock;
  private final ThreadPlaces places;
  private final Map<QueueKey, FairQueue> queues = new HashMap<>();

  /** The same queues. They stay nearly in order, so sorting them again takes about one pass. */
  private final List<FairQueue> order = new ArrayList<>();

  private final Map<String, Share> tenants = new HashMap<>();
  private final Map<BatchKey, Share> batches = new HashMap<>();
  private final Set<UUID> known = new HashSet<>();

  /** The ticket that other large jobs last waited behind. */
  private @Nullable Ticket blocking;

  private long turns;
  private long reviewedAt;
  private boolean closed;

  public Backlog(
      int regularThreads,
      MemoryBudget budget,
      BooleanSupplier temporaryFolderWorks,
      LongSupplier nanoClock) {
    this.places = new ThreadPlaces(regularThreads);
    this.budget = budget;
    this.temporaryFolderWorks = temporaryFolderWorks;
    this.nanoClock = nanoClock;
    this.reviewedAt = nanoClock.getAsLong();
  }

  /** How many threads should call {@link #take}. */
  public int threads() {
    return places.threads();
  }

  /** Whether no job is running or waiting. */
  public synchronized boolean isIdle() {
    return known.isEmpty() && places.isEmpty();
  }

  /** Takes a ticket only if a regular thread is free and nothing else waits for one. */
  public synchronized boolean offerIfFree(Ticket ticket) {
    boolean free = !closed && known.isEmpty() && places.isRegularFree() && !places.hasLastAttempt();
    if (free) {
      offer(ticket);
    }
    return free;
  }

  public synchronized boolean knows(UUID ticketId) {
    return known.contains(ticketId);
  }

  public synchronized void offer(Ticket ticket) {
    if (!known.contains(ticket.id())
        && queues
            .computeIfAbsent(QueueKey.of(ticket), this::open)
            .add(ticket, nanoClock.getAsLong())) {
      known.add(ticket.id());
      notify();
    }
  }

  /**
   * The ticket, if any, that waits for memory or for an empty worker, and lets no large job pass.
   */
  public synchronized Optional<Ticket> blocking() {
    return Optional.ofNullable(blocking);
  }

  /** Forgets a ticket whose jobs have gone to another worker, or have been cancelled. */
  public synchronized void drop(Ticket ticket) {
    FairQueue queue = queues.get(QueueKey.of(ticket));
    if (queue != null && queue.drop(ticket)) {
      known.remove(ticket.id());
      if (queue.isIdle()) {
        remove(queue);
      }
    }
    blocking = null;
    notify();
  }

  /** Waits for work that may start now. Empty once the backlog is closed. */
  public synchronized Optional<Assignment> take() throws InterruptedException {
    while (!closed) {
      Optional<Assignment> next = poll();
      if (next.isPresent()) {
        notify(); // There may be more.
        return next;
      }
      wait();
    }
    return Optional.empty();
  }

  /** Ends a time slice, in which this many jobs took this long to solve. */
  public synchronized void finish(Assignment assignment, int solved, Duration solving) {
    places.remove(assignment, nanoClock.getAsLong());
    assignment.releaseMemory();
    FairQueue queue = assignment.queue();
    queue.endSlice(solved, solving);
    if (queue.isIdle()) {
      remove(queue);
    }
  }

  /**
   * To be called many times a second. Besides watching the running jobs, it has a thread look for
   * work, since time, memory and the temporary folder change without telling the backlog.
   */
  public synchronized void review() {
    long now = nanoClock.getAsLong();
    long elapsed = now - reviewedAt;
    reviewedAt = now;
    tenants.values().forEach(share -> share.decay(elapsed));
    batches.values().forEach(share -> share.decay(elapsed));
    places.review(tenants.size(), now);
    if (!known.isEmpty()) {
      notify();
    }
  }

  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** The next work that may start now, if there is any. */
  synchronized Optional<Assignment> poll() throws InterruptedException {
    if (places.hasLastAttempt()) {
      return Optional.empty();
    }
    long now = nanoClock.getAsLong();
    boolean regularFree = places.isRegularFree();
    blocking = null;
    order.sort(FairQueue.NEEDIEST_FIRST);
    for (FairQueue queue : order) {
      if (!queue.isWaiting()
          || (blocking != null && !queue.isThoughtQuick())
          || (queue.deferral() == Deferral.NO_TEMPORARY_FOLDER
              && !temporaryFolderWorks.getAsBoolean())) {
        continue;
      }
      if (queue.sizeClass() == SizeClass.ALONE && !places.isEmpty()) {
        if (places.hasOnlyShortSlices()) {
          return Optional.empty(); // Let them run out.
        }
        blocking = Objects.requireNonNullElse(blocking, queue.next());
        continue;
      }
      Assignment victim = regularFree ? null : places.victimFor(queue, now);
      ThreadKind place =
          regularFree || victim != null
              ? ThreadKind.REGULAR
              : places.besideFor(queue, tenants.size());
      if (place != null) {
        Optional<MemoryBudget.Reservation> memory =
            budget.reserve(memoryFor(queue.next()), Duration.ZERO);
        if (memory.isPresent()) {
          Assignment started = start(queue, memory.get(), now);
          started.moveTo(place);
          started.displace(victim);
          return Optional.of(started);
        }
        blocking = Objects.requireNonNullElse(blocking, queue.next());
      }
    }
    return Optional.empty();
  }

  /** A job that can never fit needs nothing, since it is only claimed to be failed. */
  private long memoryFor(Ticket ticket) {
    if (ticket.memoryBytes() > budget.capacity() && ticket.jobIds().size() == 1) {
      return 0;
    }
    return ticket.alone() ? budget.capacity() : ticket.memoryBytes();
  }

  private Assignment start(FairQueue queue, MemoryBudget.Reservation memory, long now) {
    if (queue.nextEndsTicket()) {
      known.remove(queue.next().id());
    }
    Assignment assignment = new Assignment(queue.startSlice(turns++), queue, memory, now);
    places.add(assignment);
    return assignment;
  }

  private FairQueue open(QueueKey key) {
    var queue =
        new FairQueue(
            key,
            tenants.computeIfAbsent(key.batch().tenant(), tenant -> new Share()).addQueue(),
            batches.computeIfAbsent(key.batch(), batch -> new Share()).addQueue(),
            turns++);
    order.add(queue);
    return queue;
  }

  private void remove(FairQueue queue) {
    BatchKey batch = queue.key().batch();
    queues.remove(queue.key());
    order.remove(queue);
    tenants.computeIfPresent(batch.tenant(), (key, share) -> share.removeQueue() ? null : share);
    batches.computeIfPresent(batch, (key, share) -> share.removeQueue() ? null : share);
  }
}
