package cartage.jobs.control;

import cartage.jobs.Ids;
import cartage.jobs.JobException;
import cartage.jobs.JobStatus;
import cartage.jobs.access.Quotas;
import cartage.jobs.queue.JobOutcome;
import cartage.jobs.queue.JobRow;
import cartage.jobs.queue.Transitions;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;

/**
 * Cancels, retries and deletes a tenant's jobs and batches. A worker learns of it at its next
 * heartbeat.
 */
@Singleton
public final class JobControl {
  /**
   * A batch is changed in transactions of this many jobs, so its running jobs stop without waiting
   * for the rest.
   */
  private static final int JOBS_PER_TRANSACTION = 2048;

  private final Database database;
  private final Transitions transitions;
  private final Quotas quotas;

  JobControl(Database database, Transitions transitions, Quotas quotas) {
    this.quotas = quotas;
    this.database = database;
    this.transitions = transitions;
  }

  /** Cancels a job that has not finished. Cancelling it again changes nothing. */
  public void cancelJob(String tenant, UUID id) {
    changeJob(
        tenant,
        id,
        (sql, job) -> {
          if (job.status().finished() && job.status() != JobStatus.CANCELLED) {
            throw wrongStatus(job, "Only a queued or running job can be cancelled.");
          }
          cancel(sql, List.of(job));
        });
  }

  public void retryJob(String tenant, UUID id) {
    changeJob(
        tenant,
        id,
        (sql, job) -> {
          if (!canRetry(job)) {
            throw wrongStatus(job, "Only a failed or cancelled job can be retried.");
          }
          if (retry(sql, List.of(job)) == 0) {
            throw wrongStatus(
                job,
                "Its request was refused, and would be again. Correct it and submit it as a new job.");
          }
          quotas.admit(sql, tenant, 1);
        });
  }

  /**
   * Deletes a job, cancelling it first if it has not finished. Its batch, if any, has one job
   * fewer.
   */
  public void deleteJob(String tenant, UUID id) {
    changeJob(tenant, id, (sql, job) -> delete(sql, List.of(job)));
  }

  /** Cancels the jobs of a batch that have not finished. */
  public void cancelBatch(String tenant, UUID id) {
    changeBatch(tenant, id, this::cancel);
  }

  /** Queues the failed and cancelled jobs of a batch again. */
  public void retryBatch(String tenant, UUID id) {
    String retriable =
        "select count(*) from job where batch_id = ? and tenant = ? and status in ('failed', 'cancelled') and method is not null";
    database.transact(
        sql ->
            quotas.checkCapacity(
                sql,
                tenant,
                sql.first(retriable, row -> row.getLong(1), id, tenant).orElseThrow()));
    changeBatch(tenant, id, this::retry);
  }

  public void deleteBatch(String tenant, UUID id) {
    changeBatch(tenant, id, this::cancel);
    database.call(sql -> sql.execute("update batch set deleting = true where id = ?", id));
    changeBatch(tenant, id, this::delete);
    database.transact(sql -> Removal.batch(sql, id));
  }

  private void cancel(Sql sql, List<JobRow> jobs) {
    transitions.end(
        sql,
        jobs.stream().filter(job -> !job.status().finished()).map(JobOutcome::cancelled).toList());
  }

  /**
   * Returns how many were queued. A refused item of a batch never is: it has no method, and has
   * passed no limit.
   */
  private int retry(Sql sql, List<JobRow> jobs) {
    Set<UUID> refused =
        Set.copyOf(
            sql.ids(
                "select id from job where id = any(?::uuid[]) and method is null",
                Sql.column(jobs, JobRow::id)));
    List<JobRow> again =
        jobs.stream()
            .filter(job -> canRetry(job) && !refused.contains(job.id()))
            .map(job -> job.withLostLeases(0))
            .toList();
    transitions.requeue(sql, again);
    return again.size();
  }

  private void delete(Sql sql, List<JobRow> jobs) {
    cancel(sql, jobs);
    Removal.jobs(sql, jobs.stream().map(JobRow::id).toList());
  }

  private void changeJob(String tenant, UUID id, BiConsumer<Sql, JobRow> change) {
    String lock = "select " + JobRow.COLUMNS + " from job where id = ? and tenant = ? for update";
    database.transact(
        sql ->
            change.accept(
                sql,
                sql.first(lock, JobRow::read, id, tenant)
                    .orElseThrow(() -> JobException.notFound("job", id))));
  }

  private void changeBatch(String tenant, UUID id, BiConsumer<Sql, List<JobRow>> change) {
    if (database
        .call(sql -> sql.ids("select id from batch where id = ? and tenant = ?", id, tenant))
        .isEmpty()) {
      throw JobException.notFound("batch", id);
    }
    String lock =
        "select "
            + JobRow.COLUMNS
            + " from job where batch_id = ? and id > ? order by id limit ? for update";
    UUID after = Ids.LOWEST;
    while (true) {
      UUID start = after;
      List<JobRow> jobs =
          database.inTransaction(
              sql -> {
                sql.readInIndexOrder();
                List<JobRow> locked = sql.list(lock, JobRow::read, id, start, JOBS_PER_TRANSACTION);
                change.accept(sql, locked);
                return locked;
              });
      if (jobs.size() < JOBS_PER_TRANSACTION) {
        return;
      }
      after = jobs.get(jobs.size() - 1).id();
    }
  }

  private static boolean canRetry(JobRow job) {
    return job.status() == JobStatus.FAILED || job.status() == JobStatus.CANCELLED;
  }

  private static JobException wrongStatus(JobRow job, String rule) {
    return new JobException(
        JobException.Reason.WRONG_STATUS,
        "Job " + job.id() + " has the status " + job.status().id() + ". " + rule);
  }
}
