package cartage.cli;

import cartage.cache.TemporaryFileException;
import cartage.embedded.StartException;
import cartage.format.input.MessageText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user why a command was refused or failed, and chooses its exit code. */
record FailureHandler(Terminal terminal)
    implements IParameterExceptionHandler, IExecutionExceptionHandler {
  @Override
  public int handleParseException(ParameterException mistake, String[] arguments) {
    return misused(mistake).code();
  }

  @Override
  public int handleExecutionException(Exception cause, CommandLine command, ParseResult parsed) {
    return failed(cause).code();
  }

  private ExitStatus misused(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(command.getErr());
      return ExitStatus.USAGE;
    }
    if (command.getParent() == null
        && mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()) {
      // Picocli's own guess goes by pairs of letters, and takes "slove" for "serve".
      String word = unmatched.getUnmatched().get(0);
      String guess = MessageText.suggest(word, List.copyOf(command.getSubcommands().keySet()));
      terminal.tell("cartage: There is no command " + MessageText.quote(word) + ". " + guess);
    } else {
      terminal.tell("cartage: " + mistake.getMessage());
      UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
    }
    terminal.tell("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.USAGE;
  }

  ExitStatus failed(Exception cause) {
    if (cause instanceof CommandFailure failure) {
      return failure.report(terminal);
    }
    if (cause instanceof StartException) {
      return CommandFailure.ofLines(ExitStatus.UNAVAILABLE, cause).report(terminal);
    }
    Optional<TemporaryFileException> folder = TemporaryFileException.behind(cause);
    if (folder.isPresent()) {
      return CommandFailure.ofLines(ExitStatus.FAILED, folder.get()).report(terminal);
    }
    if (cause instanceof IOException || cause instanceof UncheckedIOException) {
      return new CommandFailure(ExitStatus.FAILED, cause.toString()).report(terminal);
    }
    terminal.tell("cartage: This is a fault in Cartage. Please report it with what follows.");
    cause.printStackTrace(terminal.err());
    return ExitStatus.FAILED;
  }
}
