package cartage.worker;

import cartage.jobs.BackgroundLoop;
import cartage.jobs.Settings;
import cartage.jobs.memory.MemoryBudget;
import cartage.jobs.memory.TemporaryFolderWatch;
import cartage.jobs.queue.EarlyStart;
import cartage.jobs.queue.Leases;
import cartage.jobs.queue.Ticket;
import cartage.jobs.queue.TicketSweep;
import cartage.jobs.sql.StorageException;
import cartage.number.wide.ArithmeticMeter;
import cartage.ortools.MemoryCap;
import cartage.worker.schedule.Assignment;
import cartage.worker.schedule.Backlog;
import cartage.worker.warmup.JobRehearsal;
import cartage.worker.warmup.WarmUp;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;

/**
 * The threads of a worker: those that solve, the heartbeat, the scheduler, and the sweep for work
 * that nobody is doing.
 */
@Singleton
final class Worker {
  private static final Logger LOG = Logger.getLogger(Worker.class);

  /** Also how soon a cancelled job stops, and how fresh its progress is. */
  private static final Duration HEARTBEAT = Duration.ofMillis(200);

  /** How soon a job is seen to be long. */
  private static final Duration REVIEW = Duration.ofMillis(25);

  private static final Duration SWEEP = Duration.ofSeconds(1);
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(500);
  private static final Duration HAND_BACK_TIMEOUT = Duration.ofSeconds(10);

  private final AtomicInteger threadsMade = new AtomicInteger();

  private final Settings settings;
  private final TimeSliceRunner slices;
  private final Backlog backlog;
  private final EarlyStart earlyStart;

  private final ExecutorService solvers;
  private final List<BackgroundLoop> loops;

  /** Not among the solvers, since a shutdown has no cause to wait for it. */
  private final Thread warmUp;

  Worker(
      Settings settings,
      MemoryBudget budget,
      TimeSliceRunner slices,
      TicketSweep tickets,
      TemporaryFolderWatch folder,
      Leases leases,
      EarlyStart earlyStart,
      JobRehearsal rehearsal) {
    this.earlyStart = earlyStart;

    this.settings = settings;
    this.slices = slices;
    this.backlog =
        new Backlog(
            settings.worker().threads().orElse(Runtime.getRuntime().availableProcessors()),
            budget,
            folder::works,
            System::nanoTime);
    this.solvers = Executors.newCachedThreadPool(this::solverThread);
    this.warmUp = solverThread(new WarmUp(backlog::isIdle, rehearsal, slices::rehearse));
    this.loops =
        List.of(
            new BackgroundLoop("heartbeat", HEARTBEAT, slices::heartbeat),
            new BackgroundLoop("scheduler", REVIEW, backlog::review),
            new BackgroundLoop(
                "sweep",
                SWEEP,
                () -> {
                  leases.reclaimExpired();
                  tickets.sweep(SWEEP, id -> !backlog.knows(id), backlog::offer);
                  backlog.blocking().filter(tickets::isSpent).ifPresent(backlog::drop);
                }));
  }

  /** Takes a ticket from Kafka. */
  void offer(Ticket ticket) {
    if (!earlyStart.wasTaken(ticket)) {
      backlog.offer(ticket);
    }
  }

  void start(@Observes StartupEvent event) {
    if (settings.role().solves()) {
      MemoryCap.set(settings.solver().memory());
      loops.forEach(BackgroundLoop::start);
      for (int thread = 0; thread < backlog.threads(); thread++) {
        solvers.execute(this::work);
      }
      earlyStart.offerTo(backlog::offerIfFree);
      if (settings.worker().warmUp()) {
        warmUp.start();
      }
    }
  }

  /**
   * Takes no more work, lets what is running finish within the grace period, and hands back the
   * rest.
   */
  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    backlog.close();
    warmUp.interrupt();
    solvers.shutdown();
    if (!solvers.awaitTermination(
        settings.worker().shutdownGrace().toMillis(), TimeUnit.MILLISECONDS)) {
      slices.stopAll();
      if (!solvers.awaitTermination(HAND_BACK_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)) {
        LOG.warn(
            "Some jobs could not be handed back. They are queued again when their leases run out.");
        solvers.shutdownNow();
      }
    }
    loops.forEach(BackgroundLoop::close);
  }

  private Thread solverThread(Runnable work) {
    Thread thread =
        new ArithmeticMeter.MeteredThread(work, "cartage-solver-" + threadsMade.incrementAndGet());
    thread.setDaemon(true);
    return thread;
  }

  private void work() {
    try {
      for (Optional<Assignment> next = backlog.take(); next.isPresent(); next = backlog.take()) {
        runAssignment(next.get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void runAssignment(Assignment assignment) throws InterruptedException {
    TimeSliceRunner.Throughput throughput = TimeSliceRunner.Throughput.NONE;
    try {
      throughput = slices.run(assignment.ticket(), assignment::begin);
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!StorageException.isOutage(e)) {
        LOG.errorf(e, "The jobs of ticket %s will be tried again", assignment.ticket().id());
      }
      Thread.sleep(PAUSE_AFTER_FAILURE.toMillis());
    } finally {
      backlog.finish(assignment, throughput.solved(), throughput.solving());
    }
  }
}
