package cartage.jobs.queue;

import cartage.jobs.JobStatus;
import cartage.jobs.sql.JsonColumn;
import cartage.jobs.sql.Sql;
import cartage.problem.result.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the changes to batches' counts, so that each batch's row is written once for a group of
 * jobs.
 *
 * <p>The same statement numbers the group's endings. The row stays locked until the commit, so a
 * batch's endings become visible in the order of their numbers, and a follower's cursor skips none.
 */
public final class BatchCounts {
  private static final String STORE =
      """
      with counted as (
          update batch set queued = queued + s[1], running = running + s[2], succeeded = succeeded + s[3],
              failed = failed + s[4], cancelled = cancelled + s[5],
              optimal = optimal + o[1], feasible = feasible + o[2], infeasible = infeasible + o[3],
              invalid = invalid + o[4], unbounded = unbounded + o[5], with_shortage = with_shortage + short,
              endings = endings + ended,
              finished_at = case when queued + running + s[1] + s[2] = 0 then coalesce(finished_at, clock_timestamp()) end
          from (values (?::integer[], ?::integer[], ?, ?)) as change(s, o, short, ended)
          where id = ?
          returning id, ended, endings - ended as earlier, queued + running = 0 and s[1] + s[2] < 0 as just_finished),
      logged as (
          insert into batch_ending (batch_id, earlier, job_ids, statuses, errors)
          select id, earlier, ?::uuid[], ?::text[], ?::json[] from counted where ended > 0)
      select id from counted where just_finished""";

  /** The arrays are in the order of their enums. */
  private static final class CountChange {
    private final int[] statuses = new int[JobStatus.values().length];
    private final int[] outcomes = new int[Outcome.values().length];
    private final List<JobOutcome> endings = new ArrayList<>();
    private int withShortage;

    void addResults(Outcome outcome, boolean isShort, int count) {
      outcomes[outcome.ordinal()] += count;
      withShortage += isShort ? count : 0;
    }
  }

  private final Map<UUID, CountChange> changes = new TreeMap<>();

  void move(@Nullable UUID batchId, JobStatus from, JobStatus to) {
    if (batchId != null) {
      int[] statuses = of(batchId).statuses;
      statuses[from.ordinal()]--;
      statuses[to.ordinal()]++;
    }
  }

  void end(JobOutcome ending) {
    UUID batchId = ending.job().batchId();
    if (batchId != null) {
      move(batchId, ending.job().status(), ending.status());
      of(batchId).endings.add(ending);
      JobOutcome.Figures figures = ending.figures();
      if (figures != null) {
        of(batchId).addResults(figures.outcome(), figures.shortfall().signum() > 0, 1);
      }
    }
  }

  /** Takes a deleted job out of its batch's counts. */
  public void remove(UUID batchId, JobStatus status, @Nullable Outcome outcome, boolean isShort) {
    of(batchId).statuses[status.ordinal()]--;
    if (outcome != null) {
      of(batchId).addResults(outcome, isShort, -1);
    }
  }

  /**
   * Numbers refused items, which are a batch's first endings, before its row is there. Nobody else
   * sees the batch yet, so they need no lock.
   *
   * @param earlier how many of its items were refused before these
   */
  public static void logRefusals(Sql sql, UUID batchId, int earlier, List<UUID> jobIds) {
    sql.defer(
        "insert into batch_ending values (?, ?, ?::uuid[], ?::text[], '{}')",
        batchId,
        earlier,
        Sql.array(jobIds),
        Sql.column(jobIds, id -> JobStatus.FAILED.id()));
  }

  List<UUID> batchIds() {
    return List.copyOf(changes.keySet());
  }

  /** Applies the changes, and returns the batches that they finished. */
  public List<UUID> store(Sql sql) {
    List<UUID> finished = new ArrayList<>();
    changes.forEach(
        (id, change) ->
            finished.addAll(
                sql.ids(
                    STORE,
                    change.statuses,
                    change.outcomes,
                    change.withShortage,
                    change.endings.size(),
                    id,
                    Sql.column(change.endings, ending -> ending.job().id()),
                    Sql.column(change.endings, ending -> ending.status().id()),
                    Sql.column(change.endings, ending -> JsonColumn.writeOrNull(ending.error())))));
    return finished;
  }

  private CountChange of(UUID batchId) {
    return changes.computeIfAbsent(batchId, id -> new CountChange());
  }
}
