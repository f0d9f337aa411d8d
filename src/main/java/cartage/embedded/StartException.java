package cartage.embedded;

/** A server could not start. The message is written for the person who started it. */
public sealed class StartException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StartException(String message) {
    super(message);
  }

  StartException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Another process holds the data directory. */
  static final class InUse extends StartException {
    private static final long serialVersionUID = 1L;

    InUse(String message) {
      super(message);
    }
  }
}
