package cartage.jobs.memory;

import cartage.cache.TemporaryFileException;
import cartage.cache.TemporaryFiles;
import cartage.jobs.BackgroundLoop;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import org.jboss.logging.Logger;

/**
 * Says when work that needs a temporary file is worth trying again. After a failure that is once a
 * small file can be written. A folder may take that and not a large result, so the pause before
 * each such test doubles for as long as failures follow them.
 */
@Singleton
public final class TemporaryFolderWatch {
  private static final Logger LOG = Logger.getLogger(TemporaryFolderWatch.class);

  private static final Duration MIN_PAUSE = Duration.ofSeconds(1);
  private static final Duration MAX_PAUSE = Duration.ofSeconds(30);
  private static final int PROBE_BYTES = 512 * 1024;

  private final BackgroundLoop probes =
      new BackgroundLoop("temporary-folder", MIN_PAUSE, this::probe);
  private volatile boolean working = true;
  private long pauseNanos = MIN_PAUSE.toNanos();
  private long failedAt;

  /** False from a failure until a test succeeds. */
  public boolean works() {
    return working;
  }

  /**
   * Takes note of a failure, and logs the first of a series.
   *
   * @param again whether the same work had failed in this way before
   */
  public synchronized void failed(TemporaryFileException failure, boolean again) {
    if (working) {
      LOG.warnf("%s Work that needs it waits.", failure.getMessage());
      pauseNanos = again ? Math.min(2 * pauseNanos, MAX_PAUSE.toNanos()) : MIN_PAUSE.toNanos();
      failedAt = System.nanoTime();
      working = false;
    }
  }

  void start(@Observes StartupEvent event) {
    probes.start();
  }

  void stop(@Observes ShutdownEvent event) {
    probes.close();
  }

  /** Tests a folder that has failed, if the pause is over. */
  private void probe() {
    if (!isProbeDue()) {
      return;
    }
    try {
      TemporaryFiles.requireRoom(PROBE_BYTES);
      LOG.infof("The temporary folder %s takes files again", TemporaryFiles.folder());
      working = true;
    } catch (IOException stillFailing) {
      LOG.debug("The temporary folder still fails", stillFailing);
    }
  }

  private synchronized boolean isProbeDue() {
    return !working && System.nanoTime() - failedAt >= pauseNanos;
  }
}
