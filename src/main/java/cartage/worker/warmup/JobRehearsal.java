package cartage.worker.warmup;

import cartage.jobs.JobStatus;
import cartage.jobs.Settings;
import cartage.jobs.access.Quotas;
import cartage.jobs.memory.ParsedRequests;
import cartage.jobs.memory.Spool;
import cartage.jobs.query.BatchQueries;
import cartage.jobs.query.BatchResults;
import cartage.jobs.query.JobQueries;
import cartage.jobs.query.Paging;
import cartage.jobs.queue.Ticket;
import cartage.jobs.queue.TicketSweep;
import cartage.jobs.sql.Database;
import cartage.jobs.submit.BatchIntake;
import cartage.jobs.submit.JobIntake;
import cartage.jobs.submit.Submitter;
import cartage.jobs.submit.Upload;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Takes throwaway requests the whole way that real ones go, from their intake to the reading of
 * their results, in a {@link cartage.jobs.sql.DryRun}. Only HTTP and Kafka are left out.
 */
@Singleton
public final class JobRehearsal {
  /** It holds one connection throughout, which a smaller pool could not spare. */
  private static final int MIN_POOL_SIZE = 4;

  /** Nobody else's, so that it waits for no lock on a tenant's quota. */
  private final Submitter submitter = new Submitter("warm-up " + UUID.randomUUID(), null);

  private final Database database;
  private final JobIntake jobIntake;
  private final BatchIntake batchIntake;
  private final TicketSweep tickets;
  private final JobQueries jobs;
  private final BatchQueries batches;
  private final BatchResults results;
  private final ParsedRequests parsed;
  private final int maxBatchJobs;
  private final int poolSize;

  JobRehearsal(
      Database database,
      JobIntake jobIntake,
      BatchIntake batchIntake,
      TicketSweep tickets,
      JobQueries jobs,
      BatchQueries batches,
      BatchResults results,
      ParsedRequests parsed,
      Settings settings,
      @ConfigProperty(name = "quarkus.datasource.jdbc.max-size") int poolSize) {
    this.database = database;
    this.jobIntake = jobIntake;
    this.batchIntake = batchIntake;
    this.tickets = tickets;
    this.jobs = jobs;
    this.batches = batches;
    this.results = results;
    this.parsed = parsed;
    this.maxBatchJobs = settings.limits().batchJobs();
    this.poolSize = poolSize;
  }

  boolean isPossible() {
    return poolSize >= MIN_POOL_SIZE;
  }

  /**
   * Submits the requests as a batch, and the first so many also one by one. Returns how many jobs
   * succeeded. It holds a transaction open, so it gives way by ending and not by waiting.
   */
  int run(List<String> requests, int singly, BooleanSupplier mayGoOn, Consumer<Ticket> solver) {
    Consumer<Ticket> solveOrDrop =
        ticket -> {
          if (mayGoOn.getAsBoolean()) {
            solver.accept(ticket);
          } else {
            parsed.take(ticket.jobIds());
          }
        };
    // Hibernate loads its classes at the first read, which would add half a second to a reply.
    batches.page(submitter.tenant(), new Paging(null, 1, true));
    return database.dryRun(
        () -> {
          database.transact(sql -> Quotas.set(sql, submitter.tenant(), Integer.MAX_VALUE));
          int succeeded = 0;
          for (int i = 0; i < singly && mayGoOn.getAsBoolean(); i++) {
            succeeded += single(requests.get(i), solveOrDrop) == JobStatus.SUCCEEDED ? 1 : 0;
          }
          List<String> items = requests.subList(0, Math.min(requests.size(), maxBatchJobs));
          return succeeded + (mayGoOn.getAsBoolean() ? batch(items, solveOrDrop) : 0);
        });
  }

  private JobStatus single(String request, Consumer<Ticket> solver) {
    try (Spool spool = new Spool()) {
      UUID id = jobIntake.submit(submitter, List.of(upload(request, spool)), Map.of());
      tickets.open(submitter.tenant()).forEach(solver);
      return jobs.get(submitter.tenant(), id).status();
    }
  }

  private int batch(List<String> requests, Consumer<Ticket> solver) {
    try (Spool spool = new Spool()) {
      UUID id =
          batchIntake.submit(
              submitter, upload(String.join("\n", requests), spool), BatchIntake.OnInvalid.REFUSE);
      tickets.open(submitter.tenant()).forEach(solver);
      var read = new AtomicInteger();
      results.forEach(
          submitter.tenant(), id, (line, result) -> read.addAndGet(result == null ? 0 : 1));
      return read.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Upload upload(String json, Spool spool) {
    return new Upload(
        spool.append(out -> out.write(json.getBytes(StandardCharsets.UTF_8))),
        "application/json",
        null);
  }
}
