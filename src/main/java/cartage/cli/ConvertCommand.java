package cartage.cli;

import cartage.format.ParsedRequest;
import cartage.format.convert.Target;
import cartage.format.input.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write a problem as JSON, XLSX or DIMACS.",
    footer = {
      "  cartage convert transp.dat -o transp.xlsx",
      "  cartage convert week51.xlsx --to dimacs"
    })
final class ConvertCommand implements Callable<Integer> {
  private static final Map<String, Target> ENDINGS =
      Map.of(
          "json", Target.JSON, "xlsx", Target.XLSX, "min", Target.DIMACS, "dimacs", Target.DIMACS);

  private final Terminal terminal;
  private final RequestFlags flags = new RequestFlags();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The files of one problem; - for standard input.")
  private List<Path> paths;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a .json, .xlsx or .min file.")
  private @Nullable Path file;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "json, xlsx or dimacs. Default: by the ending of -o, or else json.")
  private @Nullable Target target;

  private ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  static CommandLine create(Terminal terminal) {
    var command = new ConvertCommand(terminal);
    return command.flags.addTo(command);
  }

  @Override
  public Integer call() throws IOException {
    Target format = format();
    InputFile input = InputFile.joined(paths);
    OutputFile output = file == null ? null : OutputFile.checked(file, List.of(input));
    ParsedRequest parsed = input.readAndWarn(terminal, flags.parameters());
    OutputFile.Writing writing = out -> format.write(parsed.request(), out).forEach(terminal::warn);
    try {
      if (output == null) {
        writing.to(terminal.out());
      } else {
        output.write(writing);
        terminal.tell("Wrote " + output.path() + ".");
      }
    } catch (InputException refusal) {
      throw new CommandFailure(ExitStatus.BAD_INPUT, refusal.faults().get(0).detail());
    }
    return ExitStatus.OK.code();
  }

  private Target format() {
    if (file == null) {
      if (target == Target.XLSX) {
        throw CommandFailure.usage("A workbook needs a file. Name it with -o.");
      }
      return target == null ? Target.JSON : target;
    }
    Target named = ENDINGS.get(InputFile.extension(file));
    if (named != null && target != null && named != target) {
      throw CommandFailure.usage("The ending of " + file + " disagrees with --to.");
    }
    if (named != null) {
      return named;
    }
    if (target == null) {
      throw CommandFailure.usage(
          "Cannot tell what to write to "
              + file
              + ". End it in .json, .xlsx or .min, or add --to.");
    }
    return target;
  }
}
