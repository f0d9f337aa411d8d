package cartage.jobs.submit;

import cartage.engine.Comparison;
import cartage.engine.size.NetworkSize;
import cartage.engine.validation.NetworkWarnings;
import cartage.format.ParsedRequest;
import cartage.format.cell.Grid;
import cartage.format.input.BlockRole;
import cartage.jobs.Batch;
import cartage.jobs.memory.ParseMemoryLimiter;
import cartage.jobs.memory.Spool;
import cartage.problem.Lanes;
import cartage.problem.Network;
import cartage.problem.Request;
import cartage.problem.result.Warning;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one problem, and stores it as a job or as a comparison, or only checks it. */
@Singleton
public final class JobIntake {
  /** What a valid request was understood to be. */
  public record RequestSummary(
      boolean valid,
      @Nullable String name,
      int sources,
      int destinations,
      long openLanes,
      String method,
      List<Warning> warnings,
      List<BlockRole> blocks) {}

  private final UploadReader reader;
  private final ParseMemoryLimiter parseMemory;
  private final Submissions submissions;

  JobIntake(UploadReader reader, ParseMemoryLimiter parseMemory, Submissions submissions) {
    this.reader = reader;
    this.parseMemory = parseMemory;
    this.submissions = submissions;
  }

  /**
   * Returns the job's id once it is durable. The parameters are options, and hints on reading a
   * file.
   */
  public UUID submit(Submitter submitter, List<Upload> uploads, Map<String, String> parameters) {
    try (Spool spool = new Spool()) {
      NewJob job =
          parseMemory.forInput(size(uploads), () -> reader.readJob(uploads, parameters, spool));
      return submissions.job(submitter, job, null);
    }
  }

  /** Returns the id of a batch with a job for each method that can solve the problem. */
  public UUID compare(Submitter submitter, List<Upload> uploads, Map<String, String> parameters) {
    try (Spool spool = new Spool()) {
      List<NewJob> jobs =
          parseMemory.forInput(
              size(uploads), () -> variants(reader.read(uploads, parameters), spool));
      return submissions.batch(submitter, Batch.COMPARISON, jobs::forEach);
    }
  }

  public RequestSummary validate(List<Upload> uploads, Map<String, String> parameters) {
    return inspect(
        uploads,
        parameters,
        parsed -> {
          Request request = parsed.request();
          String method = request.options().method().id();
          if (request.instance() instanceof Network network) {
            NetworkSize size = new NetworkSize(network);
            return new RequestSummary(
                true,
                request.name(),
                size.sources(),
                size.destinations(),
                size.openLanes(),
                method,
                Stream.concat(parsed.warnings().stream(), NetworkWarnings.of(network).stream())
                    .toList(),
                parsed.blocks());
          }
          Lanes lanes = request.problem().lanes();
          return new RequestSummary(
              true,
              request.name(),
              lanes.sources(),
              lanes.destinations(),
              lanes.size() - lanes.closed().cardinality(),
              method,
              parsed.warnings(),
              parsed.blocks());
        });
  }

  /** Reads an upload and stores nothing. What the function returns must not hold the problem. */
  public <T> T inspect(
      List<Upload> uploads, Map<String, String> parameters, Function<ParsedRequest, T> look) {
    return parseMemory.forInput(size(uploads), () -> look.apply(reader.read(uploads, parameters)));
  }

  /** As {@link #inspect}, for the cells of the uploads, which need not make a problem. */
  public <T> T inspectSheets(
      List<Upload> uploads, Map<String, String> parameters, Function<List<Grid>, T> look) {
    return parseMemory.forInput(
        size(uploads), () -> reader.inspectSheets(uploads, parameters, look));
  }

  /** See {@link cartage.format.RequestFiles#draft}. */
  public Optional<byte[]> draft(List<Upload> uploads, Map<String, String> parameters) {
    return parseMemory.forInput(
        size(uploads), () -> Optional.ofNullable(reader.draft(uploads, parameters)));
  }

  /** Whether none of the files is a problem by itself, so that they are to be read together. */
  public boolean areParts(List<Upload> uploads, Map<String, String> parameters) {
    return parseMemory.forInput(size(uploads), () -> reader.areParts(uploads, parameters));
  }

  private static long size(List<Upload> uploads) {
    return uploads.stream().mapToLong(upload -> upload.content().size()).sum();
  }

  private static List<NewJob> variants(ParsedRequest parsed, Spool spool) {
    return Comparison.of(parsed.request()).stream()
        .map(variant -> NewJob.written(variant, parsed.warnings(), spool))
        .toList();
  }
}
