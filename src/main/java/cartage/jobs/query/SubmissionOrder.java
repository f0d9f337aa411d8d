package cartage.jobs.query;

import cartage.jobs.Ids;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A batch's jobs by their ids, which rise with their indexes. */
final class SubmissionOrder implements LineOrder {
  private final UUID batchId;
  private final ResultFilter filter;
  private UUID after = Ids.LOWEST;
  private boolean exhausted;

  SubmissionOrder(UUID batchId, ResultFilter filter) {
    this.batchId = batchId;
    this.filter = filter;
  }

  @Override
  public void extendTo(long endings) {
    // Every job is there from the start.
  }

  @Override
  public boolean isExhausted() {
    return exhausted;
  }

  @Override
  public Candidates next(int limit) {
    return new Candidates(
        """
        select batch_index, id, name, status, shortfall, overdraw, error, id as position
        from job where batch_id = ? and id > ? and %s order by id limit ?"""
            .formatted(filter.condition()),
        List.of(batchId, after, limit));
  }

  @Override
  public @Nullable String pass(ResultSet row) throws SQLException {
    after = row.getObject("position", UUID.class);
    return null;
  }

  @Override
  public void passRest(int found, int limit) {
    exhausted = found < limit;
  }
}
