package cartage.cache;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A temporary file could not be made or written. The fault is the machine's and not the input's.
 * The message names the folder, the cause and the remedy.
 */
public final class TemporaryFileException extends IOException {
  private static final long serialVersionUID = 1L;

  public TemporaryFileException(IOException cause) {
    super(describe(TemporaryFiles.folder(), cause), cause);
  }

  /**
   * The folder's failure, if that lies behind this one. Readers, writers and the outside solver
   * wrap it in their own exceptions.
   */
  public static Optional<TemporaryFileException> behind(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof TemporaryFileException folder) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  private static String describe(Path folder, IOException cause) {
    return "The temporary folder %s %s, or name another in JAVA_OPTS=-Djava.io.tmpdir=DIR."
        .formatted(folder, faultAndRemedy(folder, cause));
  }

  private static String faultAndRemedy(Path folder, IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "may not be written to. Give Cartage's user that right";
    }
    if (!Files.isDirectory(folder)) {
      return "is missing. Create it";
    }
    if (cause instanceof NoSuchFileException) {
      return "lost a file that was in use. Keep cleaners away from it";
    }
    String reason =
        cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
    // The system's words for ENOSPC and EDQUOT. In another locale they are still passed on.
    return reason != null && (reason.contains("No space left") || reason.contains("quota"))
        ? "is full (%s). Make room in it".formatted(reason)
        : "cannot be written to (%s). Mend that".formatted(reason == null ? cause : reason);
  }
}
