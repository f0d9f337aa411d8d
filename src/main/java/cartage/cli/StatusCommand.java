package cartage.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "status",
    description = "Show how far a job or batch has come.",
    footer = {"  cartage status $id", "  cartage status $id --json | jq .status"})
final class StatusCommand implements Runnable {
  private final Terminal terminal;

  @Option(names = "--json", description = "Print the service's own answer.")
  private boolean json;

  @Mixin private WorkFlags work;

  StatusCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    work.find(terminal).printStatus(json, terminal);
  }
}
