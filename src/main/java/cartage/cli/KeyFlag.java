package cartage.cli;

import java.io.IOException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that makes a submission safe to repeat. */
final class KeyFlag {
  /** Sends something under a key. */
  interface KeyedSubmission {
    RemoteWork send(String key) throws IOException;
  }

  @Option(
      names = "--idempotency-key",
      paramLabel = "KEY",
      description = "Running the command again with this key submits nothing new.")
  private @Nullable String key;

  boolean isGiven() {
    return key != null;
  }

  void check() {
    if (key != null && !key.matches("\\p{Graph}+")) {
      throw CommandFailure.usage("--idempotency-key is '" + key + "'. Use ASCII, with no spaces.");
    }
  }

  /** With no key given, a random one covers the retries of this run. */
  RemoteWork send(KeyedSubmission submission) throws IOException {
    String used = key == null ? UUID.randomUUID().toString() : key;
    try {
      return submission.send(used);
    } catch (CommandFailure failure) {
      // The service may have stored the work, and only its answer have been lost.
      throw failure.exit() == ExitStatus.UNAVAILABLE
          ? failure.adding("To try again without submitting twice, use --idempotency-key " + used)
          : failure;
    }
  }
}
