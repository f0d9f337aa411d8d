package cartage.worker.schedule;

import cartage.jobs.memory.MemoryBudget;
import cartage.jobs.queue.Deferral;
import cartage.jobs.queue.Ticket;
import cartage.jobs.queue.Tickets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The tickets of a batch, or of a tenant's single jobs, that may start on the same terms. */
final class FairQueue {
  /**
   * Tenants share equally, then each one's batches, and then the queues of one batch take turns.
   */
  static final Comparator<FairQueue> NEEDIEST_FIRST =
      Comparator.<FairQueue, Share>comparing(queue -> queue.tenant, Share.NEEDIEST_FIRST)
          .thenComparing(queue -> queue.batch, Share.NEEDIEST_FIRST)
          .thenComparingLong(queue -> queue.turn);

  private static final int MAX_TICKETS = 2000;
  private static final int INITIAL_GROUP_SIZE = 4;
  private static final int MAX_GROWTH = 8;

  /**
   * Long enough to spread the cost of two transactions, and short enough for others not to feel it.
   */
  private static final Duration TARGET_SLICE = Duration.ofMillis(100);

  /** How much of a worker a ticket needs. */
  enum SizeClass {
    SMALL,
    LARGE,
    ALONE;

    static SizeClass of(Ticket ticket) {
      if (ticket.alone()) {
        return ALONE;
      }
      return MemoryBudget.isSmall(ticket.memoryBytes()) ? SMALL : LARGE;
    }
  }

  /** A tenant's single jobs count as one batch, with no id. */
  record BatchKey(String tenant, @Nullable UUID batchId) {}

  /** What tells one queue from another. */
  record QueueKey(BatchKey batch, SizeClass sizeClass, Deferral deferral) {
    static QueueKey of(Ticket ticket) {
      return new QueueKey(
          new BatchKey(ticket.tenant(), ticket.batchId()), SizeClass.of(ticket), ticket.deferral());
    }
  }

  private final QueueKey key;
  private final Share tenant;
  private final Share batch;
  private final Deque<Ticket> tickets = new ArrayDeque<>();
  private int groupSize;
  private int runningSlices;
  private long turn;
  private long waitingSince;
  private boolean started;

  /**
   * Once a job has proved long, jobs are taken from both ends in turn. A quick one that comes later
   * then need not wait until each of the others has been tried.
   */
  private boolean fromBothEnds;

  private boolean newestNext;

  FairQueue(QueueKey key, Share tenant, Share batch, long turn) {
    this.key = key;
    this.tenant = tenant;
    this.batch = batch;
    this.turn = turn;
    this.groupSize = isThoughtQuick() ? INITIAL_GROUP_SIZE : 1;
    this.fromBothEnds = key.deferral() == Deferral.OVERRAN;
  }

  QueueKey key() {
    return key;
  }

  SizeClass sizeClass() {
    return key.sizeClass();
  }

  Deferral deferral() {
    return key.deferral();
  }

  boolean isBatch() {
    return key.batch().batchId() != null;
  }

  /** Whether its jobs are small, and have not proved long before. */
  boolean isThoughtQuick() {
    return sizeClass() == SizeClass.SMALL
        && deferral() != Deferral.OVERRAN
        && deferral() != Deferral.LONG;
  }

  boolean sameTenant(FairQueue other) {
    return tenant.equals(other.tenant);
  }

  boolean sameBatch(FairQueue other) {
    return batch.equals(other.batch);
  }

  int tenantThreads() {
    return tenant.regularThreads();
  }

  void addRegularThreads(int count) {
    tenant.addRegularThreads(count);
    batch.addRegularThreads(count);
  }

  void charge(long nanos) {
    tenant.charge(nanos);
    batch.charge(nanos);
  }

  /** Returns false if the queue is full. */
  boolean add(Ticket ticket, long now) {
    if (tickets.isEmpty()) {
      waitingSince = now;
    }
    return tickets.size() < MAX_TICKETS && tickets.add(ticket);
  }

  /** Returns whether it was still here. */
  boolean drop(Ticket ticket) {
    return tickets.remove(ticket);
  }

  boolean isWaiting() {
    return !tickets.isEmpty();
  }

  /** When it was last empty. */
  long waitingSince() {
    return waitingSince;
  }

  boolean isIdle() {
    return tickets.isEmpty() && runningSlices == 0;
  }

  boolean hasStarted() {
    return started;
  }

  /** The ticket that the next slice comes from. */
  Ticket next() {
    return newestNext ? tickets.getLast() : tickets.getFirst();
  }

  void noteLongJob() {
    groupSize = 1;
    fromBothEnds |= isThoughtQuick();
  }

  /** Whether the next slice takes all that is left of its ticket. */
  boolean nextEndsTicket() {
    return next().jobIds().size() <= groupSize;
  }

  /** Takes as many jobs off a ticket as should fill a time slice. */
  Ticket startSlice(long nextTurn) {
    boolean newest = newestNext;
    boolean whole = nextEndsTicket();
    newestNext = fromBothEnds && !newest;
    runningSlices++;
    started = true;
    turn = nextTurn;
    Ticket ticket = newest ? tickets.removeLast() : tickets.removeFirst();
    int jobs = ticket.jobIds().size();
    if (whole) {
      return ticket;
    }
    if (newest) {
      tickets.addLast(ticket.part(0, jobs - groupSize));
      return ticket.part(jobs - groupSize, jobs);
    }
    tickets.addFirst(ticket.part(groupSize, jobs));
    return ticket.part(0, groupSize);
  }

  /**
   * Sizes the next group from this one's throughput. If other workers had claimed all its jobs, the
   * size doubles.
   */
  void endSlice(int solved, Duration solving) {
    runningSlices--;
    long fitting =
        solved == 0
            ? 2L * groupSize
            : solved * TARGET_SLICE.toNanos() / Math.max(1, solving.toNanos());
    groupSize =
        (int) Math.max(1, Math.min(fitting, Math.min(Tickets.MAX_JOBS, groupSize * MAX_GROWTH)));
  }
}
