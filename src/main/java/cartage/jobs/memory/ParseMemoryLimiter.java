package cartage.jobs.memory;

import cartage.jobs.BackgroundLoop;
import cartage.jobs.JobException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Reserves heap from the memory budget while a request is parsed and validated. */
@Singleton
public final class ParseMemoryLimiter {
  /** The heap that a byte of input can take while its arrays grow. */
  private static final int HEAP_PER_BYTE = 4;

  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  /** Reads something. */
  public interface Work<T> {
    T run() throws IOException;
  }

  /** Reads items, and ends each. */
  public interface ItemWork {
    void run(ItemStream in) throws IOException;
  }

  private final MemoryBudget budget;

  ParseMemoryLimiter(MemoryBudget budget) {
    this.budget = budget;
  }

  /**
   * Runs work that reads this much input, and must let go of the parsed problem before it returns.
   */
  public <T> T forInput(long bytes, Work<T> work) {
    return withHeap(heapFor(bytes), work);
  }

  /** Runs work that reads a batch, one item at a time. */
  public void forItems(Content body, ItemWork work) {
    withHeap(
        0,
        () -> {
          try (ItemStream in = new ItemStream(body)) {
            work.run(in);
            return body;
          }
        });
  }

  public <T> T withHeap(long bytes, Work<T> work) {
    try (MemoryBudget.Reservation unused = reserve(bytes)) {
      return work.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (OutOfMemoryError e) {
      throw new JobException(
          JobException.Reason.TOO_LARGE,
          "The request does not fit in this server's heap of %d MiB. List only the open lanes, or start the server with a larger -Xmx."
              .formatted(Runtime.getRuntime().maxMemory() >> 20));
    }
  }

  /**
   * Reads a batch's items. Most are small, so memory is reserved only once one proves large, and is
   * released after it.
   */
  public final class ItemStream extends BlockInputStream {
    private final InputStream in;
    private long unread;
    private long itemBytes;
    private MemoryBudget.@Nullable Reservation reservation;

    private ItemStream(Content body) {
      this.in = body.open();
      this.unread = body.size();
    }

    @Override
    protected int readSome(byte[] bytes, int offset, int length) throws IOException {
      if (reservation == null && !MemoryBudget.isSmall(heapFor(itemBytes))) {
        // Nothing tells where the item ends, but taking more and more of a shared budget could
        // deadlock.
        reservation = reserve(Math.min(heapFor(itemBytes + unread), budget.capacity() / 2));
      }
      int count = in.read(bytes, offset, length);
      itemBytes += Math.max(count, 0);
      unread -= Math.max(count, 0);
      return count;
    }

    public void endItem() {
      itemBytes = 0;
      if (reservation != null) {
        reservation.close();
        reservation = null;
      }
    }

    @Override
    public void close() {
      endItem();
    }
  }

  public static long heapFor(long inputBytes) {
    return inputBytes * HEAP_PER_BYTE;
  }

  private MemoryBudget.Reservation reserve(long bytes) {
    // A loop serves every tenant, and comes back to what it had to leave.
    Duration timeout = BackgroundLoop.runsThisThread() ? Duration.ZERO : TIMEOUT;
    try {
      return budget.reserve(bytes, timeout).orElseThrow(ParseMemoryLimiter::busy);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw busy();
    }
  }

  private static JobException busy() {
    return new JobException(
        JobException.Reason.BUSY,
        "Other large problems have the server's memory, and nothing was stored. Send the request again later.");
  }
}
