package cartage.jobs;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A batch as its owner sees it.
 *
 * @param parentId the job that its scenarios were asked of
 * @param withShortage how many of its jobs leave demand unmet
 */
public record Batch(
    UUID id,
    String kind,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable UUID parentId,
    int total,
    boolean done,
    Counts counts,
    OutcomeCounts outcomes,
    int withShortage,
    Instant submittedAt,
    @Nullable Instant finishedAt) {

  /** The kind whose jobs are one problem, solved by each method. */
  public static final String COMPARISON = "comparison";

  /** The kind whose jobs are what-ifs of one job. */
  public static final String SCENARIOS = "scenarios";

  /** The kind whose jobs are draws of one job. */
  public static final String SAMPLES = "samples";

  /** How many of the batch's jobs have each status. */
  public record Counts(int queued, int running, int succeeded, int failed, int cancelled) {}

  /** How many of the batch's results have each outcome. */
  public record OutcomeCounts(
      int optimal, int feasible, int infeasible, int invalid, int unbounded) {}
}
