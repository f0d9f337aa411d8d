package cartage.cli;

import picocli.CommandLine.Option;

/** The flags that show more of one result. */
final class DetailFlags {
  @Option(names = "--steps", description = "Walk through the method's steps before the plan.")
  private boolean steps;

  @Option(names = "--prices", description = "Show each place's dual price after the plan.")
  private boolean prices;

  boolean steps() {
    return steps;
  }

  boolean prices() {
    return prices;
  }

  void refuseForBatch() {
    if (steps || prices) {
      throw CommandFailure.usage("--steps and --prices are for one problem, and this is a batch.");
    }
  }
}
