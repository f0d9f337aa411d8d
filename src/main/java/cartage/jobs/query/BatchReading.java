package cartage.jobs.query;

import cartage.jobs.JobError;
import cartage.jobs.JobException;
import cartage.jobs.JobStatus;
import cartage.jobs.document.DocumentKind;
import cartage.jobs.document.Documents;
import cartage.jobs.document.StoredChunk;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.JsonColumn;
import cartage.jobs.sql.Sql;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a batch's results. It holds a page of bounded size, and no connection between
 * pages. If the batch is deleted meanwhile, it throws rather than come to an end.
 */
public final class BatchReading {
  /** A page ends with the job that takes its results and errors past this size. */
  private static final int PAGE_BYTES = 128 * 1024;

  private static final int MAX_PAGE_JOBS = 512;

  /** One statement, so that each job is seen together with its result. */
  private static final String PAGE =
      """
      select *, sum(bytes) over (order by position rows unbounded preceding) as reached
      from (
          select candidate.*, encoding, content, coalesce(octet_length(content), 0) + coalesce(octet_length(error::text), 0) as bytes
          from (%s) candidate
          left join lateral (
              select encoding, content from job_document
              where job_id = candidate.id and kind = 'result' and chunk = 0 and candidate.status = 'succeeded'
                  and octet_length(content) <= %d
              offset 0) result on true) sized""";

  /** A job, with its result as JSON if it has succeeded. */
  public record LineWithResult(BatchLine line, @Nullable InputStream result) {}

  /** A line of the page. A small result comes with it, and is decoded when its turn comes. */
  private record Fetched(BatchLine line, @Nullable StoredChunk result) {}

  private record BatchState(long endings, boolean hasNetworks, boolean deleting) {}

  private final Database database;
  private final Documents documents;
  private final String tenant;
  private final UUID batchId;
  private final LineOrder order;
  private final Deque<Fetched> page = new ArrayDeque<>();
  private final boolean hasNetworks;
  private int pageJobs = MAX_PAGE_JOBS / 4;
  private long pageBytes;

  /** A page that failed may have moved the order on, so reading must not resume. */
  private @Nullable RuntimeException failure;

  BatchReading(
      Database database, Documents documents, String tenant, UUID batchId, LineOrder order) {
    this.database = database;
    this.documents = documents;
    this.tenant = tenant;
    this.batchId = batchId;
    this.order = order;
    BatchState state = database.call(this::requireWhole);
    this.hasNetworks = state.hasNetworks();
    order.extendTo(state.endings());
  }

  /** A spreadsheet's header depends on this, and is sent before any result is read. */
  public boolean hasNetworks() {
    return hasNetworks;
  }

  /** Takes in the endings that have come since this was opened, and says whether any is unread. */
  public boolean catchUp() {
    order.extendTo(database.call(this::requireWhole).endings());
    return hasNext();
  }

  public boolean hasNext() {
    if (failure != null) {
      throw failure;
    }
    try {
      while (page.isEmpty() && !order.isExhausted()) {
        database.transact(this::fetch);
      }
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
    return !page.isEmpty();
  }

  /** Only after {@link #hasNext} has said yes. */
  public LineWithResult next() {
    Fetched next = page.remove();
    BatchLine line = next.line();
    if (line.status() != JobStatus.SUCCEEDED) {
      return new LineWithResult(line, null);
    }
    return new LineWithResult(
        line,
        next.result() == null
            ? documents.open(line.jobId(), DocumentKind.RESULT)
            : new ByteArrayInputStream(next.result().decode()));
  }

  private void fetch(Sql sql) {
    LineOrder.Candidates candidates = order.next(pageJobs);
    sql.readInIndexOrder();
    pageBytes = 0;
    List<Fetched> entries =
        sql.list(
            "select * from (%s) page where reached - bytes < %d order by position"
                .formatted(PAGE.formatted(candidates.query(), Documents.INLINE_BYTES), PAGE_BYTES),
            this::entry,
            candidates.parameters().toArray());
    // The mark is set before any job goes. If it is not there now, the page lacked nothing.
    requireWhole(sql);
    page.addAll(entries);
    if (pageBytes < PAGE_BYTES) {
      order.passRest(entries.size(), pageJobs);
      pageJobs = Math.min(2 * pageJobs, MAX_PAGE_JOBS);
    } else {
      // The server sized the jobs past the page's end for nothing, so ask for about as many as fit.
      pageJobs = Math.min(entries.size() + entries.size() / 8 + 1, MAX_PAGE_JOBS);
    }
  }

  private Fetched entry(ResultSet row) throws SQLException {
    pageBytes = row.getLong("reached");
    var line =
        new BatchLine(
            row.getInt("batch_index"),
            row.getObject("id", UUID.class),
            row.getString("name"),
            JobStatus.of(row.getString("status")),
            order.pass(row),
            row.getBigDecimal("shortfall"),
            row.getBigDecimal("overdraw"),
            JsonColumn.readOrNull(row.getString("error"), JobError.class));
    return new Fetched(line, StoredChunk.read(row));
  }

  private BatchState requireWhole(Sql sql) {
    BatchState state =
        sql.first(
                "select endings, has_networks, deleting from batch where id = ? and tenant = ?",
                row -> new BatchState(row.getLong(1), row.getBoolean(2), row.getBoolean(3)),
                batchId,
                tenant)
            .orElseThrow(() -> JobException.notFound("batch", batchId));
    if (state.deleting()) {
      throw new JobException(
          JobException.Reason.NOT_FOUND,
          "Batch %s is being deleted. If that was cut off, delete it again.".formatted(batchId));
    }
    return state;
  }
}
