package cartage.jobs.submit;

import cartage.jobs.BackgroundLoop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Lets threads share a transaction. Whoever comes while one is under way joins the next group, and
 * the first of that group stores all of it. A lone caller waits for nobody.
 *
 * @param <T> what each caller brings
 * @param <R> what each gets back
 */
final class GroupCommit<T, R> {
  private final class Group {
    private final List<T> items = new ArrayList<>();
    private final CompletableFuture<List<R>> results = new CompletableFuture<>();
  }

  private final int maxSize;
  private final Duration patience;
  private final Function<List<T>, List<R>> store;
  private @Nullable Group open;
  private CompletableFuture<?> latest = CompletableFuture.completedFuture(null);

  /**
   * Prepares groups of up to so many.
   *
   * @param patience how long a group waits for the one before, which may be held by a lock or a
   *     dead connection
   * @param store gives a result for each item, in their order
   */
  GroupCommit(int maxSize, Duration patience, Function<List<T>, List<R>> store) {
    this.maxSize = maxSize;
    this.patience = patience;
    this.store = store;
  }

  /** Returns once the item's group is stored, or throws what storing it threw. */
  R submit(T item) {
    Group group;
    int place;
    CompletableFuture<?> before;
    synchronized (this) {
      before = latest;
      if (open == null || open.items.size() == maxSize) {
        open = new Group();
        latest = open.results;
      }
      group = open;
      place = group.items.size();
      group.items.add(item);
    }
    if (place == 0) {
      lead(group, before);
    }
    try (BackgroundLoop.Wait unused = BackgroundLoop.waiting()) {
      return group.results.join().get(place);
    } catch (CompletionException e) {
      throw ExceptionUtils.asRuntimeException(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private void lead(Group group, CompletableFuture<?> before) {
    try {
      awaitTurn(before);
      synchronized (this) {
        open = group.equals(open) ? null : open;
      }
      group.results.complete(store.apply(group.items));
    } catch (RuntimeException | Error e) {
      group.results.completeExceptionally(e);
    }
  }

  private void awaitTurn(CompletableFuture<?> before) {
    try {
      before.get(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException | TimeoutException e) {
      // The group before has failed or is held up, which is no reason for this one to.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
