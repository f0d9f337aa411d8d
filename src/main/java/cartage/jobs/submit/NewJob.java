package cartage.jobs.submit;

import cartage.format.input.InputException;
import cartage.format.json.RequestWriter;
import cartage.jobs.JobError;
import cartage.jobs.JobStatus;
import cartage.jobs.document.DocumentKind;
import cartage.jobs.document.Documents;
import cartage.jobs.memory.Content;
import cartage.jobs.memory.MemoryEstimate;
import cartage.jobs.memory.Spool;
import cartage.jobs.sql.JsonColumn;
import cartage.problem.Network;
import cartage.problem.Options;
import cartage.problem.Request;
import cartage.problem.result.Warning;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A checked request, or a refused one, ready to be stored.
 *
 * @param refusal why the job is stored as failed
 * @param parsed the request, only if it is small and is all that solving needs
 */
record NewJob(
    @Nullable String name,
    Map<String, String> labels,
    @Nullable String method,
    Options.Sense sense,
    boolean isNetwork,
    long memoryBytes,
    Map<DocumentKind, Content> documents,
    @Nullable JobError refusal,
    @Nullable Request parsed) {

  /** A job whose request was read from this JSON. */
  static NewJob of(Request request, Content json) {
    return of(
        request, Map.of(DocumentKind.REQUEST, json), 0, Documents.isSmall(json) ? request : null);
  }

  /** A job whose request, and what its reader warned of, are written out as JSON to the spool. */
  static NewJob written(Request request, List<Warning> warnings, Spool spool) {
    Content json = spool.append(out -> RequestWriter.write(request, out));
    if (warnings.isEmpty()) {
      return of(request, Map.of(DocumentKind.REQUEST, json), 0, null);
    }
    Content notes =
        spool.append(out -> out.write(JsonColumn.write(warnings).getBytes(StandardCharsets.UTF_8)));
    return of(request, Map.of(DocumentKind.REQUEST, json, DocumentKind.WARNINGS, notes), 0, null);
  }

  /** A job that is stored as its difference from a base, which takes so much heap beside it. */
  static NewJob scenario(Request request, Content difference, long baseBytes) {
    return of(request, Map.of(DocumentKind.SCENARIO, difference), baseBytes, null);
  }

  private static NewJob of(
      Request request,
      Map<DocumentKind, Content> documents,
      long furtherBytes,
      @Nullable Request parsed) {
    return new NewJob(
        request.name(),
        request.labels(),
        request.options().method().id(),
        request.options().sense(),
        request.instance() instanceof Network,
        MemoryEstimate.of(request) + furtherBytes,
        documents,
        null,
        parsed);
  }

  /** The same job under another name, with this document added or replaced. */
  NewJob with(@Nullable String otherName, DocumentKind kind, Content content) {
    Map<DocumentKind, Content> more = new EnumMap<>(documents);
    more.put(kind, content);
    return new NewJob(
        otherName, labels, method, sense, isNetwork, memoryBytes, more, refusal, null);
  }

  static NewJob refused(
      @Nullable String name, Map<String, String> labels, Content input, InputException refusal) {
    return new NewJob(
        name,
        labels,
        null,
        Options.Sense.MIN,
        false,
        0,
        Map.of(DocumentKind.REQUEST, input),
        JobError.invalid(refusal),
        null);
  }

  NewJob withoutParsed() {
    return new NewJob(
        name, labels, method, sense, isNetwork, memoryBytes, documents, refusal, null);
  }

  /** Whether it can be stored with others, and keep none of them waiting. */
  boolean isSmall() {
    return documents.values().stream().allMatch(Documents::isSmall);
  }

  JobStatus status() {
    return refusal == null ? JobStatus.QUEUED : JobStatus.FAILED;
  }
}
