package cartage.jobs.memory;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Bytes of a known length that can be read more than once, and need not be in the heap. */
public interface Content {
  long size();

  /** Reads the bytes from {@code start} up to {@code end}. */
  InputStream open(long start, long end);

  default InputStream open() {
    return open(0, size());
  }

  /** The bytes from {@code start} up to {@code end}, readable for as long as the whole is. */
  default Content slice(long start, long end) {
    Content whole = this;
    return new Content() {
      @Override
      public long size() {
        return end - start;
      }

      @Override
      public InputStream open(long from, long to) {
        return whole.open(start + from, start + to);
      }
    };
  }

  /** The first bytes, or all if there are fewer. */
  default byte[] head(int count) {
    byte[] bytes = new byte[(int) Math.min(count, size())];
    try (InputStream in = open()) {
      in.readNBytes(bytes, 0, bytes.length);
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
