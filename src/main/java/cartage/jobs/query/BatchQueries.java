package cartage.jobs.query;

import cartage.jobs.Batch;
import cartage.jobs.JobException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Reads a tenant's batches. Another tenant's batch is not found. */
@ApplicationScoped
@Transactional
public class BatchQueries implements PanacheRepositoryBase<BatchEntity, UUID> {

  public Batch get(String tenant, UUID id) {
    return findByIdOptional(id)
        .filter(batch -> batch.belongsTo(tenant))
        .map(BatchEntity::toBatch)
        .orElseThrow(() -> JobException.notFound("batch", id));
  }

  public Page<Batch> page(String tenant, Paging paging) {
    List<BatchEntity> rows =
        find(
                "tenant = :tenant and " + paging.seek(),
                Map.of("tenant", tenant, "start", paging.start()))
            .range(0, paging.rowsToFetch() - 1)
            .list();
    return paging.page(rows.stream().map(BatchEntity::toBatch).toList(), Batch::id);
  }
}
