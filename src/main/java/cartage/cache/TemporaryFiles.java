package cartage.cache;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Makes and writes temporary files, and fails with a {@link TemporaryFileException}. */
public final class TemporaryFiles {
  private TemporaryFiles() {}

  public static Path folder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  /** An empty file, for the caller to delete. */
  public static Path create(String suffix) throws TemporaryFileException {
    try {
      return Files.createTempFile(folder(), "cartage-", suffix);
    } catch (IOException e) {
      throw new TemporaryFileException(e);
    }
  }

  /**
   * A file that has no name once it is open, so that not even a killed process leaves it behind.
   */
  public static FileChannel openUnnamed(String suffix) throws TemporaryFileException {
    Path file = create(suffix);
    try {
      return FileChannel.open(
          file,
          StandardOpenOption.READ,
          StandardOpenOption.WRITE,
          StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw new TemporaryFileException(e);
    }
  }

  /** Writes all that remains of the bytes, from this position of the file on. */
  public static void write(FileChannel file, ByteBuffer bytes, long position) throws IOException {
    try {
      for (long next = position; bytes.hasRemaining(); ) {
        next += file.write(bytes, next);
      }
    } catch (ClosedChannelException notTheFolder) {
      throw notTheFolder;
    } catch (IOException e) {
      throw new TemporaryFileException(e);
    }
  }

  /** Fails unless the folder takes a file of this size. */
  public static void requireRoom(int bytes) throws IOException {
    try (FileChannel file = openUnnamed(".probe")) {
      write(file, ByteBuffer.allocate(bytes), 0);
    }
  }
}
