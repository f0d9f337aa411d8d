package cartage.api.topic;

import cartage.cache.TemporaryFiles;
import cartage.jobs.Settings;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.record.RecordBatch;
import org.apache.kafka.common.utils.ByteBufferOutputStream;
import org.jboss.logging.Logger;

/**
 * Loads the native libraries for compressed records at the start. Each unpacks itself into the
 * temporary folder when it is first used, and if that fails its class stays broken until a restart.
 */
@Singleton
final class CodecLibraries {
  private static final Logger LOG = Logger.getLogger(CodecLibraries.class);

  /** More than the libraries take. */
  private static final int ROOM_BYTES = 2 << 20;

  void load(@Observes StartupEvent event, Settings settings) {
    if (!settings.role().servesApi() || settings.requests().tenants().isEmpty()) {
      return;
    }
    try {
      TemporaryFiles.requireRoom(ROOM_BYTES);
      for (Compression codec :
          List.<Compression>of(Compression.zstd().build(), Compression.snappy().build())) {
        try (OutputStream out =
            codec.wrapForOutput(new ByteBufferOutputStream(0), RecordBatch.CURRENT_MAGIC_VALUE)) {
          out.write(0);
        }
      }
    } catch (IOException | KafkaException | LinkageError e) {
      LOG.warnf("Requests that are compressed with zstd or snappy may not be readable: %s", e);
    }
  }
}
