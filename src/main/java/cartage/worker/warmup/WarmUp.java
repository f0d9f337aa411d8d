package cartage.worker.warmup;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.engine.Engine;
import cartage.format.json.RequestReader;
import cartage.jobs.queue.Ticket;
import cartage.problem.Request;
import cartage.problem.step.History;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/**
 * Solves throwaway requests after a start, so that the JIT compiler has done its work when the
 * first real ones come. It stores nothing, counts in no metric, and waits while the worker has
 * jobs.
 */
public final class WarmUp implements Runnable {
  private static final Logger LOG = Logger.getLogger(WarmUp.class);

  /** Enough calls for the methods that run once for each small job to reach the last tier. */
  private static final int ROUNDS = 12;

  private static final int SMALL_TABLES = 1000;

  /** Enough, over all rounds, for the methods that run once for each statement. */
  private static final int SINGLE_JOBS = 30;

  /** After this, real jobs have done the warming, or the machine has no time to spare. */
  private static final Duration LONGEST = Duration.ofSeconds(60);

  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final BooleanSupplier workerIsIdle;
  private final JobRehearsal rehearsal;
  private final Consumer<Ticket> solver;
  private long startNanos = System.nanoTime();
  private boolean rehearses;

  /** The solver takes a ticket's jobs from their claim to their stored results. */
  public WarmUp(BooleanSupplier workerIsIdle, JobRehearsal rehearsal, Consumer<Ticket> solver) {
    this.workerIsIdle = workerIsIdle;
    this.rehearsal = rehearsal;
    this.solver = solver;
    this.rehearses = rehearsal.isPossible();
  }

  /** Ends early if its thread is interrupted. */
  @Override
  public void run() {
    startNanos = System.nanoTime();
    try {
      LOG.debugf("Warmed up on %d requests", solveRounds(ROUNDS));
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.warnf("The warm-up ended early, so the first jobs may be slower: %s", e);
    }
  }

  /** Returns how many requests were solved. */
  int solveRounds(int rounds) throws InterruptedException {
    var samples = new SampleRequests();
    List<String> large = samples.largeTables();
    List<String> small = samples.smallTables(SMALL_TABLES);
    int solved = 0;
    for (int round = 0; round < rounds && awaitIdle(); round++) {
      solved += asJobs(small) + inEngine(large);
    }
    return solved;
  }

  /** The database may be away or allow no temporary table, and the limits may refuse a sample. */
  private int asJobs(List<String> requests) throws InterruptedException {
    if (rehearses) {
      try {
        return rehearsal.run(requests, SINGLE_JOBS, this::mayGoOn, solver);
      } catch (RuntimeException e) {
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        rehearses = false;
        LOG.infof("Only the engine is warmed up: %s", e.getMessage());
      }
    }
    return inEngine(requests);
  }

  private boolean mayGoOn() {
    return workerIsIdle.getAsBoolean() && !Thread.currentThread().isInterrupted();
  }

  private int inEngine(List<String> requests) throws InterruptedException {
    int solved = 0;
    while (solved < requests.size() && awaitIdle()) {
      Request request = RequestReader.readStored(requests.get(solved++).getBytes(UTF_8));
      Engine.solve(request.instance(), request.options(), new History(request.options().history()));
    }
    return solved;
  }

  /** False once it is too late. */
  private boolean awaitIdle() throws InterruptedException {
    while (System.nanoTime() - startNanos < LONGEST.toNanos()) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (workerIsIdle.getAsBoolean()) {
        return true;
      }
      Thread.sleep(PAUSE.toMillis());
    }
    return false;
  }
}
