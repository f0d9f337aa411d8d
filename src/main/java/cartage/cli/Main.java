package cartage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Reads the command line, runs a command, and turns its outcome into an exit code. */
@QuarkusMain
@Command(
    name = "cartage",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    addMethodSubcommands = false,
    abbreviateSynopsis = true,
    usageHelpAutoWidth = true,
    description = "Finds the cheapest way to ship goods when costs and amounts are uncertain.",
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit codes:%n",
    footerHeading = "%nExamples:%n",
    footer = {"  cartage demo", "  cartage solve week51.xlsx -o plan.xlsx", "  cartage help solve"})
public final class Main {
  Main() {}

  public static void main(String... arguments) {
    System.exit(run(Terminal.ofProcess(), arguments));
  }

  static int run(Terminal terminal, String... arguments) {
    int code;
    try {
      List<Path> files = filesToSolve(arguments);
      code =
          files.isEmpty()
              ? commandLine(terminal, arguments).execute(arguments)
              : solve(terminal, files);
    } catch (OutOfMemoryError e) {
      String message = "Out of memory. Give Java more, for example with JAVA_OPTS=-Xmx8g.";
      code = new CommandFailure(ExitStatus.FAILED, message).report(terminal).code();
    }
    if (terminal.out().checkError() && code == ExitStatus.OK.code()) {
      String message = "Standard output did not take all of the result.";
      code = new CommandFailure(ExitStatus.BAD_INPUT, message).report(terminal).code();
    }
    return code;
  }

  /**
   * The files of a {@code solve} with no flags, or else none. That line needs no parser, and
   * setting picocli up takes half as long as the rest of a small solve.
   */
  private static List<Path> filesToSolve(String... arguments) {
    if (arguments.length == 0 || !arguments[0].equals("solve")) {
      return List.of();
    }
    List<Path> files = new ArrayList<>();
    for (String word : List.of(arguments).subList(1, arguments.length)) {
      if (word.startsWith("-") && !word.equals("-")) {
        return List.of();
      }
      try {
        files.add(Path.of(word));
      } catch (InvalidPathException forPicocliToExplain) {
        return List.of();
      }
    }
    return files;
  }

  private static int solve(Terminal terminal, List<Path> files) {
    try {
      return SolveCommand.withoutFlags(terminal, files).call();
    } catch (IOException | RuntimeException e) {
      return new FailureHandler(terminal).failed(e).code();
    }
  }

  private static CommandLine commandLine(Terminal terminal, String... arguments) {
    // Picocli would search every jar for Groovy, and load JDBC for converters that no flag needs.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java[.](sql|time).*");
    var failures = new FailureHandler(terminal);
    var line = new CommandLine(new Main());
    String version = Main.class.getPackage().getImplementationVersion();
    line.getCommandSpec().version("cartage " + Objects.requireNonNullElse(version, "(unpackaged)"));
    line.getCommandSpec().usageMessage().exitCodeList(ExitStatus.meanings());
    commands(terminal, arguments.length == 0 ? "" : arguments[0])
        .forEach(command -> line.addSubcommand(command.get()));
    return line.setOut(new PrintWriter(terminal.out(), true, UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, UTF_8))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(failures)
        .setExecutionExceptionHandler(failures);
  }

  /**
   * Picocli takes a tenth of a second to set up every command, so a run gets only those it needs.
   */
  private static Collection<Supplier<Object>> commands(Terminal terminal, String asked) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("demo", () -> new DemoCommand(terminal));
    commands.put("solve", () -> SolveCommand.create(terminal));
    commands.put("compare", () -> CompareCommand.create(terminal));
    commands.put("scenarios", () -> ScenariosCommand.create(terminal));
    commands.put("inspect", () -> InspectCommand.create(terminal));
    commands.put("template", () -> new TemplateCommand(terminal));
    commands.put("convert", () -> ConvertCommand.create(terminal));
    commands.put("serve", () -> new ServeCommand(terminal));
    commands.put("submit", () -> SubmitCommand.create(terminal));
    commands.put("status", () -> new StatusCommand(terminal));
    commands.put("result", () -> new ResultCommand(terminal));
    commands.put("summary", () -> new SummaryCommand(terminal));
    commands.put("cancel", () -> new CancelCommand(terminal));
    commands.put("keys", () -> new KeysCommand(terminal));
    commands.put("quota", () -> new QuotaCommand(terminal));
    commands.put("completion", () -> new CompletionCommand(terminal));
    commands.put("help", () -> new CommandLine.HelpCommand());
    boolean needsAll =
        !commands.containsKey(asked) || asked.equals("help") || asked.equals("completion");
    return needsAll ? commands.values() : List.of(commands.get(asked));
  }
}
