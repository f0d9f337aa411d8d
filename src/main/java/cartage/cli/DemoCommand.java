package cartage.cli;

import cartage.cli.text.ResultText;
import cartage.embedded.Ports;
import cartage.embedded.Servers;
import cartage.format.report.ReportPart;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;

@Command(
    name = "demo",
    description = {
      "Start everything, solve the examples, and stop.",
      "It uses free ports and scratch data, and sends the examples through HTTP, PostgreSQL, Kafka"
          + " and a worker."
    },
    footer = "  cartage demo")
final class DemoCommand implements Callable<Integer> {
  private final Terminal terminal;

  DemoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Path folder = Path.of(terminal.variable("CARTAGE_HOME", "."), "examples");
    var examples = new PendingSubmission(InputFile.allIn(List.of(folder)), Map.of(), true);
    int port = Ports.free();
    var settings =
        Map.of(
            "cartage.role",
            "all",
            "cartage.worker.warm-up",
            "false",
            "quarkus.http.host",
            Ports.LOOPBACK,
            "quarkus.http.port",
            Integer.toString(port),
            "quarkus.log.level",
            "WARN",
            "quarkus.log.console.stderr",
            "true");
    var shown = new CompletableFuture<ExitStatus>();
    terminal.tell("Starting PostgreSQL, Kafka and the service on scratch data.");
    ExitStatus served =
        Service.run(
            Servers::scratch,
            settings,
            servers -> {
              try {
                shown.complete(show(examples, "http://" + Ports.LOOPBACK + ":" + port));
              } catch (IOException | RuntimeException e) {
                shown.complete(new FailureHandler(terminal).failed(e));
              } finally {
                Service.stop();
              }
            });
    return (served == ExitStatus.OK ? shown.getNow(ExitStatus.FAILED) : served).code();
  }

  private ExitStatus show(PendingSubmission examples, String url) throws IOException {
    // A key in the environment is for some other service.
    var keyless = new Terminal(terminal.in(), terminal.out(), terminal.err(), Map.of());
    var client = new ServiceClient(url, ServiceClient.DEFAULT_RETRIES, keyless);
    RemoteWork batch = examples.send(client, UUID.randomUUID().toString(), terminal);
    terminal.tell("Sent " + examples.files().size() + " examples to " + url + " as one batch.");
    RemoteWork done = batch.awaitEnd(terminal);
    ExitStatus exit =
        new Output(terminal, Output.Form.TEXT, ReportPart.PLAN, null)
            .batch(
                summary ->
                    done.feedResults(
                        line -> {
                          printPlan(line);
                          summary.add(line);
                        }));
    terminal.tell("");
    terminal.tell("Next: 'cartage solve FILE' for a problem of your own, or 'cartage serve'.");
    return exit;
  }

  private void printPlan(JsonNode line) {
    if (line.has("result")) {
      ResultText.print(line.path("name").textValue(), line.path("result"), false, terminal.out());
      terminal.out().println();
    }
  }
}
