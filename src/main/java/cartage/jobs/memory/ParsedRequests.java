package cartage.jobs.memory;

import cartage.jobs.Settings;
import cartage.problem.Request;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.LongSupplier;

/**
 * Hands small requests from their intake to this process's worker, which then need not fetch and
 * parse them again. Each is stored all the same, so any may be dropped: when there is no room, when
 * the heap is wanted, or when another worker has had time to take its job.
 */
@Singleton
public final class ParsedRequests {
  /** They have half of the heap that the {@link MemoryBudget} leaves by default. */
  private static final int HEAP_DIVISOR = 8;

  private static final Duration MAX_AGE = Duration.ofSeconds(30);

  private record Kept(SoftReference<Request> request, long bytes, long sinceNanos) {}

  private final Map<UUID, Kept> oldestFirst = new LinkedHashMap<>();
  private final LongSupplier nanoClock;
  private long freeBytes;

  @Inject
  ParsedRequests(Settings settings) {
    this(
        settings.role().solves() ? Runtime.getRuntime().maxMemory() / HEAP_DIVISOR : 0,
        System::nanoTime);
  }

  ParsedRequests(long capacity, LongSupplier nanoClock) {
    this.freeBytes = capacity;
    this.nanoClock = nanoClock;
  }

  /**
   * Keeps a job's request, which takes so much heap. If room is short, the older ones stay, as they
   * are solved first.
   */
  public synchronized void offer(UUID jobId, Request request, long bytes) {
    long now = nanoClock.getAsLong();
    for (Iterator<Kept> each = oldestFirst.values().iterator(); each.hasNext(); ) {
      Kept kept = each.next();
      if (now - kept.sinceNanos() < MAX_AGE.toNanos()) {
        break;
      }
      each.remove();
      freeBytes += kept.bytes();
    }
    if (bytes <= freeBytes) {
      oldestFirst.put(jobId, new Kept(new SoftReference<>(request), bytes, now));
      freeBytes -= bytes;
    }
  }

  /** Gives up the requests that it has of these jobs. */
  public synchronized Map<UUID, Request> take(List<UUID> jobIds) {
    Map<UUID, Request> taken = new HashMap<>();
    for (UUID id : jobIds) {
      Kept kept = oldestFirst.remove(id);
      if (kept != null) {
        freeBytes += kept.bytes();
        Request request = kept.request().get();
        if (request != null) {
          taken.put(id, request);
        }
      }
    }
    return taken;
  }
}
