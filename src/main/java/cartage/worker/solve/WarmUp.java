package cartage.worker.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.engine.Engine;
import cartage.format.input.Limits;
import cartage.format.json.BatchCursor;
import cartage.format.json.BatchItem;
import cartage.format.json.BatchReader;
import cartage.jobs.JobStatus;
import cartage.jobs.document.Document;
import cartage.jobs.document.DocumentKind;
import cartage.jobs.document.Documents;
import cartage.jobs.document.StoredChunk;
import cartage.jobs.memory.BlockInputStream;
import cartage.jobs.memory.Spool;
import cartage.jobs.queue.Deferral;
import cartage.jobs.queue.JobRow;
import cartage.problem.Request;
import cartage.problem.result.Result;
import cartage.problem.step.History;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/**
 * Reads, solves and writes out throwaway requests after a start, so that the JIT compiler has done
 * its work when the first real ones come. It stores nothing, counts in no metric, and waits while
 * the worker has jobs.
 */
public final class WarmUp implements Runnable {
  private static final Logger LOG = Logger.getLogger(WarmUp.class);

  /** Enough calls for the methods that run once for each small job to reach the last tier. */
  private static final int ROUNDS = 12;

  private static final int SMALL_TABLES = 1000;

  /** After this, real jobs have done the warming, or the machine has no time to spare. */
  private static final Duration LONGEST = Duration.ofSeconds(60);

  private static final Duration PAUSE = Duration.ofSeconds(1);

  private final BooleanSupplier workerIsIdle;
  private final Runnable query;
  private final BatchReader reader = new BatchReader(Limits.DEFAULTS);
  private final long startNanos = System.nanoTime();

  /** The query is run once, first, and changes nothing. */
  public WarmUp(BooleanSupplier workerIsIdle, Runnable query) {
    this.query = query;
    this.workerIsIdle = workerIsIdle;
  }

  /** Ends early if its thread is interrupted. */
  @Override
  public void run() {
    try {
      query.run();
      LOG.debugf("Warmed up on %d requests", solveRounds(ROUNDS));
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      LOG.warnf("The warm-up ended early, so the first jobs may be slower: %s", e);
    }
  }

  /** Returns how many requests were solved. */
  int solveRounds(int rounds) throws IOException, InterruptedException {
    var samples = new SampleRequests();
    byte[] large = samples.largeTables().getBytes(UTF_8);
    byte[] small = samples.smallTables(SMALL_TABLES).getBytes(UTF_8);
    int solved = 0;
    for (int round = 0; round < rounds; round++) {
      solved += solveAll(large) + solveAll(small);
    }
    return solved;
  }

  private int solveAll(byte[] lines) throws IOException, InterruptedException {
    BatchCursor batch = reader.open(inPieces(lines));
    int solved = 0;
    while (awaitIdle() && batch.next() instanceof BatchItem.Valid item) {
      solve(item.request(), Arrays.copyOfRange(lines, (int) item.start(), (int) item.end()));
      solved++;
    }
    return solved;
  }

  private static void solve(Request request, byte[] json) throws IOException {
    var job = new JobRow(UUID.randomUUID(), "", null, JobStatus.RUNNING, 0, 0, false);
    var attempt = new Attempt(job, Deferral.NONE);
    History history = attempt.begin(request.options().history());
    Result result = Engine.solve(request.instance(), request.options(), history);
    if (json.length > Documents.INLINE_BYTES) {
      return; // Its history would need the temporary folder.
    }
    StoredChunk.ofSmall(DocumentKind.REQUEST, json).decode();
    AttemptResult.Solved solved = ResultSpooler.write(attempt, request, result, List.of(), history);
    try (Spool unused = solved.spool()) {
      for (Document document : solved.documents()) {
        StoredChunk.ofSmall(document.kind(), document.content().head(Documents.INLINE_BYTES))
            .decode();
      }
    }
  }

  /** Of the type that a body has, so that the parser is compiled for that. */
  private static InputStream inPieces(byte[] bytes) {
    var rest = new ByteArrayInputStream(bytes);
    return new BlockInputStream() {
      @Override
      protected int readSome(byte[] into, int offset, int length) {
        return rest.read(into, offset, length);
      }
    };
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
