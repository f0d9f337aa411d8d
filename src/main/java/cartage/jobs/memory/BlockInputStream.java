package cartage.jobs.memory;

import java.io.IOException;
import java.io.InputStream;

/** An input stream that only has to say how to read a block. */
public abstract class BlockInputStream extends InputStream {
  /**
   * Reads at least one byte and at most {@code length}, which is positive, or returns -1 at the
   * end.
   */
  protected abstract int readSome(byte[] bytes, int offset, int length) throws IOException;

  @Override
  public final int read(byte[] bytes, int offset, int length) throws IOException {
    return length == 0 ? 0 : readSome(bytes, offset, length);
  }

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readSome(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }
}
