package cartage.jobs.submit;

import cartage.jobs.BackgroundLoop;
import cartage.jobs.Job;
import cartage.jobs.JobStatus;
import cartage.jobs.document.Document;
import cartage.jobs.document.DocumentKind;
import cartage.jobs.memory.MemoryEstimate;
import cartage.jobs.queue.BatchCounts;
import cartage.jobs.queue.JobRow;
import cartage.jobs.queue.Tickets;
import cartage.jobs.sql.JsonColumn;
import cartage.jobs.sql.Sql;
import cartage.problem.Options;
import cartage.problem.Request;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Stores the jobs of one submission in groups, each with its documents and tickets, inside one
 * transaction. A full group is written on another thread while the next is read, since the two take
 * about as long.
 */
final class JobWriter implements AutoCloseable {
  private static final int GROUP_JOBS = 4 * Tickets.MAX_JOBS;

  /**
   * A group that fills slowly is written early, or the server would end the transaction as idle.
   */
  private static final Duration MAX_GROUP_TIME = Duration.ofSeconds(20);

  private record PendingJob(UUID id, int index, NewJob job) {}

  private final Submissions.Stores stores;
  private final Sql sql;
  private final String tenant;
  private final @Nullable UUID batchId;
  private final @Nullable UUID parentId;
  private List<PendingJob> unwritten = new ArrayList<>();
  private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
  private long groupStartNanos = System.nanoTime();
  private int jobs;
  private int refused;
  private int refusalsLogged;
  private boolean hasNetworks;

  JobWriter(
      Submissions.Stores stores,
      Sql sql,
      String tenant,
      @Nullable UUID batchId,
      @Nullable UUID parentId) {
    this.stores = stores;
    this.sql = sql;
    this.tenant = tenant;
    this.batchId = batchId;
    this.parentId = parentId;
  }

  void add(UUID id, NewJob job) {
    Request parsed = job.parsed();
    if (parsed != null) {
      long jsonBytes = Objects.requireNonNull(job.documents().get(DocumentKind.REQUEST)).size();
      stores.parsed().offer(id, parsed, MemoryEstimate.ofParsed(parsed, jsonBytes));
    }
    unwritten.add(new PendingJob(id, jobs++, job.withoutParsed()));
    refused += job.status() == JobStatus.FAILED ? 1 : 0;
    hasNetworks |= job.isNetwork();
    // Single jobs are few, and their keys are bound on this connection between one and the next.
    if (batchId != null
        && (unwritten.size() == GROUP_JOBS
            || System.nanoTime() - groupStartNanos > MAX_GROUP_TIME.toNanos())) {
      List<PendingJob> full = nextGroup();
      writing =
          CompletableFuture.runAsync(
              () -> {
                write(full);
                sql.flush();
              },
              task -> new Thread(task, "cartage-writer").start());
    }
  }

  int queued() {
    return jobs - refused;
  }

  /** Stores the last group, and the batch itself now that its counts are known. */
  void finishBatch(String kind) {
    flush();
    boolean done = refused == jobs;
    sql.execute(
        """
        insert into batch (id, tenant, kind, parent_id, queued, running, succeeded, failed, cancelled, finished_at, has_networks, endings)
        values (?, ?, ?, ?::uuid, ?, 0, 0, ?, 0, case when ? then now() end, ?, ?)""",
        batchId,
        tenant,
        kind,
        parentId,
        queued(),
        refused,
        done,
        hasNetworks,
        refused);
    if (done) {
      stores.transitions().announce(sql, List.of(), List.of(Objects.requireNonNull(batchId)));
    }
  }

  void flush() {
    write(nextGroup());
  }

  /** Waits until the connection is free, so that the transaction can be rolled back. */
  @Override
  public void close() {
    try (BackgroundLoop.Wait unused = BackgroundLoop.waiting()) {
      writing.exceptionally(failure -> null).join();
    }
  }

  /** Takes the jobs that are not written yet, once the group before them is. */
  private List<PendingJob> nextGroup() {
    try (BackgroundLoop.Wait unused = BackgroundLoop.waiting()) {
      writing.join();
    }
    List<PendingJob> next = unwritten;
    unwritten = new ArrayList<>();
    groupStartNanos = System.nanoTime();
    return next;
  }

  private void write(List<PendingJob> group) {
    if (group.isEmpty()) {
      return;
    }
    List<JobRow> queued = new ArrayList<>();
    List<UUID> failed = new ArrayList<>();
    List<Document> documents = new ArrayList<>();
    for (PendingJob entry : group) {
      entry
          .job()
          .documents()
          .forEach((kind, content) -> documents.add(new Document(entry.id(), kind, content)));
      if (entry.job().status() == JobStatus.QUEUED) {
        queued.add(
            new JobRow(
                entry.id(),
                tenant,
                batchId,
                JobStatus.QUEUED,
                entry.job().memoryBytes(),
                0,
                Job.isScenario(batchId, parentId)));
      } else {
        failed.add(entry.id());
      }
    }
    stores.documents().write(sql, documents);
    insertJobs(group, stores.tickets().issue(sql, queued));
    if (!failed.isEmpty()) {
      BatchCounts.logRefusals(sql, Objects.requireNonNull(batchId), refusalsLogged, failed);
      refusalsLogged += failed.size();
    }
    stores.transitions().announce(sql, failed, List.of());
  }

  private void insertJobs(List<PendingJob> group, Map<UUID, UUID> ticketOfJob) {
    sql.defer(
        """
        insert into job (tenant, batch_id, parent_id, id, batch_index, name, labels, method, sense, status, memory_bytes,
                         ticket_id, error, finished_at)
        select ?, ?::uuid, ?::uuid, j.*, case when j.error is not null then now() end
        from unnest(?::uuid[], ?::integer[], ?::text[], ?::jsonb[], ?::text[], ?::text[], ?::text[], ?::bigint[], ?::uuid[], ?::json[])
            as j(id, batch_index, name, labels, method, sense, status, memory_bytes, ticket_id, error)""",
        tenant,
        batchId,
        parentId,
        Sql.column(group, PendingJob::id),
        Sql.column(group, entry -> batchId == null ? null : entry.index()),
        Sql.column(group, entry -> entry.job().name()),
        Sql.column(
            group,
            entry ->
                entry.job().labels().isEmpty() ? "{}" : JsonColumn.write(entry.job().labels())),
        Sql.column(group, entry -> entry.job().method()),
        Sql.column(
            group,
            entry -> entry.job().sense() == Options.Sense.MAX ? Options.Sense.MAX.id() : null),
        Sql.column(group, entry -> entry.job().status().id()),
        Sql.column(group, entry -> entry.job().memoryBytes()),
        Sql.column(group, entry -> ticketOfJob.get(entry.id())),
        Sql.column(group, entry -> JsonColumn.writeOrNull(entry.job().refusal())));
  }
}
