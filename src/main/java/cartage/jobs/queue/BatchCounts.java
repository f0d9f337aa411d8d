package cartage.jobs.queue;

import cartage.jobs.JobStatus;
import cartage.jobs.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the changes to batches' counts, so that each batch's row is written once for a group of
 * jobs.
 */
public final class BatchCounts {
  private final Map<UUID, int[]> changes = new TreeMap<>();

  void move(@Nullable UUID batchId, JobStatus from, JobStatus to) {
    add(batchId, from, -1);
    add(batchId, to, 1);
  }

  public void add(@Nullable UUID batchId, JobStatus status, int count) {
    if (batchId != null) {
      changes
              .computeIfAbsent(batchId, id -> new int[JobStatus.values().length])[
              status.ordinal()] +=
          count;
    }
  }

  /** Applies the changes, and returns the batches that they finished. */
  public List<UUID> store(Sql sql) {
    List<UUID> finished = new ArrayList<>();
    changes.forEach(
        (id, change) ->
            finished.addAll(
                sql.ids(
                    """
                with counted as (
                    update batch set queued = queued + q, running = running + r, succeeded = succeeded + s,
                        failed = failed + f, cancelled = cancelled + c,
                        finished_at = case when queued + running + q + r = 0 then coalesce(finished_at, clock_timestamp()) end
                    from (values (?, ?, ?, ?, ?)) as change(q, r, s, f, c) where id = ?
                    returning id, queued + running = 0 and q + r < 0 as just_finished)
                select id from counted where just_finished""",
                    change[0],
                    change[1],
                    change[2],
                    change[3],
                    change[4],
                    id)));
    return finished;
  }
}
