package cartage.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;

/** Folders that are unpacked once, and then shared by every process of a user. */
public final class UnpackCache {
  /** Fills an empty folder. */
  public interface Unpacker {
    void unpack(Path folder) throws IOException;
  }

  private UnpackCache() {}

  /** Cartage's part of the user's cache, which may not be writable. Empty if there is no home. */
  public static Optional<Path> ofUser() {
    String configured = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path cache =
        configured.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(configured);
    return cache.isAbsolute() ? Optional.of(cache.resolve("cartage")) : Optional.empty();
  }

  /** Makes the folder unless it exists, and returns it. Nobody sees it half filled. */
  public static Path once(Path folder, Unpacker unpacker) throws IOException {
    if (Files.isDirectory(folder)) {
      return folder;
    }
    Path parent = Files.createDirectories(folder.toAbsolutePath().getParent());
    Path partial = Files.createTempDirectory(parent, "unpacking-");
    try {
      unpacker.unpack(partial);
      Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Another process may have finished the same work first.
      if (!Files.isDirectory(folder)) {
        throw e;
      }
    } finally {
      if (Files.exists(partial)) {
        PathUtils.deleteDirectory(partial);
      }
    }
    return folder;
  }
}
