package cartage.jobs.document;

import cartage.jobs.memory.Content;
import java.util.UUID;

/** A run of a job's history, as {@link StepLines} writes it, on its way into the database. */
public record StepPage(UUID jobId, long lastIndex, int jobSteps, boolean thinned, Content content) {
  /** A page is closed by the first step that takes it past this size. */
  public static final int TARGET_BYTES = 64 * 1024;
}
