package cartage.jobs.queue;

import cartage.jobs.JobError;
import cartage.jobs.JobStatus;
import org.jspecify.annotations.Nullable;

/** How a job ended. */
public record Ending(
    JobRow job,
    JobStatus status,
    @Nullable String outcome,
    @Nullable String totalCost,
    @Nullable JobError error) {
  public static Ending succeeded(JobRow job, String outcome, @Nullable String totalCost) {
    return new Ending(job, JobStatus.SUCCEEDED, outcome, totalCost, null);
  }

  public static Ending failed(JobRow job, JobError error) {
    return new Ending(job, JobStatus.FAILED, null, null, error);
  }

  public static Ending cancelled(JobRow job) {
    return new Ending(job, JobStatus.CANCELLED, null, null, null);
  }
}
