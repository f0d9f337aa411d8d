package cartage.jobs.queue;

import cartage.jobs.JobError;
import cartage.jobs.JobStatus;
import cartage.jobs.Progress;
import cartage.jobs.Settings;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.JsonColumn;
import cartage.jobs.sql.Outages;
import cartage.jobs.sql.Sql;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/**
 * A worker's hold on jobs. Everything after the claim names the ticket it was made under, and does
 * nothing to a job that has since been cancelled, deleted or queued again. So a job ends once,
 * however many workers tried it.
 */
@Singleton
public final class Leases {
  private static final int RECLAIMED_PER_ROUND = 5000;

  private final Database database;
  private final Transitions transitions;
  private final Outages outages;
  private final Settings.WorkerSettings settings;

  Leases(Database database, Transitions transitions, Settings settings, Outages outages) {
    this.outages = outages;
    this.database = database;
    this.transitions = transitions;
    this.settings = settings.worker();
  }

  /**
   * Claims those of the ticket's jobs that are still waiting under it. If that is all that it
   * lists, the stored ticket goes too, which spares the sweep a look at each job.
   */
  public List<JobRow> claim(Ticket ticket) {
    Function<Sql, List<JobRow>> claim =
        sql -> {
          sql.reusingPlans().commitLazily();
          sql.abandonAfterSilence(settings.lease());
          List<JobRow> claimed =
              sql.list(
                  """
                    with claimed as (
                        update job set status = 'running', attempts = attempts + 1, started_at = now(),
                            lease_until = now() + ?::interval
                        where id = any(array(
                            select id from job where id = any(?::uuid[]) and ticket_id = ? and lease_until is null
                            for update skip locked))
                        returning *),
                        spent as (
                            delete from ticket
                            where id = (select id from ticket
                                        where id = ? and cardinality(job_ids) = (select count(*) from claimed)
                                        for update skip locked))
                        select %s from claimed order by id"""
                      .formatted(JobRow.COLUMNS),
                  JobRow::read,
                  settings.lease().toString(),
                  Sql.array(ticket.jobIds()),
                  ticket.id(),
                  ticket.id());
          BatchCounts counts = new BatchCounts();
          claimed.forEach(job -> counts.move(job.batchId(), JobStatus.QUEUED, JobStatus.RUNNING));
          counts.store(sql);
          return claimed;
        };
    // With no batch to count in, it is one round trip, which is a transaction by itself.
    return ticket.batchId() == null ? database.call(claim) : database.inTransaction(claim);
  }

  /**
   * Extends a lease and publishes the job's progress. Returns false if the job is no longer this
   * worker's.
   */
  public boolean renew(UUID ticketId, UUID jobId, Progress progress) {
    return database.inTransaction(
        sql -> {
          sql.commitLazily();
          sql.abandonAfterSilence(settings.lease());
          return !sql.ids(
                  """
                            with held as (select id from job where id = ? and ticket_id = ?),
                            renewed as (
                                update job set lease_until = now() + ?::interval, progress = ?::json
                                where id = (select id from job where id = ? and ticket_id = ? and lease_until is not null
                                            for update skip locked))
                            select id from held""",
                  jobId,
                  ticketId,
                  settings.lease().toString(),
                  JsonColumn.write(progress),
                  jobId,
                  ticketId)
              .isEmpty();
        });
  }

  /**
   * Locks those of the jobs that are still held under the ticket, for the caller to end or hand
   * back.
   */
  public Set<UUID> lock(Sql sql, UUID ticketId, List<JobRow> jobs) {
    sql.abandonAfterSilence(settings.lease());
    return Set.copyOf(
        sql.ids(
            "select id from job where id = any(?::uuid[]) and ticket_id = ? and lease_until is not null order by id for update",
            Sql.column(jobs, JobRow::id),
            ticketId));
  }

  /**
   * Extends the leases of jobs whose results found no room. A full disk may still take so small a
   * write, and the jobs would otherwise count as lost on one worker after another.
   */
  public void keepWhileRefused(UUID ticketId, List<JobRow> jobs) {
    if (outages.refusedWritesWithin(settings.lease())) {
      database.call(
          sql ->
              sql.execute(
                  """
                  update job set lease_until = now() + ?::interval
                  where id = any(array(
                      select id from job where id = any(?::uuid[]) and ticket_id = ? and lease_until is not null
                      for update skip locked))""",
                  settings.lease().toString(),
                  Sql.column(jobs, JobRow::id),
                  ticketId));
    }
  }

  /** Returns locked jobs to the queue as if they had not been claimed. */
  public void handBack(Sql sql, List<JobRow> jobs, Deferral deferral) {
    if (!jobs.isEmpty()) {
      sql.execute(
          "update job set attempts = attempts - 1 where id = any(?::uuid[])",
          Sql.column(jobs, JobRow::id));
      transitions.requeue(sql, jobs, deferral);
    }
  }

  /**
   * Takes back the jobs of workers that have gone silent. Leases are left alone for one term after
   * PostgreSQL starts or has refused writes, since nobody could renew them meanwhile.
   */
  public void reclaimExpired() {
    if (outages.refusedWritesWithin(settings.lease())) {
      return;
    }
    database.transact(
        sql -> {
          List<JobRow> expired =
              sql.list(
                  """
                    select %s from job
                    where status = 'running' and lease_until < now() and pg_postmaster_start_time() < now() - ?::interval
                        and (select pg_try_advisory_xact_lock(hashtext(current_schema() || '.reclaim')))
                    order by id limit ? for update skip locked"""
                      .formatted(JobRow.COLUMNS),
                  JobRow::read,
                  settings.lease().toString(),
                  RECLAIMED_PER_ROUND);
          countLoss(
              sql,
              expired,
              JobError.of(
                  "worker-lost",
                  "The worker stopped answering on every attempt at this job, and had no other job on the last. "
                      + "See the worker's log, give it more memory if that ran out, and retry the job."));
        });
  }

  /**
   * Queues locked jobs again after an attempt that came to nothing, or fails those that have had
   * their last. The last attempt runs alone, so a job is never failed for what another did.
   */
  public void countLoss(Sql sql, List<JobRow> jobs, JobError error) {
    List<JobRow> again = new ArrayList<>();
    List<JobOutcome> spent = new ArrayList<>();
    for (JobRow job : jobs) {
      if (job.lostLeases() > 0 && job.lostLeases() + 1 >= settings.maxAttempts()) {
        spent.add(JobOutcome.failed(job, error));
      } else {
        again.add(job.withLostLeases(job.lostLeases() + 1));
      }
    }
    transitions.requeue(sql, again);
    transitions.end(sql, spent);
  }
}
