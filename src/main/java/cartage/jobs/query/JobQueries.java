package cartage.jobs.query;

import cartage.jobs.Job;
import cartage.jobs.JobException;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.JsonColumn;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.hibernate.query.NativeQuery;
import org.jspecify.annotations.Nullable;

/** Reads a tenant's jobs. Another tenant's job is not found. */
@ApplicationScoped
public class JobQueries implements PanacheRepositoryBase<JobEntity, UUID> {
  private final Database database;

  JobQueries(Database database) {
    this.database = database;
  }

  /** In plain JDBC, since every request about a job comes this way, and most come twice. */
  public Job get(String tenant, UUID id) {
    // The tenant is compared here, so that only the primary key suits the query.
    return database
        .call(
            sql ->
                sql.reusingPlans()
                    .first(
                        "select " + JobEntity.COLUMNS + " from job where id = ?",
                        JobEntity::read,
                        id))
        .filter(job -> job.belongsTo(tenant))
        .map(JobEntity::toJob)
        .orElseThrow(() -> JobException.notFound("job", id));
  }

  @Transactional
  public Page<Job> page(String tenant, JobFilter filter, Paging paging) {
    Map<String, Object> parameters = new HashMap<>(Map.of("start", paging.start()));
    String common = conditions(tenant, filter, parameters);
    List<ResultFilter> runs = runs(filter);
    if (runs.isEmpty()) {
      return new Page<>(List.of(), null);
    }
    String union =
        runs.stream()
            .map(
                run ->
                    "(select * from job where %s and %s and %s limit %d)"
                        .formatted(common, run.condition(), paging.seek(), paging.rowsToFetch()))
            .collect(Collectors.joining(" union all "));
    NativeQuery<JobEntity> query =
        getSession()
            .createNativeQuery(
                "select * from (" + union + ") job " + paging.order(), JobEntity.class)
            .setMaxResults(paging.rowsToFetch());
    parameters.forEach(query::setParameter);
    return paging.page(query.list().stream().map(JobEntity::toJob).toList(), Job::id);
  }

  /** Everything but the job's standing. The values are added to the parameters. */
  private static String conditions(
      String tenant, JobFilter filter, Map<String, Object> parameters) {
    StringJoiner terms = new StringJoiner(" and ");
    BiConsumer<String, @Nullable Object> require =
        (term, value) -> {
          if (value != null) {
            String name = "p" + parameters.size();
            terms.add(term.replace("?", ":" + name));
            parameters.put(name, value);
          }
        };
    require.accept("tenant = ?", tenant);
    require.accept("batch_id = ?", filter.batchId());
    for (Map.Entry<String, String> label : filter.labels()) {
      require.accept(
          "labels <> '{}' and labels @> cast(? as jsonb)", JsonColumn.write(Map.ofEntries(label)));
    }
    require.accept("name = ?", filter.name());
    String part = filter.nameContains();
    if (part != null) {
      // In the locale C, which the embedded database has, SQL's lower() knows only ASCII.
      String upper = eachCharacter(part, Character::toUpperCase);
      String lower = eachCharacter(upper, Character::toLowerCase);
      parameters.put("cased", part + upper);
      parameters.put("folded", lower + lower);
      require.accept("strpos(translate(name, :cased, :folded), ?) > 0", lower);
    }
    require.accept("submitted_at >= ?", filter.submitted().from());
    require.accept("submitted_at < ?", filter.submitted().to());
    require.accept("finished_at >= ?", filter.finished().from());
    require.accept("finished_at < ?", filter.finished().to());
    return terms.toString();
  }

  /** Unlike String's own changes of case, this keeps the number of characters. */
  private static String eachCharacter(String text, IntUnaryOperator change) {
    int[] changed = text.codePoints().map(change).toArray();
    return new String(changed, 0, changed.length);
  }

  /**
   * The index of statuses is in order of id only within each, so each is read by itself, and the
   * runs are merged. A batch or a label has an index of its own.
   */
  private static List<ResultFilter> runs(JobFilter filter) {
    return filter.batchId() == null && filter.labels().isEmpty()
        ? filter.standing().byStatus()
        : List.of(filter.standing());
  }
}
