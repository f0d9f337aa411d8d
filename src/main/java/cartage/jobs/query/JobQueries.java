package cartage.jobs.query;

import cartage.jobs.Job;
import cartage.jobs.JobException;
import cartage.jobs.sql.JsonColumn;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.query.NativeQuery;

/** Reads a tenant's jobs. Another tenant's job is not found. */
@ApplicationScoped
@Transactional
public class JobQueries implements PanacheRepositoryBase<JobEntity, UUID> {
  public Job get(String tenant, UUID id) {
    return findByIdOptional(id)
        .filter(job -> job.belongsTo(tenant))
        .map(JobEntity::toJob)
        .orElseThrow(() -> JobException.notFound("job", id));
  }

  public Page<Job> page(String tenant, JobFilter filter, Paging paging) {
    Map<String, Object> parameters =
        new HashMap<>(Map.of("tenant", tenant, "start", paging.start()));
    StringBuilder select = new StringBuilder("select * from job where tenant = :tenant");
    if (filter.batchId() != null) {
      select.append(" and batch_id = :batch");
      parameters.put("batch", filter.batchId());
    }
    for (Map.Entry<String, String> label : filter.labels()) {
      String name = "label" + parameters.size();
      select.append(" and labels <> '{}' and labels @> cast(:").append(name).append(" as jsonb)");
      parameters.put(name, JsonColumn.write(Map.ofEntries(label)));
    }
    String runs =
        statusRuns(filter).stream()
            .map(
                statuses ->
                    "(%s and status in (%s) and %s limit %d)"
                        .formatted(select, statuses, paging.seek(), paging.rowsToFetch()))
            .collect(Collectors.joining(" union all "));
    NativeQuery<JobEntity> query =
        getSession()
            .createNativeQuery(
                "select * from (" + runs + ") job " + paging.order(), JobEntity.class)
            .setMaxResults(paging.rowsToFetch());
    parameters.forEach(query::setParameter);
    return paging.page(query.list().stream().map(JobEntity::toJob).toList(), Job::id);
  }

  /**
   * The index of statuses is in order of id only within each, so each is read by itself, and the
   * runs are merged. A batch or a label has an index of its own.
   */
  private static List<String> statusRuns(JobFilter filter) {
    List<String> each = filter.statuses().stream().map(status -> "'" + status.id() + "'").toList();
    return filter.batchId() == null && filter.labels().isEmpty()
        ? each
        : List.of(String.join(", ", each));
  }
}
