package cartage.jobs.queue;

import cartage.jobs.Job;
import cartage.jobs.JobStatus;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What the queue needs to know of a job to move it. */
public record JobRow(
    UUID id,
    String tenant,
    @Nullable UUID batchId,
    JobStatus status,
    long memoryBytes,
    int lostLeases,
    boolean isScenario) {
  /** The columns that {@link #read} expects. */
  public static final String COLUMNS =
      "id, tenant, batch_id, status, memory_bytes, lost_leases, parent_id";

  public static JobRow read(ResultSet row) throws SQLException {
    return new JobRow(
        row.getObject(1, UUID.class),
        row.getString(2),
        row.getObject(3, UUID.class),
        JobStatus.of(row.getString(4)),
        row.getLong(5),
        row.getInt(6),
        Job.isScenario(row.getObject(3, UUID.class), row.getObject(7, UUID.class)));
  }

  public JobRow withLostLeases(int count) {
    return new JobRow(id, tenant, batchId, status, memoryBytes, count, isScenario);
  }
}
