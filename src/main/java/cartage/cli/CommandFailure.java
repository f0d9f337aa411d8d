package cartage.cli;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.stream.Stream;

/** Ends a command with a message for its user, and no stack trace. */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ExitStatus exit;
  private final transient List<String> details;

  CommandFailure(ExitStatus exit, String message) {
    this(exit, message, List.of());
  }

  CommandFailure(ExitStatus exit, String message, List<String> details) {
    super(message);
    this.exit = exit;
    this.details = List.copyOf(details);
  }

  static CommandFailure usage(String message) {
    return new CommandFailure(ExitStatus.USAGE, message);
  }

  /** The first line of the cause's message is the message, and the others are its details. */
  static CommandFailure ofLines(ExitStatus exit, Exception cause) {
    List<String> lines = String.valueOf(cause.getMessage()).lines().toList();
    return new CommandFailure(exit, lines.get(0), lines.subList(1, lines.size()));
  }

  /** A file that cannot be read or written, with the reason in words. */
  static CommandFailure cannot(String action, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (cause instanceof CharacterCodingException) {
      reason = "it is not UTF-8. Save it in that encoding";
    } else if (cause instanceof FileSystemException refusal && refusal.getReason() != null) {
      reason = refusal.getReason();
    }
    return new CommandFailure(ExitStatus.BAD_INPUT, "Cannot " + action + ": " + reason + ".");
  }

  ExitStatus exit() {
    return exit;
  }

  CommandFailure adding(String detail) {
    return new CommandFailure(
        exit,
        String.valueOf(getMessage()),
        Stream.concat(details.stream(), Stream.of(detail)).toList());
  }

  ExitStatus report(Terminal terminal) {
    terminal.tell("cartage: " + getMessage());
    details.forEach(detail -> terminal.tell("  " + detail));
    return exit;
  }
}
