package cartage.jobs.queue;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A group of queued jobs, and the message that tells a worker of them. It grants nothing: a job
 * goes to whichever worker claims it first, so a ticket may be repeated, shared or stale.
 *
 * @param memoryBytes the heap that the largest of the jobs needs
 * @param alone whether the job must have the worker to itself, because this is its last attempt
 */
public record Ticket(
    UUID id,
    String tenant,
    @Nullable UUID batchId,
    List<UUID> jobIds,
    long memoryBytes,
    boolean alone,
    Deferral deferral) {
  public Ticket {
    Objects.requireNonNull(id, "id");
    Objects.requireNonNull(tenant, "tenant");
    // The messages of 0.1.0 have none.
    deferral = Objects.requireNonNullElse(deferral, Deferral.NONE);
    jobIds = List.copyOf(Objects.requireNonNull(jobIds, "jobIds"));
    if (jobIds.isEmpty()) {
      throw new IllegalArgumentException("jobIds is empty");
    }
  }

  /** The id of the batch, or of the first of the single jobs. */
  public UUID submissionId() {
    return batchId == null ? jobIds.get(0) : batchId;
  }

  /** The same ticket for a part of its jobs. */
  public Ticket part(int from, int to) {
    return new Ticket(id, tenant, batchId, jobIds.subList(from, to), memoryBytes, alone, deferral);
  }
}
