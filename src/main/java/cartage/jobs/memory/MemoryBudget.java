package cartage.jobs.memory;

import cartage.jobs.Settings;
import io.quarkus.runtime.configuration.MemorySize;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The heap that large problems share in this process, whether they are being checked or solved. */
@Singleton
public final class MemoryBudget {
  /**
   * Work up to this size is not counted: the threads that can do it at once are too few to matter.
   */
  public static final long SMALL_BYTES = 2 * 1024 * 1024;

  private final long capacity;
  private final Semaphore freeKibibytes;

  @Inject
  MemoryBudget(Settings settings) {
    this(
        settings
            .memory()
            .map(MemorySize::asLongValue)
            .orElse(Runtime.getRuntime().maxMemory() / 4 * 3));
  }

  public MemoryBudget(long capacity) {
    this.capacity = capacity;
    this.freeKibibytes = new Semaphore(kibibytes(capacity), true);
  }

  /** Whether work of this size goes uncounted. */
  public static boolean isSmall(long bytes) {
    return bytes <= SMALL_BYTES;
  }

  public long capacity() {
    return capacity;
  }

  /**
   * Takes the bytes, or the whole budget if that is less, once they are free and earlier callers
   * have had theirs.
   *
   * @return empty if that did not happen in time
   */
  public Optional<Reservation> reserve(long bytes, Duration timeout) throws InterruptedException {
    if (isSmall(bytes)) {
      return Optional.of(() -> {});
    }
    int amount = kibibytes(Math.min(bytes, capacity));
    return freeKibibytes.tryAcquire(amount, timeout.toNanos(), TimeUnit.NANOSECONDS)
        ? Optional.of(() -> freeKibibytes.release(amount))
        : Optional.empty();
  }

  private static int kibibytes(long bytes) {
    return (int) Math.min(Integer.MAX_VALUE, bytes / 1024);
  }

  /** A share of the budget, given back by closing it once. */
  public interface Reservation extends AutoCloseable {
    @Override
    void close();
  }
}
