package cartage.jobs.sql;

import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread's statements while they are to leave nothing behind. They all run in one transaction,
 * which is rolled back, and on temporary tables that hide the real ones of the same names. So the
 * real tables gain not even a dead row, and nobody is notified.
 */
public final class DryRun {
  /** Those that the life of a job writes. */
  private static final List<String> TABLES =
      List.of(
          "batch",
          "batch_ending",
          "job",
          "job_document",
          "job_step_page",
          "ticket",
          "outbox",
          "event_outbox",
          "quota");

  private static final ThreadLocal<DryRun> OF_THREAD = new ThreadLocal<>();

  private final Connection connection;

  private DryRun(Connection connection) {
    this.connection = connection;
  }

  /** Whether what this thread does is a dry run, and so must count in no metric. */
  public static boolean isUnderWay() {
    return current() != null;
  }

  static @Nullable DryRun current() {
    return OF_THREAD.get();
  }

  /** The connection is in a transaction, which the caller rolls back. */
  static <T> T on(Connection connection, Supplier<T> work) {
    var dryRun = new DryRun(connection);
    dryRun.run(
        sql -> {
          TABLES.forEach(
              table ->
                  sql.defer(
                      "create temporary table %1$s (like %1$s including all) on commit drop"
                          .formatted(table)));
          // An operator may have put the temporary schema last.
          sql.defer(
              "select set_config('search_path', 'pg_temp, ' || current_setting('search_path'), true)");
          // A kept plan would still name the real tables.
          return sql.execute("discard plans");
        });
    OF_THREAD.set(dryRun);
    try {
      return work.get();
    } finally {
      OF_THREAD.remove();
    }
  }

  /** What was to follow a commit is dropped, since there is none. */
  <T> T run(Function<Sql, T> work) {
    try {
      return new Sql(connection, new ArrayList<>()).finish(work);
    } catch (StorageException e) {
      // With its cause it could pass for an outage, and be retried in a failed transaction.
      throw new IllegalStateException(e.getMessage());
    }
  }
}
