package cartage.worker;

import cartage.jobs.JobError;
import cartage.jobs.queue.JobRow;
import cartage.jobs.queue.Ticket;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.DryRun;
import cartage.jobs.trace.SubmissionTraces;
import cartage.worker.solve.Attempt;
import cartage.worker.solve.AttemptResult;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.function.Function;

/**
 * Gives each attempt a span in its submission's trace. The context comes from PostgreSQL and not
 * from the ticket's message, which may have been lost.
 */
@Singleton
final class SolveSpans {
  private final Database database;
  private final SubmissionTraces traces;
  private final Tracer tracer;

  SolveSpans(Database database, SubmissionTraces traces, Tracer tracer) {
    this.database = database;
    this.traces = traces;
    this.tracer = tracer;
  }

  /** The solver with spans, or as it is if the ticket's jobs have no trace. */
  Function<Attempt, AttemptResult> around(Ticket ticket, Function<Attempt, AttemptResult> solver) {
    Context parent =
        traces.isOn() && !DryRun.isUnderWay()
            ? database.call(sql -> traces.find(sql, ticket.submissionId())).orElse(null)
            : null;
    return parent == null ? solver : attempt -> solve(attempt, solver, parent);
  }

  private AttemptResult solve(
      Attempt attempt, Function<Attempt, AttemptResult> solver, Context parent) {
    JobRow job = attempt.job();
    Span span =
        tracer
            .spanBuilder("solve")
            .setParent(parent)
            .setAttribute("cartage.tenant", job.tenant())
            .setAttribute("cartage.job.id", job.id().toString())
            .setAttribute("cartage.batch.id", Objects.toString(job.batchId(), null))
            .startSpan();
    try (Scope unused = span.makeCurrent()) {
      AttemptResult result = solver.apply(attempt);
      if (result instanceof AttemptResult.Solved solved) {
        span.setAttribute("cartage.job.outcome", solved.outcome().outcome());
      } else if (result instanceof AttemptResult.Failed failed) {
        fail(span, failed.error());
      } else if (result instanceof AttemptResult.Lost lost) {
        fail(span, lost.error());
      }
      return result;
    } finally {
      span.end();
    }
  }

  /** Not the message, which may quote the tenant's data. */
  private static void fail(Span span, JobError error) {
    span.setStatus(StatusCode.ERROR).setAttribute("error.type", error.code());
  }
}
