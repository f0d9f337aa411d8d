package cartage.cache;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.jspecify.annotations.Nullable;

/** Bytes to be read more than once: in memory while they are few, and then in a temporary file. */
public final class RereadableBytes implements Closeable {
  private static final int MAX_IN_MEMORY = 1 << 20;
  private static final int BUFFER = 1 << 16;

  private final DeferredFileOutputStream bytes =
      DeferredFileOutputStream.builder()
          .setThreshold(MAX_IN_MEMORY)
          .setDirectory(TemporaryFiles.folder())
          .setPrefix("cartage-")
          .setSuffix(".spool")
          .get();

  private final OutputStream sink =
      new ProxyOutputStream(bytes) {
        @Override
        protected void handleIOException(IOException e) throws IOException {
          throw new TemporaryFileException(e);
        }
      };

  private @Nullable Path copy;

  /** A file of somebody else's that stands in for the sink's bytes. It is only ever read. */
  private @Nullable Path original;

  private long originalSize;

  /** The bytes of a file, where they lie. It needs no closing. */
  public static RereadableBytes of(Path file, long size) {
    var bytes = new RereadableBytes();
    bytes.original = file;
    bytes.originalSize = size;
    return bytes;
  }

  /** Where the bytes go, until the first {@link #open}. */
  public OutputStream sink() {
    return sink;
  }

  public InputStream open() throws IOException {
    if (original != null) {
      return new BufferedInputStream(Files.newInputStream(original), BUFFER);
    }
    sink.close();
    try {
      return bytes.isInMemory()
          ? bytes.toInputStream()
          : new BufferedInputStream(bytes.toInputStream(), BUFFER);
    } catch (IOException e) {
      throw new TemporaryFileException(e);
    }
  }

  public long size() {
    return original != null ? originalSize : bytes.getByteCount();
  }

  /** The file that holds all the bytes, or null if they are in memory. */
  public @Nullable Path file() throws IOException {
    sink.close();
    return bytes.isInMemory() ? original : bytes.getPath();
  }

  /** A file that holds all the bytes, and lasts until this is closed. */
  public Path onDisk() throws IOException {
    Path spilled = file();
    if (spilled != null) {
      return spilled;
    }
    if (copy == null) {
      copy = TemporaryFiles.create(".spool");
      try {
        Files.write(copy, bytes.getData());
      } catch (IOException e) {
        throw new TemporaryFileException(e);
      }
    }
    return copy;
  }

  @Override
  public void close() throws IOException {
    try {
      bytes.close();
    } finally {
      if (copy != null) {
        Files.deleteIfExists(copy);
      }
      if (bytes.getPath() != null) {
        Files.deleteIfExists(bytes.getPath());
      }
    }
  }
}
