package cartage.jobs.query;

import cartage.format.json.SummaryWriter;
import cartage.jobs.Batch;
import cartage.jobs.document.DocumentKind;
import cartage.jobs.document.Documents;
import cartage.jobs.memory.ParseMemoryLimiter;
import jakarta.inject.Singleton;

/** Summarises a batch as it stands, from a stream of its results. */
@Singleton
public final class BatchSummaries {
  /** A job's totals, with the room that they take while they grow and are sorted. */
  private static final long BYTES_PER_JOB = 64;

  /** The lanes in use, for each byte that the base's plan is stored in. */
  private static final long BYTES_PER_BASELINE_BYTE = 64;

  private final BatchResults results;
  private final Documents documents;
  private final ParseMemoryLimiter parseMemory;

  BatchSummaries(BatchResults results, Documents documents, ParseMemoryLimiter parseMemory) {
    this.results = results;
    this.documents = documents;
    this.parseMemory = parseMemory;
  }

  public byte[] json(String tenant, Batch batch) {
    long heap =
        BYTES_PER_JOB * batch.total()
            + BYTES_PER_BASELINE_BYTE * documents.size(batch.id(), DocumentKind.PARENT_BASELINE);
    return parseMemory.withHeap(
        heap,
        () -> {
          SummaryWriter summary =
              new SummaryWriter(
                  switch (batch.kind()) {
                    case Batch.SCENARIOS -> SummaryWriter.Subject.WHAT_IFS;
                    case Batch.SAMPLES -> SummaryWriter.Subject.SAMPLES;
                    default -> SummaryWriter.Subject.JOBS;
                  });
          results.forEach(
              tenant, batch.id(), (item, result) -> summary.add(item.status().id(), result));
          return summary.toBytes();
        });
  }
}
