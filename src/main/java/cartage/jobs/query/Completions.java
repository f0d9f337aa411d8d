package cartage.jobs.query;

import cartage.jobs.BackgroundLoop;
import cartage.jobs.Ids;
import cartage.jobs.Settings;
import cartage.jobs.queue.JobsFinishing;
import cartage.jobs.queue.OutcomesCommitted;
import cartage.jobs.sql.Database;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Tells whoever waits in this process that a job or batch has finished in any process, by
 * PostgreSQL's NOTIFY.
 */
@Singleton
public final class Completions {
  private static final String CHANNEL = "cartage_finished";

  /** A payload must stay under 8000 bytes. */
  private static final int IDS_PER_NOTIFICATION = 200;

  private static final Duration LISTEN_SLICE = Duration.ofMillis(500);
  private static final int SLICES_PER_CHECK = 4;

  private final Database database;
  private final Map<UUID, Set<CompletableFuture<Boolean>>> waiting = new ConcurrentHashMap<>();
  private final BackgroundLoop listener =
      new BackgroundLoop("completions", Duration.ZERO, this::listen);
  private volatile boolean closing;
  private volatile boolean stopped;

  Completions(Database database) {
    this.database = database;
  }

  /**
   * A future that completes when the job or batch may have finished, and should be looked at again.
   * Call this before looking, so that nothing is missed in between, and cancel the future when it
   * is no longer wanted.
   */
  public CompletableFuture<Boolean> watch(UUID id) {
    CompletableFuture<Boolean> signal = new CompletableFuture<>();
    waiting.compute(
        id,
        (key, others) -> {
          Set<CompletableFuture<Boolean>> signals =
              others == null ? ConcurrentHashMap.newKeySet() : others;
          signals.add(signal);
          return signals;
        });

    signal.whenComplete(
        (value, failure) ->
            waiting.computeIfPresent(
                id,
                (key, signals) -> {
                  signals.remove(signal);
                  return signals.isEmpty() ? null : signals;
                }));
    return signal;
  }

  /**
   * The id to watch for the end of any job of a batch. The batch's own id tells only of the last.
   */
  public static UUID anyJobOf(UUID batchId) {
    return new UUID(~batchId.getMostSignificantBits(), batchId.getLeastSignificantBits());
  }

  void notifyAllProcesses(@Observes JobsFinishing finished) {
    List<String> ids =
        Stream.of(
                finished.jobIds().stream(),
                finished.batchIds().stream(),
                finished.advancedBatchIds().stream().map(Completions::anyJobOf))
            .flatMap(each -> each)
            .map(UUID::toString)
            .toList();
    List<String> payloads =
        Ids.inGroups(ids, IDS_PER_NOTIFICATION).stream()
            .map(group -> String.join(",", group))
            .toList();
    finished.sql().publish(CHANNEL, payloads);
  }

  /** Spares those who wait in this process the way through PostgreSQL. */
  void wakeOwn(@Observes OutcomesCommitted committed) {
    committed.outcomes().forEach(outcome -> wake(outcome.job().id()));
  }

  void start(@Observes StartupEvent event, Settings settings) {
    if (settings.role().servesApi()) {
      listener.start();
    }
  }

  /** Whether the process is stopping, so that nobody should wait any longer. */
  public boolean isClosing() {
    return closing;
  }

  void wakeAll(@Observes ShutdownDelayInitiatedEvent event) {
    closing = true;
    waiting.keySet().forEach(this::wake);
  }

  void stop(@Observes ShutdownEvent event) {
    stopped = true;
    listener.close();
  }

  private void listen() {
    database.call(
        sql -> {
          sql.listen(CHANNEL);
          // Whatever finished while nobody was listening went unheard.
          waiting.keySet().forEach(this::wake);
          for (int slice = 1; !stopped; slice++) {
            for (String payload : sql.notifications(LISTEN_SLICE)) {
              Arrays.stream(payload.split(",")).map(UUID::fromString).forEach(this::wake);
            }
            BackgroundLoop.noteProgress();
            if (slice % SLICES_PER_CHECK == 0) {
              // A connection that is only read never learns that it is dead, or on a demoted
              // server.
              sql.requireWritable();
            }
          }
          return sql.execute("unlisten *");
        });
  }

  private void wake(UUID id) {
    waiting.getOrDefault(id, Set.of()).forEach(signal -> signal.complete(true));
  }
}
