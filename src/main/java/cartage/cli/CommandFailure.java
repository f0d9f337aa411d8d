package cartage.cli;

import java.util.List;

/** Ends a command with a message for its user, and no stack trace. */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Exit exit;
  private final transient List<String> details;

  CommandFailure(Exit exit, String message) {
    this(exit, message, List.of());
  }

  CommandFailure(Exit exit, String message, List<String> details) {
    super(message);
    this.exit = exit;
    this.details = List.copyOf(details);
  }

  Exit report(Terminal terminal) {
    terminal.tell("cartage: " + getMessage());
    details.forEach(detail -> terminal.tell("  " + detail));
    return exit;
  }
}
