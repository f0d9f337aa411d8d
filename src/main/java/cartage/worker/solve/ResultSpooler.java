package cartage.worker.solve;

import cartage.engine.Engine;
import cartage.format.json.ResultWriter;
import cartage.jobs.document.Document;
import cartage.jobs.document.DocumentKind;
import cartage.jobs.document.StepLines;
import cartage.jobs.document.StepPage;
import cartage.jobs.memory.Content;
import cartage.jobs.memory.Spool;
import cartage.jobs.queue.JobOutcome;
import cartage.jobs.queue.JobRow;
import cartage.jobs.scenario.ScenarioBase;
import cartage.problem.Request;
import cartage.problem.result.Result;
import cartage.problem.result.Warning;
import cartage.problem.step.History;
import cartage.problem.step.NumberedStep;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Writes a result and its history to a spool, so that the problem can leave the heap before they
 * are stored.
 */
final class ResultSpooler {
  private ResultSpooler() {}

  static AttemptResult.Solved write(
      Attempt attempt, Request request, Result result, List<Warning> fileWarnings, History history)
      throws IOException {
    JobRow job = attempt.job();
    Spool spool = new Spool();
    try {
      Content json =
          spool.append(
              out -> ResultWriter.write(request, result, fileWarnings, attempt.stoppableSink(out)));
      Document baseline =
          job.isScenario()
              ? new Document(
                  job.id(),
                  DocumentKind.BASELINE_DIFFERENCE,
                  spool.append(out -> out.write(ScenarioBase.baselineDifference(result))))
              : new Document(
                  job.id(),
                  DocumentKind.BASELINE,
                  spool.append(out -> out.write(Engine.baseline(result))));
      List<Document> documents =
          List.of(new Document(job.id(), DocumentKind.RESULT, json), baseline);
      JobOutcome outcome = JobOutcome.succeeded(job, result.answer());
      List<NumberedStep> all = history.steps();
      List<NumberedStep> kept =
          job.isScenario() ? ScenarioSteps.toKeep(all, request.options()) : all;
      boolean thinned = history.isThinned() || kept.size() < all.size();
      return new AttemptResult.Solved(
          outcome, documents, pages(attempt, kept, thinned, spool), spool);
    } catch (IOException | RuntimeException | Error e) {
      spool.close();
      throw e;
    }
  }

  private static List<StepPage> pages(
      Attempt attempt, List<NumberedStep> steps, boolean thinned, Spool spool) throws IOException {
    List<StepPage> pages = new ArrayList<>();
    long start = spool.size();
    try (StepLines lines = new StepLines(spool.output())) {
      for (Iterator<NumberedStep> rest = steps.iterator(); rest.hasNext(); ) {
        attempt.checkpoint();
        NumberedStep step = rest.next();
        lines.write(step);
        if (!rest.hasNext() || spool.size() - start >= StepPage.TARGET_BYTES) {
          pages.add(
              new StepPage(
                  attempt.job().id(),
                  step.index(),
                  steps.size(),
                  thinned,
                  spool.slice(start, spool.size())));
          start = spool.size();
        }
      }
    }
    return pages;
  }
}
