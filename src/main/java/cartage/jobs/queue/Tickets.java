package cartage.jobs.queue;

import cartage.jobs.Ids;
import cartage.jobs.Settings;
import cartage.jobs.memory.MemoryBudget;
import cartage.jobs.sql.JsonColumn;
import cartage.jobs.sql.Sql;
import cartage.jobs.trace.SubmissionTraces;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Issues tickets and keeps each until its jobs are claimed. Every queued job is on a stored ticket,
 * which is why losing a message, or the broker, loses no work.
 */
@Singleton
public final class Tickets {
  public static final int MAX_JOBS = 256;

  /** Bounds what a time slice fetches and keeps at once. */
  private static final long MAX_BYTES = 32L * 1024 * 1024;

  private final SubmissionTraces traces;
  private final Outbox outbox;
  private final Settings settings;
  private final EarlyStart earlyStart;

  Tickets(Outbox outbox, Settings settings, SubmissionTraces traces, EarlyStart earlyStart) {
    this.earlyStart = earlyStart;
    this.traces = traces;
    this.outbox = outbox;
    this.settings = settings;
  }

  /**
   * Stores and sends tickets for new jobs, and returns each job's ticket id for the caller to store
   * with it.
   */
  public Map<UUID, UUID> issue(Sql sql, List<JobRow> jobs) {
    List<Ticket> tickets = store(sql, jobs, Deferral.NONE);
    sql.afterCommit(
        () -> {
          if (!tickets.stream().allMatch(earlyStart::offer)) {
            outbox.sendNow();
          }
        });
    return idsByJob(tickets);
  }

  /** The same for jobs that are queued again. */
  Map<UUID, UUID> reissue(Sql sql, List<JobRow> jobs, Deferral deferral) {
    List<Ticket> tickets = store(sql, jobs, deferral);
    sql.afterCommit(outbox::sendNow);
    return idsByJob(tickets);
  }

  private static Map<UUID, UUID> idsByJob(List<Ticket> tickets) {
    Map<UUID, UUID> ticketOfJob = new HashMap<>();
    tickets.forEach(ticket -> ticket.jobIds().forEach(job -> ticketOfJob.put(job, ticket.id())));
    return ticketOfJob;
  }

  private List<Ticket> store(Sql sql, List<JobRow> jobs, Deferral deferral) {
    if (jobs.isEmpty()) {
      return List.of();
    }
    List<Ticket> tickets = group(jobs).stream().map(group -> ticketFor(group, deferral)).toList();
    sql.defer(
        """
        insert into ticket (deferral, id, tenant, batch_id, job_ids, memory_bytes, alone)
                select ?, id, tenant, batch_id, job_ids::uuid[], memory_bytes, alone
                from unnest(?::uuid[], ?::text[], ?::uuid[], ?::text[], ?::bigint[], ?::boolean[])
                    as t(id, tenant, batch_id, job_ids, memory_bytes, alone)""",
        deferral.name(),
        Sql.column(tickets, Ticket::id),
        Sql.column(tickets, Ticket::tenant),
        Sql.column(tickets, Ticket::batchId),
        Sql.column(
            tickets,
            ticket ->
                ticket.jobIds().stream()
                    .map(UUID::toString)
                    .collect(Collectors.joining(",", "{", "}"))),
        Sql.column(tickets, Ticket::memoryBytes),
        Sql.column(tickets, Ticket::alone));
    outbox.add(sql, tickets.stream().map(ticket -> messageFor(sql, ticket)).toList());
    return tickets;
  }

  private List<List<JobRow>> group(List<JobRow> jobs) {
    List<List<JobRow>> groups = new ArrayList<>();
    List<JobRow> group = new ArrayList<>();
    long bytes = 0;
    for (JobRow job : jobs) {
      bytes += job.memoryBytes();
      if (group.isEmpty()
          || group.size() == MAX_JOBS
          || bytes > MAX_BYTES
          || !mayShare(group.get(0), job)) {
        group = new ArrayList<>();
        groups.add(group);
        bytes = job.memoryBytes();
      }
      group.add(job);
    }
    return groups;
  }

  /**
   * Large jobs travel singly, to spread over the workers, but not scenarios, which share a base and
   * are quick for their size. A job that was on a worker when it died always does. Single jobs
   * share a ticket if they arrived together, unless each has a trace of its own.
   */
  private boolean mayShare(JobRow first, JobRow next) {
    return Objects.equals(first.batchId(), next.batchId())
        && (first.batchId() != null || (first.tenant().equals(next.tenant()) && !traces.isOn()))
        && first.lostLeases() + next.lostLeases() == 0
        && (first.isScenario()
            || MemoryBudget.isSmall(Math.max(first.memoryBytes(), next.memoryBytes())));
  }

  private Ticket ticketFor(List<JobRow> group, Deferral deferral) {
    JobRow first = group.get(0);
    return new Ticket(
        Ids.next(),
        first.tenant(),
        first.batchId(),
        group.stream().map(JobRow::id).toList(),
        group.stream().mapToLong(JobRow::memoryBytes).max().orElseThrow(),
        first.lostLeases() > 0 && first.lostLeases() >= settings.worker().maxAttempts() - 1,
        deferral);
  }

  private OutboxMessage messageFor(Sql sql, Ticket ticket) {
    return new OutboxMessage(
        ticket.id(),
        ticket.id().toString(),
        traces.addTo(JsonColumn.write(ticket), sql, ticket.submissionId()));
  }
}
