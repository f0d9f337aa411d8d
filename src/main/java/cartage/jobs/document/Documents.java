package cartage.jobs.document;

import cartage.jobs.JobException;
import cartage.jobs.memory.BlockInputStream;
import cartage.jobs.memory.Content;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.Sql;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Stores documents of any size in chunks, so that none is ever whole in memory. */
@Singleton
public final class Documents {
  /** Every chunk but the last has this size. Stored data depends on it. */
  private static final int CHUNK_BYTES = 256 * 1024;

  /**
   * Documents up to this size are {@linkplain StoredChunk encoded}, and fetched many to a query.
   */
  public static final int INLINE_BYTES = 32 * 1024;

  private final Database database;

  Documents(Database database) {
    this.database = database;
  }

  public void write(Sql sql, List<Document> documents) {

    sql.insert(
        "job_document (job_id, kind, chunk, encoding, content)",
        documents.size() <= Sql.FEW_ROWS
            && documents.stream().map(Document::content).allMatch(Documents::isSmall),
        rows -> {
          for (Document document : documents) {
            writeChunks(rows, document);
          }
        });
  }

  /** The bytes that a document is stored in, or 0 if there is none. */
  public long size(UUID jobId, DocumentKind kind) {
    String query =
        "select sum(octet_length(content)) from job_document where job_id = ? and kind = ?";
    return database
        .call(sql -> sql.first(query, row -> row.getLong(1), jobId, kind.id()))
        .orElseThrow();
  }

  /**
   * Reads a document chunk by chunk, holding no connection in between. The caller has checked the
   * job's owner.
   */
  public InputStream open(UUID jobId, DocumentKind kind) {
    return new ChunkReader(jobId, kind);
  }

  /** Finds the documents of many jobs in one query, which also brings the small ones along. */
  public DocumentLookup find(List<UUID> jobIds, Set<DocumentKind> kinds) {
    String query =
        """
        select job_id, kind, encoding, case when octet_length(content) <= ? then content end as content
        from job_document where job_id = any(?::uuid[]) and kind = any(?::text[]) and chunk = 0""";
    Map<DocumentKey, Optional<StoredChunk>> found = new HashMap<>();
    if (!jobIds.isEmpty()) {
      database
          .call(
              sql ->
                  sql.reusingPlans()
                      .list(
                          query,
                          row ->
                              Map.entry(
                                  new DocumentKey(row.getObject(1, UUID.class), row.getString(2)),
                                  Optional.ofNullable(StoredChunk.read(row))),
                          INLINE_BYTES,
                          Sql.array(jobIds),
                          Sql.column(kinds, DocumentKind::id)))
          .forEach(entry -> found.put(entry.getKey(), entry.getValue()));
    }
    return (jobId, kind) ->
        Optional.ofNullable(found.get(new DocumentKey(jobId, kind.id())))
            .map(
                inline ->
                    inline
                        .<InputStream>map(small -> new ByteArrayInputStream(small.decode()))
                        .orElseGet(() -> open(jobId, kind)));
  }

  public static boolean isSmall(Content content) {
    return content.size() <= INLINE_BYTES;
  }

  private static void writeChunks(Sql.RowSink rows, Document document) throws IOException {
    long size = document.content().size();
    for (int chunk = 0; chunk <= size / CHUNK_BYTES; chunk++) {
      byte[] bytes = document.content().slice((long) chunk * CHUNK_BYTES, size).head(CHUNK_BYTES);
      StoredChunk stored =
          isSmall(document.content())
              ? StoredChunk.ofSmall(document.kind(), bytes)
              : new StoredChunk(null, bytes);
      rows.add(document.jobId(), document.kind().id(), chunk, stored.encoding(), stored.content());
    }
  }

  /** The answer to {@link #find}. */
  public interface DocumentLookup {
    Optional<InputStream> open(UUID jobId, DocumentKind kind);
  }

  private record DocumentKey(UUID jobId, String kind) {}

  private final class ChunkReader extends BlockInputStream {
    private final UUID jobId;
    private final DocumentKind kind;
    private ByteBuffer chunk = ByteBuffer.allocate(0);
    private int chunksRead;

    ChunkReader(UUID jobId, DocumentKind kind) {
      this.jobId = jobId;
      this.kind = kind;
    }

    @Override
    protected int readSome(byte[] bytes, int offset, int length) {
      if (!chunk.hasRemaining() && (chunksRead == 0 || chunk.capacity() == CHUNK_BYTES)) {
        chunk = ByteBuffer.wrap(fetch(chunksRead++));
      }
      int count = Math.min(length, chunk.remaining());
      chunk.get(bytes, offset, count);
      return count == 0 ? -1 : count;
    }

    private byte[] fetch(int number) {
      String query =
          "select encoding, content from job_document where job_id = ? and kind = ? and chunk = ?";
      return database
          .call(
              sql ->
                  sql.reusingPlans()
                      .first(
                          query,
                          row -> Objects.requireNonNull(StoredChunk.read(row)),
                          jobId,
                          kind.id(),
                          number))
          .orElseThrow(() -> JobException.notFound("job", jobId))
          .decode();
    }
  }
}
