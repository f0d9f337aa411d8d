package cartage.cli;

import cartage.cli.text.BlockText;
import cartage.format.ParsedRequest;
import cartage.format.input.MessageText;
import cartage.problem.Lanes;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Request;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description = {
      "Show how files are read as one problem, without solving it.",
      "Each block of cells is listed with its role and the reason, and so is what is left out."
    },
    footer = {
      "  cartage inspect week51.xlsx",
      "  cartage inspect costs.csv supply.csv demand.csv",
      "  cartage inspect week51.xlsx --costs B2:E4 --ignore Notes"
    })
final class InspectCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final RequestFlags flags = new RequestFlags();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Files or a folder; - for standard input.")
  private List<Path> paths;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  private InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  static CommandLine create(Terminal terminal) {
    var command = new InspectCommand(terminal);
    return command.flags.addTo(command);
  }

  @Override
  public Integer call() {
    ParsedRequest parsed = InputFile.joined(paths).read(terminal, flags.parameters());
    if (json) {
      ObjectNode report = Json.MAPPER.createObjectNode().put("name", parsed.request().name());
      report.set("blocks", Json.MAPPER.valueToTree(parsed.blocks()));
      report.set("warnings", Json.MAPPER.valueToTree(parsed.warnings()));
      terminal.out().println(report);
      return ExitStatus.OK.code();
    }
    terminal.out().println(summary(parsed.request()));
    if (!parsed.blocks().isEmpty()) {
      terminal.out().println();
      BlockText.lines(parsed.blocks()).forEach(terminal.out()::println);
    }
    parsed.warnings().forEach(warning -> terminal.warn(warning.message()));
    return ExitStatus.OK.code();
  }

  private static String summary(Request request) {
    String goal =
        request.options().sense() == Options.Sense.MAX
            ? ", for the greatest profit."
            : ", for the least cost.";
    if (request.instance() instanceof Network network) {
      return "A network of "
          + MessageText.count(network.places().size(), "place")
          + ", "
          + MessageText.count(network.lanes().size(), "listed lane")
          + " and "
          + MessageText.count(network.rates().size(), "rate")
          + goal;
    }
    Lanes lanes = request.problem().lanes();
    return "A table of "
        + MessageText.count(lanes.sources(), "source")
        + ", "
        + MessageText.count(lanes.destinations(), "destination")
        + " and "
        + MessageText.count(lanes.size() - lanes.closed().cardinality(), "open lane")
        + goal;
  }
}
