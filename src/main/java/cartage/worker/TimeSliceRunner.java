package cartage.worker;

import cartage.jobs.BackgroundLoop;
import cartage.jobs.queue.JobRow;
import cartage.jobs.queue.Leases;
import cartage.jobs.queue.Ticket;
import cartage.jobs.sql.DryRun;
import cartage.jobs.sql.StorageException;
import cartage.worker.schedule.RunningSlice;
import cartage.worker.solve.JobSolver;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Runs time slices, from the claim to the stored results, and knows which are under way. */
@Singleton
final class TimeSliceRunner {
  private static final Duration OUTAGE_PAUSE = Duration.ofMillis(500);

  private final Leases leases;
  private final SolveSpans spans;
  private final JobSolver solver;
  private final ResultCommit resultCommit;
  private final Set<TimeSlice> active = ConcurrentHashMap.newKeySet();

  /** How many jobs a slice solved, and how long the solving took. */
  record Throughput(int solved, Duration solving) {
    static final Throughput NONE = new Throughput(0, Duration.ZERO);
  }

  TimeSliceRunner(Leases leases, JobSolver solver, ResultCommit resultCommit, SolveSpans spans) {
    this.spans = spans;
    this.leases = leases;
    this.solver = solver;
    this.resultCommit = resultCommit;
  }

  /** Tells the watcher of the slice, if any of the jobs could be claimed. */
  Throughput run(Ticket ticket, Consumer<RunningSlice> watcher) throws InterruptedException {
    List<JobRow> jobs = leases.claim(ticket);
    if (jobs.isEmpty()) {
      return Throughput.NONE;
    }
    var solve = spans.around(ticket, solver.forJobs(jobs.stream().map(JobRow::id).toList()));
    TimeSlice slice = new TimeSlice(ticket, jobs, leases, resultCommit);
    // The heartbeat's thread could not see the rows of a dry run.
    if (!DryRun.isUnderWay()) {
      active.add(slice);
    }
    try {
      watcher.accept(slice);
      long start = System.nanoTime();
      int solved = slice.solveEach(solve);
      Throughput throughput = new Throughput(solved, Duration.ofNanos(System.nanoTime() - start));
      storeWithRetry(slice);
      return throughput;
    } finally {
      active.remove(slice);
      slice.discard();
    }
  }

  /** Runs a dry run's ticket, of which the backlog knows nothing. */
  void rehearse(Ticket ticket) {
    try {
      run(ticket, slice -> {});
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * One slice's failure must not cost the others their leases, so it is thrown only after all have
   * been renewed.
   */
  void heartbeat() {
    RuntimeException failure = null;
    for (TimeSlice slice : active) {
      try {
        slice.heartbeat();
      } catch (RuntimeException e) {
        failure = e;
        // Each slice may wait out the pool's time-out, and together those pass the probes' limit.
        BackgroundLoop.noteProgress();
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  void stopAll() {
    active.forEach(TimeSlice::stop);
  }

  /** Retries through a restart of the database, so that finished work is not done twice. */
  private static void storeWithRetry(TimeSlice slice) throws InterruptedException {
    while (true) {
      try {
        slice.store();
        return;
      } catch (StorageException e) {
        if (!StorageException.isOutage(e)) {
          throw e;
        }
        Thread.sleep(OUTAGE_PAUSE.toMillis());
      }
    }
  }
}
