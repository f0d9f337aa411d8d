package cartage.jobs.submit;

import cartage.jobs.BackgroundLoop;
import cartage.jobs.Ids;
import cartage.jobs.JobException;
import cartage.jobs.access.Quotas;
import cartage.jobs.document.Documents;
import cartage.jobs.memory.ParsedRequests;
import cartage.jobs.queue.Tickets;
import cartage.jobs.queue.Transitions;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.DryRun;
import cartage.jobs.sql.Sql;
import cartage.jobs.sql.StorageException;
import cartage.jobs.trace.SubmissionTraces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Accepts jobs and batches: all of a submission is durable, with its outbox rows, or none of it is.
 */
@Singleton
final class Submissions {
  /** A batch holds a connection while it is read, so only a few may be read at once. */
  private static final int MAX_CONCURRENT_BATCHES = 4;

  /** Several commits long. */
  private static final Duration GROUP_PATIENCE = Duration.ofMillis(50);

  /** Where a submission goes. */
  record Stores(
      Documents documents, Tickets tickets, Transitions transitions, ParsedRequests parsed) {}

  /** A job in no batch. Its trace is that of the thread that brought it. */
  private record SingleJob(Submitter submitter, @Nullable String trace, NewJob job) {
    String keyName() {
      return submitter.key() == null ? "" : submitter.key().name();
    }
  }

  private final Database database;
  private final SubmissionTraces traces;
  private final Stores stores;
  private final Quotas quotas;
  private final Map<String, GroupCommit<SingleJob, Optional<UUID>>> groups =
      new ConcurrentHashMap<>();
  private final Semaphore batchSlots = new Semaphore(MAX_CONCURRENT_BATCHES, true);

  Submissions(
      Database database,
      Documents documents,
      Tickets tickets,
      Transitions transitions,
      ParsedRequests parsed,
      Quotas quotas,
      SubmissionTraces traces) {
    this.traces = traces;
    this.quotas = quotas;
    this.database = database;
    this.stores = new Stores(documents, tickets, transitions, parsed);
  }

  /**
   * Stores a job, with the id of its parent if it is a what-if. A tenant's small jobs share
   * commits.
   */
  UUID job(Submitter submitter, NewJob job, @Nullable UUID parentId) {
    String tenant = submitter.tenant();
    var single = new SingleJob(submitter, traces.current(), job);
    Optional<UUID> shared =
        parentId == null && job.isSmall() ? groupsOf(tenant).submit(single) : Optional.empty();
    return shared.orElseGet(() -> singleJobs(tenant, parentId, List.of(single)).get(0));
  }

  /** Stores the jobs that the source feeds in, in that order. If it throws, nothing is stored. */
  UUID batch(Submitter submitter, String kind, Consumer<Consumer<NewJob>> source) {
    return batch(submitter, kind, null, 0, source, (sql, id) -> {});
  }

  /**
   * The same for scenarios.
   *
   * @param fewest how many jobs are sure to be queued, so that a full queue refuses them early
   * @param alongside adds to the batch once its rows are written, in the same transaction
   */
  UUID batch(
      Submitter submitter,
      String kind,
      @Nullable UUID parentId,
      int fewest,
      Consumer<Consumer<NewJob>> source,
      BiConsumer<Sql, UUID> alongside) {
    // A dry run has its connection already.
    Semaphore slots = DryRun.isUnderWay() ? new Semaphore(1) : batchSlots;
    try (BackgroundLoop.Wait unused = BackgroundLoop.waiting()) {
      slots.acquireUninterruptibly();
    }
    try {
      return database.inTransaction(
          sql ->
              once(
                  sql,
                  submitter,
                  traces.current(),
                  id -> {
                    quotas.checkCapacity(sql, submitter.tenant(), fewest);
                    try (JobWriter writer =
                        new JobWriter(stores, sql, submitter.tenant(), id, parentId)) {
                      source.accept(job -> writer.add(Ids.next(), job));
                      writer.finishBatch(kind);
                      alongside.accept(sql, id);
                      quotas.admit(sql, submitter.tenant(), writer.queued());
                    }
                  }));
    } finally {
      slots.release();
    }
  }

  private GroupCommit<SingleJob, Optional<UUID>> groupsOf(String tenant) {
    return groups.computeIfAbsent(
        tenant,
        each ->
            new GroupCommit<>(Tickets.MAX_JOBS, GROUP_PATIENCE, group -> together(each, group)));
  }

  /**
   * No ids if the group was refused. Each job is then tried alone, so none fails for another's key
   * or for the quota of all.
   */
  private List<Optional<UUID>> together(String tenant, List<SingleJob> group) {
    try {
      return singleJobs(tenant, null, group).stream().map(Optional::of).toList();
    } catch (JobException | StorageException e) {
      if (group.size() == 1 || StorageException.isOutage(e)) {
        throw e;
      }
      return Collections.nCopies(group.size(), Optional.empty());
    }
  }

  private List<UUID> singleJobs(String tenant, @Nullable UUID parentId, List<SingleJob> group) {
    return database.inTransaction(
        sql -> {
          IdentityHashMap<SingleJob, UUID> ids = new IdentityHashMap<>();
          try (JobWriter writer =
              new JobWriter(stores, sql.reusingPlans(), tenant, null, parentId)) {
            // Keys are locked in one order, so two groups with the same keys cannot deadlock.
            for (SingleJob each :
                group.stream().sorted(Comparator.comparing(SingleJob::keyName)).toList()) {
              ids.put(
                  each,
                  once(sql, each.submitter(), each.trace(), id -> writer.add(id, each.job())));
            }
            writer.flush();
            if (writer.queued() > 0) {
              quotas.admit(sql, tenant, writer.queued());
            }
          }
          return group.stream().map(each -> Objects.requireNonNull(ids.get(each))).toList();
        });
  }

  /** Stores something under a new id, unless the submitter's key has an id already. */
  private UUID once(Sql sql, Submitter submitter, @Nullable String trace, Consumer<UUID> store) {
    UUID fresh = Ids.next();
    UUID id =
        submitter.key() == null ? fresh : submitter.key().bind(sql, submitter.tenant(), fresh);
    if (id.equals(fresh)) {
      SubmissionTraces.store(sql, id, trace);
      store.accept(id);
    }
    return id;
  }
}
