package cartage.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** Ends the process quietly when its reader has gone, as a command piped into head should. */
final class StandardOutput extends FileOutputStream {
  private static final int ENDED_BY_SIGPIPE = 128 + 13;

  StandardOutput() {
    super(FileDescriptor.out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      if ("Broken pipe".equals(e.getMessage())) {
        System.exit(ENDED_BY_SIGPIPE);
      }
      throw e;
    }
  }
}
