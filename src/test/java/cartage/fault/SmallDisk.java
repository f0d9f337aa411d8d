package cartage.fault;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.junit.jupiter.api.Assumptions.abort;

import cartage.process.CartageProcess;
import cartage.process.Launcher;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;

/**
 * A {@code cartage serve} with its data on a small tmpfs, and its temporary folder on another. They
 * are mounted in a namespace of the process's own, so they need no privilege and go when the
 * process does.
 */
public final class SmallDisk implements AutoCloseable {
  private static final String MOUNT =
      "for disk in data tmp; do mount -t tmpfs -o size=160m tmpfs \"$0/$disk\" || exit; done; exec \"$@\"";
  private static final String CANNOT =
      "The test of a full disk needs Linux's unshare, and the right to mount a tmpfs in a namespace.";

  private final Path mountPoint;
  private final CartageProcess service;

  public SmallDisk() throws IOException {
    mountPoint = Files.createTempDirectory("cartage-disk-");
    Files.createDirectory(mountPoint.resolve("data"));
    Files.createDirectory(temporaryFolder());
    List<String> command = new ArrayList<>(mounting());
    Launcher checkout = Launcher.checkout();
    command.addAll(checkout.command());
    service =
        new Launcher(command, checkout.environment())
            .with("CARTAGE_TOPICS_PARTITIONS", "1")
            .withJavaOptions("-Djava.io.tmpdir=" + temporaryFolder())
            .serve(mountPoint.resolve("data"), "all");
  }

  public CartageProcess service() {
    return service;
  }

  /** As the service names it. */
  public Path temporaryFolder() {
    return mountPoint.resolve("tmp");
  }

  /** A file of the data directory, as it is reached from outside the namespace. */
  public Path file(String name) {
    return fromOutside(mountPoint.resolve("data").resolve(name));
  }

  /** Takes every free byte of the data's disk. */
  public void fill() throws IOException {
    fill(file("filler"));
  }

  public void makeRoom() throws IOException {
    Files.delete(file("filler"));
  }

  /** Takes every free byte of the temporary folder, until the result is closed. */
  public Closeable fillTemporaryFolder() throws IOException {
    Path filler = fromOutside(temporaryFolder().resolve("filler"));
    fill(filler);
    return () -> Files.delete(filler);
  }

  private static void fill(Path filler) throws IOException {
    try (OutputStream out = Files.newOutputStream(filler, CREATE, APPEND)) {
      byte[] block = new byte[1 << 20];
      for (int written = 0; written <= 160; written++) {
        out.write(block);
      }
      throw new AssertionError("The disk takes more than its size.");
    } catch (IOException full) {
      if (filler.toFile().getUsableSpace() > 1 << 20) {
        throw full;
      }
    }
  }

  private Path fromOutside(Path path) {
    return Path.of("/proc/" + service.handle().pid() + "/root" + path);
  }

  @Override
  public void close() throws IOException {
    service.close();
    PathUtils.deleteDirectory(mountPoint);
  }

  /** The words before a command that run it with the disk mounted. */
  private List<String> mounting() throws IOException {
    for (String namespaces : List.of("-rm", "-m")) {
      List<String> words = List.of("unshare", namespaces, "sh", "-c", MOUNT, mountPoint.toString());
      if (succeeds(words)) {
        return words;
      }
    }
    PathUtils.deleteDirectory(mountPoint);
    if (Boolean.parseBoolean(System.getenv("CARTAGE_REQUIRE_MOUNTS"))) {
      throw new AssertionError(CANNOT);
    }
    System.err.println("SKIPPED: " + CANNOT);
    return abort(CANNOT);
  }

  private static boolean succeeds(List<String> words) {
    var trial = new ProcessBuilder(new ArrayList<>(words));
    trial.command().add("true");
    try {
      return trial.start().onExit().join().exitValue() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
