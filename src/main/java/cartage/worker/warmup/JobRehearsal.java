package cartage.worker.warmup;

import cartage.jobs.JobStatus;
import cartage.jobs.Settings;
import cartage.jobs.access.Quotas;
import cartage.jobs.memory.Spool;
import cartage.jobs.query.BatchQueries;
import cartage.jobs.query.BatchReading;
import cartage.jobs.query.BatchResults;
import cartage.jobs.query.JobQueries;
import cartage.jobs.query.Paging;
import cartage.jobs.query.ResultFilter;
import cartage.jobs.queue.Ticket;
import cartage.jobs.queue.TicketSweep;
import cartage.jobs.sql.Database;
import cartage.jobs.submit.BatchIntake;
import cartage.jobs.submit.JobIntake;
import cartage.jobs.submit.Submitter;
import cartage.jobs.submit.Upload;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Takes throwaway requests the whole way that real ones go, from their intake to the reading of
 * their results, in a {@link cartage.jobs.sql.DryRun}. Only HTTP and Kafka are left out.
 */
@Singleton
public final class JobRehearsal {
  /** Nobody else's, so that it waits for no lock on a tenant's quota. */
  private final Submitter submitter = new Submitter("warm-up " + UUID.randomUUID(), null);

  private final Database database;
  private final JobIntake jobIntake;
  private final BatchIntake batchIntake;
  private final TicketSweep tickets;
  private final JobQueries jobs;
  private final BatchQueries batches;
  private final BatchResults results;
  private final int maxBatchJobs;

  JobRehearsal(
      Database database,
      JobIntake jobIntake,
      BatchIntake batchIntake,
      TicketSweep tickets,
      JobQueries jobs,
      BatchQueries batches,
      BatchResults results,
      Settings settings) {
    this.database = database;
    this.jobIntake = jobIntake;
    this.batchIntake = batchIntake;
    this.tickets = tickets;
    this.jobs = jobs;
    this.batches = batches;
    this.results = results;
    this.maxBatchJobs = settings.limits().batchJobs();
  }

  /**
   * Submits the requests as a batch, and the first so many also one by one. Returns how many jobs
   * succeeded.
   */
  int run(List<String> requests, int singly, Consumer<Ticket> solver) {
    // Hibernate loads its classes at the first read, which would add half a second to a reply.
    batches.page(submitter.tenant(), new Paging(null, 1, true));
    return database.dryRun(
        () -> {
          database.transact(sql -> Quotas.set(sql, submitter.tenant(), Integer.MAX_VALUE));
          int succeeded = 0;
          for (String request : requests.subList(0, singly)) {
            succeeded += single(request, solver) == JobStatus.SUCCEEDED ? 1 : 0;
          }
          return succeeded
              + batch(requests.subList(0, Math.min(requests.size(), maxBatchJobs)), solver);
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
      int read = 0;
      BatchReading reading = results.bySubmission(submitter.tenant(), id, ResultFilter.ALL);
      while (reading.hasNext()) {
        read += reading.next().result() == null ? 0 : 1;
      }
      return read;
    }
  }

  private static Upload upload(String json, Spool spool) {
    return new Upload(
        spool.append(out -> out.write(json.getBytes(StandardCharsets.UTF_8))),
        "application/json",
        null);
  }
}
