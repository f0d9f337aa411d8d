package cartage.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "submit",
    description = {
      "Send problems to a service, and print the id.",
      "One problem, in one file or several, becomes a job. Several problems or an .ndjson file become a batch."
    },
    footer = {
      "  id=$(cartage submit week51.csv)",
      "  cartage submit problems/ --wait -o plans.xlsx",
      "  cartage submit night.ndjson --idempotency-key night-51"
    })
final class SubmitCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final RequestFlags flags = new RequestFlags();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Files or folders; - for standard input.")
  private List<Path> paths;

  @Option(names = "--wait", description = "Wait for the results, and write them.")
  private boolean waiting;

  @Mixin private KeyFlag key;

  @Mixin private ServiceFlags service;
  @Mixin private InputFlags inputFlags;
  @Mixin private OutputFlags outputFlags;

  private SubmitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  static CommandLine create(Terminal terminal) {
    var command = new SubmitCommand(terminal);
    return command.flags.addTo(command);
  }

  @Override
  public Integer call() throws IOException {
    if (outputFlags.anyGiven() && !waiting) {
      throw CommandFailure.usage("There are no results to write without --wait.");
    }
    key.check();
    Map<String, String> parameters = flags.parameters();
    InputFlags.Inputs inputs = inputFlags.resolve(paths, terminal, parameters);
    List<InputFile> files = inputs.files();
    Output output = outputFlags.resolve(terminal, files);
    boolean batch = inputs.isBatch();
    var upload = new PendingSubmission(files, parameters, batch);
    RemoteWork work = key.send(used -> upload.send(service.connect(terminal), used, terminal));
    if (!waiting) {
      terminal.out().println(work.id());
      return ExitStatus.OK.code();
    }
    terminal.tell("Submitted " + (batch ? "batch " : "job ") + work.id() + ".");
    return work.awaitEnd(terminal).deliver(output, false, false).code();
  }
}
