package cartage.cli;

import cartage.engine.Engine;
import cartage.engine.SolveException;
import cartage.format.ParsedRequest;
import cartage.format.input.InputException;
import cartage.format.input.Limits;
import cartage.format.json.ResultWriter;
import cartage.format.json.ScenariosBody;
import cartage.format.json.StepWriter;
import cartage.problem.Options.HistoryMode;
import cartage.problem.Request;
import cartage.problem.result.Result;
import cartage.problem.step.History;
import cartage.problem.step.NumberedStep;
import cartage.problem.step.StepListener;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = {
      "Solve a problem here, with no servers.",
      "Files that are no problems by themselves are joined. Others, a folder of them or an .ndjson file are a batch.",
      "Flags override a file's own options."
    },
    footer = {
      "  cartage solve week51.xlsx -o plan.xlsx",
      "  cartage solve costs.csv supply.csv demand.csv",
      "  cartage solve table.csv --method vogel --steps",
      "  cartage solve week51.xlsx --what-if closures.ndjson",
      "  cartage solve - --json < request.json"
    })
final class SolveCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Supplier<Map<String, String>> requestParameters;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "JSON, CSV, a workbook or a model file; - for standard input.")
  private List<Path> paths;

  @Option(
      names = "--what-if",
      paramLabel = "FILE",
      description = "Solve these changes to the problem, and show how each plan differs.")
  private @Nullable Path whatIfs;

  @Mixin private InputFlags inputFlags = new InputFlags();
  @Mixin private OutputFlags outputFlags = new OutputFlags();
  @Mixin private DetailFlags details = new DetailFlags();

  private SolveCommand(Terminal terminal, Supplier<Map<String, String>> requestParameters) {
    this.terminal = terminal;
    this.requestParameters = requestParameters;
  }

  static CommandLine create(Terminal terminal) {
    var flags = new RequestFlags();
    return flags.addTo(new SolveCommand(terminal, flags::parameters));
  }

  static SolveCommand withoutFlags(Terminal terminal, List<Path> paths) {
    var command = new SolveCommand(terminal, Map::of);
    command.paths = paths;
    return command;
  }

  @Override
  public Integer call() throws IOException {
    Map<String, String> parameters = requestParameters.get();
    InputFlags.Inputs inputs = inputFlags.resolve(paths, terminal, parameters);
    List<InputFile> files = inputs.files();
    if (whatIfs != null) {
      return solveWhatIfs(inputs, whatIfs, parameters).code();
    }
    Output output = outputFlags.resolve(terminal, files);
    if (inputs.isBatch()) {
      details.refuseForBatch();
      return solveAll(files, parameters, output).code();
    }
    output.checkCompatible(details);
    ParsedRequest parsed = files.get(0).read(terminal, parameters);
    Request request = parsed.request();
    return solve(
            parsed,
            steps -> Engine.solve(request.instance(), request.options(), steps),
            parameters,
            output)
        .code();
  }

  /** One what-if is shown as a problem is, and several as a batch. */
  private ExitStatus solveWhatIfs(
      InputFlags.Inputs inputs, Path path, Map<String, String> parameters) throws IOException {
    if (inputs.isBatch()) {
      throw CommandFailure.usage("--what-if changes one problem, and this is a batch.");
    }
    InputFile problem = inputs.files().get(0);
    InputFile changes = new InputFile(path);
    problem.refuseSharedInput(changes);
    Output output = outputFlags.resolve(terminal, List.of(problem, changes));
    byte[] bytes = changes.bytes(terminal);
    ParsedRequest base = problem.read(terminal, parameters);
    try {
      var body = new ScenariosBody(() -> new ByteArrayInputStream(bytes), Limits.DEFAULTS);
      if (body.asksForSamples()) {
        throw new CommandFailure(
            ExitStatus.BAD_INPUT, changes + " asks for samples. Use cartage scenarios for those.");
      }
      return body.count() == 1
          ? solveWhatIf(base, body, parameters, output)
          : solveAll(base, body, output);
    } catch (InputException e) {
      throw InputRefusals.of(changes.toString(), e);
    }
  }

  private ExitStatus solveWhatIf(
      ParsedRequest base, ScenariosBody body, Map<String, String> parameters, Output output)
      throws IOException {
    output.checkCompatible(details);
    var exits = EnumSet.of(ExitStatus.OK);
    LocalScenarios.forEachWhatIf(
        base.request(),
        body,
        (index, changed, solver) ->
            exits.add(
                solve(new ParsedRequest(changed, base.warnings()), solver, parameters, output)));
    return ExitStatus.worstOf(exits);
  }

  /** Steps come with their tableaux unless a thinned history is asked for. */
  private History historyFor(Request request, Map<String, String> parameters) {
    if (!details.steps()) {
      return new History(HistoryMode.NONE);
    }
    if (!parameters.containsKey("history")) {
      return new History(HistoryMode.FULL);
    }
    if (request.options().history() == HistoryMode.NONE) {
      throw CommandFailure.usage("--steps has nothing to show with --history none.");
    }
    return new History(request.options().history());
  }

  private ExitStatus solve(
      ParsedRequest parsed,
      Function<StepListener, Result> solver,
      Map<String, String> parameters,
      Output output)
      throws IOException {
    Request request = parsed.request();
    History history = historyFor(request, parameters);
    Result result;
    try {
      result = solver.apply(history);
    } catch (SolveException e) {
      throw new CommandFailure(ExitStatus.FAILED, String.valueOf(e.getMessage()));
    }
    output.steps(
        sink -> {
          for (NumberedStep step : history.steps()) {
            sink.add(JsonTree.of(StepWriter.toBytes(step)));
          }
        });
    byte[] document = ResultWriter.toBytes(request, result, parsed.warnings());
    return output.job(request.name(), document, details.prices());
  }

  private ExitStatus solveAll(ParsedRequest base, ScenariosBody whatIfs, Output output)
      throws IOException {
    details.refuseForBatch();
    base.warnings().forEach(warning -> terminal.warn(warning.message()));
    var batch = new LocalBatch();
    return output.batch(
        sink ->
            LocalScenarios.forEachWhatIf(
                base.request(),
                whatIfs,
                (index, changed, solver) ->
                    sink.add(
                        batch.solve(
                            new ParsedRequest(changed, List.of()),
                            () -> solver.apply(StepListener.NONE)))));
  }

  private ExitStatus solveAll(List<InputFile> files, Map<String, String> parameters, Output output)
      throws IOException {
    var batch = new LocalBatch();
    return output.batch(
        sink -> {
          for (InputFile file : files) {
            file.readEach(terminal, parameters, parsed -> sink.add(batch.solve(parsed)));
          }
        });
  }
}
