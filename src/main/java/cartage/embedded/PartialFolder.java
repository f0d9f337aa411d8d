package cartage.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.io.file.PathUtils;

/** A folder that is filled under another name, so that a start cut short leaves no half of it. */
record PartialFolder(Path path, Path target) {
  /** Clears what an earlier start left. The folder itself is not made. */
  static PartialFolder of(Path target) throws IOException {
    Path path = target.resolveSibling(target.getFileName() + ".partial");
    if (Files.exists(path)) {
      PathUtils.deleteDirectory(path);
    }
    return new PartialFolder(path, target);
  }

  void complete() throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }
}
