package cartage.cli;

import cartage.format.ParsedRequest;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.format.json.ScenariosBody;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "scenarios",
    description = {
      "Solve random draws or what-ifs of a problem, and sum them up.",
      "They are solved here, unless --url or --job names a service or a job in one.",
      "Sampling treats possibility as chance."
    },
    footer = {
      "  cartage scenarios week51.xlsx --samples 1000 --seed 7",
      "  cartage scenarios week51.xlsx --what-if closures.ndjson -o summary.xlsx",
      "  cartage scenarios --job $id --samples 100000 --no-wait"
    })
final class ScenariosCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final RequestFlags flags = new RequestFlags();

  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description = "The problem: JSON, CSV, a workbook or a model file; - for standard input.")
  private List<Path> paths = List.of();

  @Option(names = "--job", paramLabel = "ID", description = "In place of FILE, a job in a service.")
  private @Nullable String job;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Draw every fuzzy value so many times.")
  private @Nullable Long samples;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same draws. Default: 0.")
  private @Nullable Long seed;

  @Option(
      names = "--what-if",
      paramLabel = "FILE",
      description = "What-ifs, as a JSON array or one on each line.")
  private @Nullable Path whatIfs;

  @Option(
      names = "--no-wait",
      description = "With a service, print the batch's id and do not wait.")
  private boolean detached;

  @Mixin private KeyFlag key;
  @Mixin private ServiceFlags service;
  @Mixin private SummaryFlags summaryFlags;

  private ScenariosCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  static CommandLine create(Terminal terminal) {
    var command = new ScenariosCommand(terminal);
    return command.flags.addTo(command);
  }

  @Override
  public Integer call() throws IOException {
    Map<String, String> parameters = flags.parameters();
    checkUsage(parameters);
    InputFile problem = InputFile.joined(paths);
    InputFile changes = whatIfs == null ? null : new InputFile(whatIfs);
    if (changes != null) {
      problem.refuseSharedInput(changes);
    }
    Output output =
        summaryFlags.resolve(
            terminal, changes == null ? List.of(problem) : List.of(problem, changes));
    byte[] body =
        changes == null
            ? Json.MAPPER.writeValueAsBytes(
                Json.MAPPER.createObjectNode().put("samples", samples).put("seed", seed))
            : changes.bytes(terminal);
    if (!isRemote()) {
      return output.summary(here(problem, parameters, body), summaryFlags.part()).code();
    }
    RemoteWork batch =
        key.send(used -> baseInService(problem, parameters, used).scenarios(body, used));
    if (detached) {
      terminal.out().println(batch.id());
      return ExitStatus.OK.code();
    }
    terminal.tell("Submitted batch " + batch.id() + ".");
    return output.summary(batch.awaitEnd(terminal).summary(), summaryFlags.part()).code();
  }

  private boolean isRemote() {
    return job != null || service.namesAService();
  }

  private void checkUsage(Map<String, String> parameters) {
    require(paths.isEmpty() != (job == null), "Give either a FILE with the problem, or --job.");
    require((samples == null) != (whatIfs == null), "Give either --samples or --what-if.");
    require(samples == null || samples > 0, "--samples is " + samples + ". Use 1 or more.");
    require(seed == null || samples != null, "--seed has no effect on what-ifs. Leave it out.");
    require(
        job == null || parameters.isEmpty(),
        "A job keeps the options that it was solved with. Leave them out, or give a FILE.");
    require(
        isRemote() || !(detached || key.isGiven()),
        "--no-wait and --idempotency-key need a service. Add --url.");
    require(!(detached && summaryFlags.anyGiven()), "There is no summary to write with --no-wait.");

    key.check();
  }

  private static void require(boolean holds, String mistake) {
    if (!holds) {
      throw CommandFailure.usage(mistake);
    }
  }

  private byte[] here(InputFile problem, Map<String, String> parameters, byte[] body)
      throws IOException {
    try {
      ScenariosBody asked =
          new ScenariosBody(() -> new ByteArrayInputStream(body), Limits.DEFAULTS);
      ParsedRequest parsed = problem.readAndWarn(terminal, parameters);
      return LocalScenarios.summarise(parsed.request(), asked, terminal);
    } catch (InputException e) {
      throw InputRefusals.of(whatIfs == null ? "--samples" : new InputFile(whatIfs).toString(), e);
    }
  }

  private RemoteWork baseInService(InputFile problem, Map<String, String> parameters, String used)
      throws IOException {
    ServiceClient client = service.connect(terminal);
    RemoteWork base =
        job == null
            ? new PendingSubmission(List.of(problem), parameters, false)
                .send(client, used + "/base", terminal)
            : RemoteWork.find(client, job);
    if (base.isBatch()) {
      throw new CommandFailure(
          ExitStatus.BAD_INPUT, job + " is a batch. Give the id of one of its jobs.");
    }
    return base.awaitEnd(terminal).requireSucceeded();
  }
}
