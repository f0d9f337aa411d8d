package cartage.worker;

import cartage.jobs.document.Document;
import cartage.jobs.document.Documents;
import cartage.jobs.document.Histories;
import cartage.jobs.document.StepPage;
import cartage.jobs.queue.Deferral;
import cartage.jobs.queue.JobOutcome;
import cartage.jobs.queue.JobRow;
import cartage.jobs.queue.Leases;
import cartage.jobs.queue.Transitions;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.Sql;
import cartage.jobs.sql.StorageException;
import cartage.worker.solve.AttemptResult;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * Stores what came of a group of attempts in one transaction, for those jobs that this worker still
 * holds.
 */
@Singleton
final class ResultCommit {
  private final Database database;
  private final Leases leases;
  private final Transitions transitions;
  private final Documents documents;
  private final Histories histories;

  ResultCommit(
      Database database,
      Leases leases,
      Transitions transitions,
      Documents documents,
      Histories histories) {
    this.database = database;
    this.leases = leases;
    this.transitions = transitions;
    this.documents = documents;
    this.histories = histories;
  }

  void store(UUID ticketId, List<AttemptResult> results) {
    List<JobRow> jobs = results.stream().map(AttemptResult::job).toList();
    try {
      database.transact(
          sql -> {
            Set<UUID> held = leases.lock(sql.reusingPlans(), ticketId, jobs);
            store(
                sql, results.stream().filter(result -> held.contains(result.job().id())).toList());
          });
    } catch (StorageException e) {
      leases.keepWhileRefused(ticketId, jobs);
      throw e;
    }
  }

  private void store(Sql sql, List<AttemptResult> results) {
    List<Document> written = new ArrayList<>();
    List<StepPage> steps = new ArrayList<>();
    List<JobOutcome> outcomes = new ArrayList<>();
    Map<Deferral, List<JobRow>> handedBack = new EnumMap<>(Deferral.class);
    for (AttemptResult result : results) {
      if (result instanceof AttemptResult.Solved solved) {
        written.addAll(solved.documents());
        steps.addAll(solved.steps());
        outcomes.add(solved.outcome());
      } else if (result instanceof AttemptResult.Failed failed) {
        outcomes.add(JobOutcome.failed(failed.job(), failed.error()));
      } else if (result instanceof AttemptResult.Lost lost) {
        leases.countLoss(sql, List.of(lost.job()), lost.error());
      } else if (result instanceof AttemptResult.HandedBack back) {
        handedBack.computeIfAbsent(back.deferral(), why -> new ArrayList<>()).add(back.job());
      }
    }
    documents.write(sql, written);
    histories.write(sql, steps);
    handedBack.forEach((deferral, jobs) -> leases.handBack(sql, jobs, deferral));
    transitions.end(sql, outcomes);
  }
}
