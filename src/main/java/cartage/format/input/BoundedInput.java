package cartage.format.input;

import java.io.IOException;
import java.io.InputStream;

/** Refuses a stream once it runs past the limit on bytes. Closing it leaves the stream open. */
public final class BoundedInput extends InputStream {
  private final InputStream source;
  private final Limits limits;
  private long count;

  public BoundedInput(InputStream source, Limits limits) {
    this.source = source;
    this.limits = limits;
  }

  @Override
  public int read() throws IOException {
    int next = source.read();
    advance(next < 0 ? 0 : 1);
    return next;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = source.read(into, offset, length);
    advance(Math.max(read, 0));
    return read;
  }

  private void advance(int bytes) {
    count += bytes;
    limits.requireBytes(count);
  }
}
