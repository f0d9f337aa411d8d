package cartage.jobs.memory;

import cartage.cache.TemporaryFileException;
import cartage.cache.TemporaryFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are written once and then read, kept in the heap while they are few and in a temporary
 * file after that. A write throws {@link TemporaryFileException} if the file cannot take it.
 */
public final class Spool implements Content, AutoCloseable {
  private static final int HEAP_BYTES = 256 * 1024;

  /** Writes something. */
  public interface Writer {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The bytes after those in the file. */
  private byte[] tail = new byte[0];

  private int tailSize;
  private long fileSize;
  private @Nullable FileChannel file;

  /** A stream that appends to the spool. Closing it does nothing. */
  public OutputStream output() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        add(bytes, offset, length);
      }
    };
  }

  @Override
  public synchronized long size() {
    return fileSize + tailSize;
  }

  @Override
  public InputStream open(long start, long end) {
    return new SpoolStream(start, end);
  }

  /** Appends what the writer writes, and returns just that. */
  public Content append(Writer writer) {
    long start = size();
    try {
      writer.writeTo(output());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return slice(start, size());
  }

  @Override
  public synchronized void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void add(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      if (tailSize == HEAP_BYTES) {
        spill();
      }
      int count = Math.min(length - done, HEAP_BYTES - tailSize);
      if (tailSize + count > tail.length) {
        tail = Arrays.copyOf(tail, Math.min(HEAP_BYTES, 2 * (tailSize + count)));
      }
      System.arraycopy(bytes, offset + done, tail, tailSize, count);
      tailSize += count;
      done += count;
    }
  }

  /** Reads at least one byte and at most the given number. */
  private synchronized int readAt(long position, byte[] bytes, int offset, int length)
      throws IOException {
    if (file != null && position < fileSize) {
      return file.read(ByteBuffer.wrap(bytes, offset, length), position);
    }
    System.arraycopy(tail, (int) (position - fileSize), bytes, offset, length);
    return length;
  }

  private void spill() throws IOException {
    if (file == null) {
      file = TemporaryFiles.openUnnamed(".spool");
    }
    TemporaryFiles.write(file, ByteBuffer.wrap(tail, 0, tailSize), fileSize);
    fileSize += tailSize;
    tailSize = 0;
  }

  private final class SpoolStream extends BlockInputStream {
    private final long end;
    private long position;

    SpoolStream(long start, long end) {
      this.position = start;
      this.end = end;
    }

    @Override
    protected int readSome(byte[] bytes, int offset, int length) throws IOException {
      if (position >= end) {
        return -1;
      }
      int count =
          readAt(
              position,
              bytes,
              offset,
              (int) Math.min(Math.min(length, HEAP_BYTES), end - position));
      position += count;
      return count;
    }
  }
}
