package cartage.jobs.sql;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;

/** Plain JDBC for the paths that move many rows at once. */
@Singleton
public final class Database {
  private final DataSource pool;
  private final Consumer<RuntimeException> onFailure;

  public Database(DataSource source) {
    this.pool = source;
    this.onFailure = failure -> {};
  }

  @Inject
  Database(DataSource pool, Outages outages) {
    this.pool = pool;
    this.onFailure = outages::note;
  }

  /** Runs statements that each commit by themselves. */
  public <T> T call(Function<Sql, T> work) {
    return withConnection(false, work);
  }

  /** Runs the work in one transaction, which is rolled back if the work throws. */
  public <T> T inTransaction(Function<Sql, T> work) {
    return withConnection(true, work);
  }

  /** As {@link #inTransaction}, for work that returns nothing. */
  public void transact(Consumer<Sql> work) {
    withConnection(
        true,
        sql -> {
          work.accept(sql);
          return sql;
        });
  }

  /** Runs the work with all of this thread's statements in a {@link DryRun}. */
  public <T> T dryRun(Supplier<T> work) {
    try (Connection connection = pool.getConnection()) {
      return transaction(connection, () -> DryRun.on(connection, work));
    } catch (SQLException e) {
      throw new StorageException(e);
    }
  }

  private <T> T withConnection(boolean atomic, Function<Sql, T> work) {
    DryRun dryRun = DryRun.current();
    if (dryRun != null) {
      return dryRun.run(work);
    }
    List<Runnable> afterCommit = new ArrayList<>();
    T answer;
    try (Connection connection = pool.getConnection()) {
      Sql sql = new Sql(connection, afterCommit);
      answer = atomic ? transaction(connection, () -> sql.finishAndCommit(work)) : sql.finish(work);
    } catch (SQLException e) {
      throw noted(new StorageException(e));
    } catch (RuntimeException e) {
      throw noted(e);
    }
    afterCommit.forEach(Runnable::run);
    return answer;
  }

  private RuntimeException noted(RuntimeException failure) {
    onFailure.accept(failure);
    return failure;
  }

  /** What the work has not committed is rolled back. */
  private static <T> T transaction(Connection connection, Supplier<T> work) throws SQLException {
    connection.setAutoCommit(false);
    try {
      T answer = work.get();
      connection.rollback();
      return answer;
    } catch (RuntimeException | Error e) {
      // The pool restores auto-commit, which would commit the half-done work.
      try {
        connection.rollback();
      } catch (SQLException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }
}
