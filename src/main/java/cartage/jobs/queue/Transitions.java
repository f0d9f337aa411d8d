package cartage.jobs.queue;

import cartage.jobs.JobStatus;
import cartage.jobs.sql.JsonColumn;
import cartage.jobs.sql.Sql;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Changes the status of jobs, and with it the counts of their batches. Callers first lock the jobs,
 * in order of id or skipping locked ones; a batch's row is always locked last. That order is what
 * rules out deadlocks.
 */
@Singleton
public final class Transitions {
  private final Tickets tickets;
  private final Event<JobsFinishing> finished;
  private final Event<OutcomesCommitted> committed;

  Transitions(Tickets tickets, Event<JobsFinishing> finished, Event<OutcomesCommitted> committed) {
    this.committed = committed;
    this.tickets = tickets;
    this.finished = finished;
  }

  /** Puts jobs back in the queue under new tickets, which fences out whoever held them. */
  public void requeue(Sql sql, List<JobRow> jobs) {
    requeue(sql, jobs, Deferral.NONE);
  }

  void requeue(Sql sql, List<JobRow> jobs, Deferral deferral) {
    if (jobs.isEmpty()) {
      return;
    }
    Map<UUID, UUID> ticketOfJob = tickets.reissue(sql, jobs, deferral);
    sql.execute(
        """
                update job set status = 'queued', ticket_id = t.ticket_id, lost_leases = t.lost_leases, lease_until = null,
                    started_at = null, finished_at = null, progress = null, error = null
                from unnest(?::uuid[], ?::uuid[], ?::integer[]) as t(id, ticket_id, lost_leases) where job.id = any(array[t.id])""",
        Sql.column(jobs, JobRow::id),
        Sql.column(jobs, job -> ticketOfJob.get(job.id())),
        Sql.column(jobs, JobRow::lostLeases));
    BatchCounts counts = new BatchCounts();
    jobs.forEach(job -> counts.move(job.batchId(), job.status(), JobStatus.QUEUED));
    counts.store(sql);
  }

  public void end(Sql sql, List<JobOutcome> outcomes) {
    if (outcomes.isEmpty()) {
      return;
    }
    List<UUID> ids = outcomes.stream().map(jobOutcome -> jobOutcome.job().id()).toList();
    sql.defer(
        """
        update job set status = e.status, outcome = e.outcome, total_cost = e.total_cost, shortfall = e.shortfall,
                    overdraw = e.overdraw, error = e.error,
                    finished_at = clock_timestamp(), ticket_id = null, lease_until = null, progress = null
                from unnest(?::uuid[], ?::text[], ?::text[], ?::numeric[], ?::numeric[], ?::numeric[], ?::json[])
                    as e(id, status, outcome, total_cost, shortfall, overdraw, error)
                where job.id = any(array[e.id])""",
        Sql.array(ids),
        Sql.column(outcomes, jobOutcome -> jobOutcome.status().id()),
        Sql.column(outcomes, JobOutcome::outcome),
        Sql.column(outcomes, jobOutcome -> jobOutcome.figure(JobOutcome.Figures::totalCost)),
        Sql.column(outcomes, jobOutcome -> jobOutcome.figure(JobOutcome.Figures::shortfall)),
        Sql.column(outcomes, jobOutcome -> jobOutcome.figure(JobOutcome.Figures::overdraw)),
        Sql.column(outcomes, jobOutcome -> JsonColumn.writeOrNull(jobOutcome.error())));
    BatchCounts counts = new BatchCounts();
    outcomes.forEach(counts::end);
    // Every worker on a batch queues for its row, so that is written as late as can be.
    finished.fire(new JobsFinishing(sql, ids, List.of(), counts.batchIds()));
    announce(sql, List.of(), counts.store(sql));
    sql.afterCommit(() -> committed.fire(new OutcomesCommitted(outcomes)));
  }

  /** Tells observers of jobs and batches that have just finished in this transaction. */
  public void announce(Sql sql, List<UUID> jobIds, List<UUID> batchIds) {
    if (!jobIds.isEmpty() || !batchIds.isEmpty()) {
      finished.fire(new JobsFinishing(sql, jobIds, batchIds, List.of()));
    }
  }
}
