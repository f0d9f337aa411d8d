package cartage.cli;

import cartage.engine.Engine;
import cartage.engine.SolveException;
import cartage.format.input.InputException;
import cartage.format.json.BatchCursor;
import cartage.format.json.BatchItem;
import cartage.format.json.ResultWriter;
import cartage.format.json.SampleSet;
import cartage.format.json.ScenariosBody;
import cartage.format.json.SummaryWriter;
import cartage.problem.Request;
import cartage.problem.result.Result;
import cartage.problem.step.StepListener;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Solves a problem's scenarios in this process, and sums them up as a service would. */
final class LocalScenarios {
  /** Takes a changed request, and the way to solve it from the base's plan. */
  interface WhatIfHandler {
    void accept(int index, Request changed, Function<StepListener, Result> solve)
        throws IOException;
  }

  private final Request base;
  private final ScenariosBody body;
  private final Terminal terminal;
  private final SummaryWriter summary;

  private LocalScenarios(Request base, ScenariosBody body, Terminal terminal) {
    this.base = base;
    this.body = body;
    this.terminal = terminal;
    this.summary =
        new SummaryWriter(
            body.asksForSamples() ? SummaryWriter.Subject.SAMPLES : SummaryWriter.Subject.WHAT_IFS);
  }

  /** Throws {@link InputException} if the scenarios are refused, before any is solved. */
  static byte[] summarise(Request base, ScenariosBody body, Terminal terminal) throws IOException {
    LocalScenarios scenarios = new LocalScenarios(base, body, terminal);
    if (body.asksForSamples()) {
      scenarios.samples();
    } else {
      forEachWhatIf(
          base,
          body,
          (index, changed, solve) ->
              scenarios.add(index, changed, () -> solve.apply(StepListener.NONE)));
    }
    return scenarios.summary.toBytes();
  }

  private void samples() throws IOException {
    SampleSet samples = body.samples(base, solveBase(base));
    for (int index = 0; index < samples.count(); index++) {
      Request draw = samples.request(index, () -> {});
      add(index, draw, () -> samples.sampler().solve(draw.instance(), StepListener.NONE));
    }
  }

  /** Throws {@link InputException} if any what-if is refused, before the first is handed on. */
  static void forEachWhatIf(Request base, ScenariosBody body, WhatIfHandler handler)
      throws IOException {
    BatchCursor checking = body.whatIfs(base);
    for (BatchItem item = checking.next(); item != null; item = checking.next()) {
      if (item instanceof BatchItem.Refused refused) {
        throw refused.refusal();
      }
    }
    byte[] baseline = Engine.baseline(solveBase(base));
    BatchCursor items = body.whatIfs(base);
    for (BatchItem item = items.next(); item != null; item = items.next()) {
      Request changed = ((BatchItem.Valid) item).request();
      handler.accept(
          item.index(),
          changed,
          steps -> Engine.whatIf(changed.instance(), changed.options(), baseline, steps));
    }
  }

  private static Result solveBase(Request base) {
    try {
      return Engine.solve(base.instance(), base.options());
    } catch (SolveException e) {
      throw new CommandFailure(ExitStatus.FAILED, String.valueOf(e.getMessage()));
    }
  }

  private void add(int index, Request scenario, Supplier<Result> solve) throws IOException {
    try {
      summary.add(
          "succeeded",
          new ByteArrayInputStream(ResultWriter.toBytes(scenario, solve.get(), List.of())));
    } catch (SolveException e) {
      terminal.warn("Scenario " + (index + 1) + " failed. " + e.getMessage());
      summary.add("failed", null);
    }
  }
}
