package cartage.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "cancel",
    description = "Cancel a job, or the unfinished jobs of a batch.",
    footer = {"  cartage cancel $id"})
final class CancelCommand implements Runnable {
  private final Terminal terminal;

  @Option(names = "--json", description = "Print the service's own answer.")
  private boolean json;

  @Mixin private WorkFlags work;

  CancelCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    work.find(terminal).cancel().printStatus(json, terminal);
  }
}
