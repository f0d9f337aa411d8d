package cartage.cli;

import cartage.engine.Comparison;
import cartage.format.ParsedRequest;
import cartage.problem.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Solve a problem here by every method that applies to it.",
    footer = {"  cartage compare table.csv", "  cartage compare table.csv --csv --part summary"})
final class CompareCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final RequestFlags flags = new RequestFlags();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "JSON, CSV, a workbook or a model file; - for standard input.")
  private List<Path> paths;

  @Mixin private OutputFlags outputFlags;

  private CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  static CommandLine create(Terminal terminal) {
    var command = new CompareCommand(terminal);
    return command.flags.addTo(command, "method", "history");
  }

  @Override
  public Integer call() throws IOException {
    var file = InputFile.joined(paths);
    Output output = outputFlags.resolve(terminal, List.of(file));
    ParsedRequest parsed = file.readAndWarn(terminal, flags.parameters());
    var batch = new LocalBatch();
    return output
        .batch(
            sink -> {
              for (Request request : Comparison.of(parsed.request())) {
                sink.add(batch.solve(new ParsedRequest(request, parsed.warnings())));
              }
            })
        .code();
  }
}
