package cartage.jobs.query;

import cartage.jobs.Job;
import cartage.jobs.JobError;
import cartage.jobs.JobStatus;
import cartage.jobs.Progress;
import cartage.jobs.sql.JsonColumn;
import cartage.jobs.sql.Sql;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A row of {@code job}, for reading. Jobs are written in groups, by plain SQL. */
@Entity
@Immutable
@Table(name = "job")
public class JobEntity {
  /** The columns that {@link #read} expects. */
  static final String COLUMNS =
      """
      id, tenant, name, labels, method, status, batch_id, parent_id, submitted_at, started_at, finished_at,
      attempts, progress, outcome, total_cost, shortfall, overdraw, sense, error""";

  @Id private UUID id;

  private String tenant;
  private @Nullable String name;
  private String labels;
  private @Nullable String method;
  private String status;
  private @Nullable UUID batchId;
  private @Nullable UUID parentId;
  private Instant submittedAt;
  private @Nullable Instant startedAt;
  private @Nullable Instant finishedAt;
  private int attempts;
  private @Nullable String progress;
  private @Nullable String outcome;
  private @Nullable BigDecimal totalCost;
  private @Nullable BigDecimal shortfall;
  private @Nullable BigDecimal overdraw;
  private @Nullable String sense;
  private @Nullable String error;

  static JobEntity read(ResultSet row) throws SQLException {
    JobEntity job = new JobEntity();
    job.id = row.getObject("id", UUID.class);
    job.tenant = row.getString("tenant");
    job.name = row.getString("name");
    job.labels = row.getString("labels");
    job.method = row.getString("method");
    job.status = row.getString("status");
    job.batchId = row.getObject("batch_id", UUID.class);
    job.parentId = row.getObject("parent_id", UUID.class);
    job.submittedAt = Objects.requireNonNull(Sql.instant(row, "submitted_at"));
    job.startedAt = Sql.instant(row, "started_at");
    job.finishedAt = Sql.instant(row, "finished_at");
    job.attempts = row.getInt("attempts");
    job.progress = row.getString("progress");
    job.outcome = row.getString("outcome");
    job.totalCost = row.getBigDecimal("total_cost");
    job.shortfall = row.getBigDecimal("shortfall");
    job.overdraw = row.getBigDecimal("overdraw");
    job.sense = row.getString("sense");
    job.error = row.getString("error");
    return job;
  }

  boolean belongsTo(String owner) {
    return tenant.equals(owner);
  }

  Job toJob() {
    return new Job(
        id,
        name,
        JsonColumn.readLabels(labels),
        method,
        JobStatus.of(status),
        batchId,
        parentId,
        submittedAt,
        startedAt,
        finishedAt,
        attempts,
        JsonColumn.readOrNull(progress, Progress.class),
        outcome,
        totalCost,
        shortfall,
        overdraw,
        sense,
        JsonColumn.readOrNull(error, JobError.class));
  }
}
