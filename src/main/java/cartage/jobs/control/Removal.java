package cartage.jobs.control;

import cartage.jobs.queue.BatchCounts;
import cartage.jobs.queue.JobRow;
import cartage.jobs.sql.Sql;
import java.util.List;
import java.util.UUID;

/** Deletes jobs and batches with everything that hangs off them. */
final class Removal {
  private Removal() {}

  /** Deletes finished jobs that the caller has locked. */
  static void jobs(Sql sql, List<UUID> ids) {
    Object array = Sql.array(ids);
    sql.execute("delete from job_document where job_id = any(?::uuid[])", array);
    sql.execute("delete from job_step_page where job_id = any(?::uuid[])", array);
    sql.execute("delete from idempotency_key where resource_id = any(?::uuid[])", array);
    BatchCounts counts = new BatchCounts();
    sql.list(
            "delete from job where id = any(?::uuid[]) returning " + JobRow.COLUMNS,
            JobRow::read,
            array)
        .forEach(job -> counts.add(job.batchId(), job.status(), -1));
    counts.store(sql);
  }

  /** Deletes a batch whose jobs are gone. */
  static void batch(Sql sql, UUID id) {
    sql.execute("delete from idempotency_key where resource_id = ?", id);
    sql.execute("delete from batch where id = ?", id);
  }
}
