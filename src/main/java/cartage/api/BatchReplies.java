package cartage.api;

import cartage.jobs.JobError;
import cartage.jobs.JobStatus;
import cartage.jobs.query.BatchResults;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Streams a batch's results, as NDJSON or as a spreadsheet. */
@Singleton
final class BatchReplies {
  private static final int BUFFER_BYTES = 64 * 1024;
  private static final byte[] RESULT_FIELD = ",\"result\":".getBytes(StandardCharsets.US_ASCII);

  /** A line of the NDJSON, but for its result. */
  private record Line(
      int index,
      UUID jobId,
      @Nullable String name,
      JobStatus status,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable JobError error) {}

  private final BatchResults results;
  private final ObjectWriter lines;

  BatchReplies(BatchResults results, ObjectMapper mapper) {
    this.results = results;
    this.lines = mapper.writerFor(Line.class);
  }

  Response results(String tenant, UUID batchId) {
    StreamingOutput body =
        raw -> {
          OutputStream out = new BufferedOutputStream(raw, BUFFER_BYTES);
          results.forEach(tenant, batchId, (item, result) -> writeLine(item, result, out));
          out.flush();
        };
    return Response.ok(body, "application/x-ndjson").build();
  }

  /** The stored result is spliced in as it is, so it is never parsed and never whole in memory. */
  private void writeLine(BatchResults.Item item, @Nullable InputStream result, OutputStream out)
      throws IOException {
    byte[] line =
        lines.writeValueAsBytes(
            new Line(item.index(), item.jobId(), item.name(), item.status(), item.error()));
    out.write(line, 0, line.length - 1);
    if (result != null) {
      out.write(RESULT_FIELD);
      result.transferTo(out);
    }
    out.write('}');
    out.write('\n');
  }
}
