package cartage.jobs;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A job as its owner sees it.
 *
 * @param shortfall the total of its result's unmet demand
 * @param overdraw the total of its result's extra supply
 * @param sense "max" if its total is a profit
 */
public record Job(
    UUID id,
    @Nullable String name,
    Map<String, String> labels,
    @Nullable String method,
    JobStatus status,
    @Nullable UUID batchId,
    @Nullable UUID parentId,
    Instant submittedAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    int attempts,
    @Nullable Progress progress,
    @Nullable String outcome,
    @Nullable BigDecimal totalCost,
    @Nullable BigDecimal shortfall,
    @Nullable BigDecimal overdraw,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String sense,
    @Nullable JobError error) {

  /**
   * Whether its request is stored as a difference from its batch's base. A refused item is kept as
   * it came.
   */
  @JsonIgnore
  public boolean isScenario() {
    return isScenario(batchId, parentId) && method != null;
  }

  /** The same for a job that was not refused. A single what-if has a parent, but no batch. */
  public static boolean isScenario(@Nullable UUID batchId, @Nullable UUID parentId) {
    return batchId != null && parentId != null;
  }

  /** This job, which must have succeeded, since only then does it have a result and a history. */
  public Job requireSucceeded() {
    if (status == JobStatus.SUCCEEDED) {
      return this;
    }
    String remedy =
        status.finished() ? "Retry it, or submit a new job." : "Add ?wait=60 to wait for it.";
    throw new JobException(
        JobException.Reason.WRONG_STATUS,
        "Job %s has no result: its status is %s. %s"
            .formatted(id, status.id(), error == null ? remedy : error.message()));
  }
}
