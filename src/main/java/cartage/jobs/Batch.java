package cartage.jobs;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A batch as its owner sees it. */
public record Batch(
    UUID id,
    String kind,
    int total,
    boolean done,
    Counts counts,
    Instant submittedAt,
    @Nullable Instant finishedAt) {

  /** How many of the batch's jobs have each status. */
  public record Counts(int queued, int running, int succeeded, int failed, int cancelled) {}
}
