package cartage.worker.solve;

import cartage.cache.TemporaryFileException;
import cartage.engine.Engine;
import cartage.engine.SolveException;
import cartage.format.json.RequestReader;
import cartage.jobs.JobError;
import cartage.jobs.JobException;
import cartage.jobs.Settings;
import cartage.jobs.document.DocumentKind;
import cartage.jobs.document.Documents;
import cartage.jobs.memory.MemoryBudget;
import cartage.jobs.memory.ParsedRequests;
import cartage.jobs.memory.TemporaryFolderWatch;
import cartage.jobs.monitor.SolveTimes;
import cartage.jobs.queue.Deferral;
import cartage.jobs.queue.JobRow;
import cartage.jobs.scenario.ScenarioBase;
import cartage.jobs.scenario.ScenarioBases;
import cartage.jobs.sql.JsonColumn;
import cartage.jobs.sql.StorageException;
import cartage.problem.Instance;
import cartage.problem.Options;
import cartage.problem.Request;
import cartage.problem.result.Result;
import cartage.problem.result.Warning;
import cartage.problem.step.History;
import cartage.problem.step.StepListener;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stored request, runs the engine, and writes out the result and the history. An attempt
 * never throws.
 */
@Singleton
public final class JobSolver {
  /** The documents that an attempt may read. */
  private static final Set<DocumentKind> INPUTS =
      Set.of(
          DocumentKind.REQUEST,
          DocumentKind.WARNINGS,
          DocumentKind.PARENT_BASELINE,
          DocumentKind.SCENARIO);

  private static final Logger LOG = Logger.getLogger(JobSolver.class);

  private final Documents documents;
  private final ParsedRequests parsedRequests;
  private final MemoryBudget budget;
  private final SolveTimes times;
  private final ScenarioBases bases;
  private final TemporaryFolderWatch folder;
  private final Duration maxTimeLimit;

  JobSolver(
      Documents documents,
      ParsedRequests parsedRequests,
      MemoryBudget budget,
      SolveTimes times,
      ScenarioBases bases,
      TemporaryFolderWatch folder,
      Settings settings) {
    this.documents = documents;
    this.parsedRequests = parsedRequests;
    this.folder = folder;
    this.bases = bases;
    this.times = times;
    this.budget = budget;
    this.maxTimeLimit = settings.limits().timeLimit();
  }

  /** Gathers the inputs of a group of jobs, and returns what solves each. */
  public Function<Attempt, AttemptResult> forJobs(List<UUID> jobIds) {
    Map<UUID, Request> parsed = parsedRequests.take(jobIds);
    Documents.DocumentLookup inputs =
        documents.find(jobIds.stream().filter(id -> !parsed.containsKey(id)).toList(), INPUTS);
    return attempt -> solve(attempt, parsed.remove(attempt.job().id()), inputs);
  }

  /** The request is read from the inputs unless it is given. */
  AttemptResult solve(Attempt attempt, @Nullable Request parsed, Documents.DocumentLookup inputs) {
    JobRow job = attempt.job();
    if (job.memoryBytes() > budget.capacity()) {
      return new AttemptResult.Failed(
          job, outOfMemory("needs about %d MiB".formatted(job.memoryBytes() >> 20)));
    }
    try {
      return run(
          attempt,
          parsed == null ? stored(attempt, inputs) : new PreparedJob(parsed, Engine::solve),
          inputs);
    } catch (OutOfMemoryError e) {
      return new AttemptResult.Lost(job, outOfMemory("ran out of memory"));
    } catch (IOException
        | RuntimeException
        | AssertionError
        | LinkageError
        | StackOverflowError e) {
      return afterFailure(attempt, e);
    }
  }

  /** A request, and how it is solved: from nothing, or from where another solve ended. */
  private record PreparedJob(Request request, Launch launch) {}

  private interface Launch {
    Result solve(Instance instance, Options options, StepListener listener);
  }

  private PreparedJob stored(Attempt attempt, Documents.DocumentLookup inputs) throws IOException {
    return attempt.job().isScenario() ? scenario(attempt, inputs) : wholeRequest(attempt, inputs);
  }

  private AttemptResult run(Attempt attempt, PreparedJob job, Documents.DocumentLookup inputs)
      throws IOException {
    Request request = job.request();
    History history = attempt.begin(request.options().history());
    try {
      Options options = withinCeiling(request.options());
      Result result =
          times.time(
              options.method(), () -> job.launch().solve(request.instance(), options, history));
      return ResultSpooler.write(
          attempt, request, result, fileWarnings(attempt.job().id(), inputs), history);
    } finally {
      attempt.end();
    }
  }

  private static PreparedJob wholeRequest(Attempt attempt, Documents.DocumentLookup inputs)
      throws IOException {
    Request request = RequestReader.readStored(required(attempt, inputs, DocumentKind.REQUEST));
    Optional<InputStream> stored = inputs.open(attempt.job().id(), DocumentKind.PARENT_BASELINE);
    if (stored.isEmpty()) {
      return new PreparedJob(request, Engine::solve);
    }
    byte[] baseline = stored.get().readAllBytes();
    return new PreparedJob(
        request,
        (instance, options, listener) -> Engine.whatIf(instance, options, baseline, listener));
  }

  private PreparedJob scenario(Attempt attempt, Documents.DocumentLookup inputs)
      throws IOException {
    ScenarioBase base =
        bases.of(Objects.requireNonNull(attempt.job().batchId()), attempt::stoppable);
    return new PreparedJob(
        base.requestOf(required(attempt, inputs, DocumentKind.SCENARIO), attempt::checkpoint),
        base::solve);
  }

  private static InputStream required(
      Attempt attempt, Documents.DocumentLookup inputs, DocumentKind kind) {
    UUID id = attempt.job().id();
    return inputs
        .open(id, kind)
        .map(attempt::stoppable)
        .orElseThrow(() -> JobException.notFound("job", id));
  }

  /**
   * A request that sets a limit was held to the ceiling when it came in; the default limit was not.
   */
  private Options withinCeiling(Options options) {
    return options.timeLimit() == null && maxTimeLimit.compareTo(Options.DEFAULT_TIME_LIMIT) < 0
        ? options.toBuilder().timeLimit(maxTimeLimit).build()
        : options;
  }

  private static List<Warning> fileWarnings(UUID id, Documents.DocumentLookup inputs)
      throws IOException {
    Optional<InputStream> stored = inputs.open(id, DocumentKind.WARNINGS);
    return stored.isEmpty()
        ? List.of()
        : List.of(JsonColumn.read(stored.get().readAllBytes(), Warning[].class));
  }

  private AttemptResult afterFailure(Attempt attempt, Throwable failure) {
    JobRow job = attempt.job();
    Optional<TemporaryFileException> noFolder = TemporaryFileException.behind(failure);
    if (noFolder.isPresent()) {
      folder.failed(noFolder.get(), attempt.deferral() == Deferral.NO_TEMPORARY_FOLDER);
      return new AttemptResult.HandedBack(job, Deferral.NO_TEMPORARY_FOLDER);
    }
    if (failure instanceof SolveException ended && !ended.code().equals(SolveException.CANCELLED)) {
      return new AttemptResult.Failed(
          job, JobError.of(ended.code(), String.valueOf(ended.getMessage())));
    }
    boolean stopped = failure instanceof SolveException || failure instanceof CancellationException;
    // A job that is not found was deleted meanwhile, and handing it back does nothing.
    if (stopped || failure instanceof JobException || StorageException.isOutage(failure)) {
      return new AttemptResult.HandedBack(job, attempt.deferral());
    }
    LOG.errorf(failure, "Job %s failed unexpectedly", job.id());
    return new AttemptResult.Failed(
        job,
        JobError.of(
            "internal",
            "The worker met an error of its own (%s). Its log has the details."
                .formatted(failure.getClass().getSimpleName())));
  }

  private JobError outOfMemory(String what) {
    return JobError.of(
        "out-of-memory",
        "The job %s, and the worker has %d MiB for problems. Start it with a larger -Xmx and retry the job, or list only the open lanes and keep less history."
            .formatted(what, budget.capacity() >> 20));
  }
}
