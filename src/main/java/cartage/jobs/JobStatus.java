package cartage.jobs;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a job is in its life. */
public enum JobStatus {
  QUEUED,
  RUNNING,
  SUCCEEDED,
  FAILED,
  CANCELLED;

  private final String id = name().toLowerCase(Locale.ROOT);

  /** The status with the given {@link #id()}. */
  public static JobStatus of(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT));
  }

  /** The name in the API and in the database. */
  @JsonValue
  public String id() {
    return id;
  }

  public boolean finished() {
    return this != QUEUED && this != RUNNING;
  }
}
