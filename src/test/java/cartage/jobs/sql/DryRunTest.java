package cartage.jobs.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.jobs.access.Quotas;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DryRunTest {
  @Inject Database database;
  @Inject DataSource pool;

  /** Often enough for the driver and the server to keep the statements' plans. */
  @Test
  void itSeesOnlyItsOwnRowsAndLeavesNone() {
    database.transact(sql -> Quotas.set(sql, "dry-run-real", 1));
    for (int time = 0; time < 12; time++) {
      List<String> inside =
          database.dryRun(
              () -> {
                database.transact(sql -> Quotas.set(sql, "dry-run-thrown-away", 1));
                return tenantsWithQuotas();
              });

      assertThat(inside).containsExactly("dry-run-thrown-away");
      assertThat(tenantsWithQuotas())
          .contains("dry-run-real")
          .doesNotContain("dry-run-thrown-away");
    }
    database.transact(sql -> Quotas.set(sql, "dry-run-real", null));
  }

  @Test
  void itsTablesComeFirstWhateverTheSearchPath() throws SQLException {
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.execute(
          "insert into quota values ('dry-run-hidden', 1); set local search_path = public, pg_temp");
      assertThat(DryRun.on(connection, this::tenantsWithQuotas)).isEmpty();
      connection.rollback();
    }
  }

  @Test
  void nothingFollowsItsCommits() {
    var followed = new AtomicBoolean();

    boolean underWay =
        database.dryRun(
            () -> {
              database.transact(sql -> sql.afterCommit(() -> followed.set(true)));
              return DryRun.isUnderWay();
            });

    assertThat(underWay).isTrue();
    assertThat(followed).isFalse();
    assertThat(DryRun.isUnderWay()).isFalse();
  }

  @Test
  void aFailureIsNeverTakenForAnOutageToBeWaitedOut() {
    String failing = "do $$ begin raise 'The disk is full.' using errcode = '53100'; end $$";

    assertThatThrownBy(() -> database.dryRun(() -> database.call(sql -> sql.execute(failing))))
        .hasMessageContaining("The disk is full.")
        .matches(failure -> !StorageException.isOutage(failure));
  }

  private List<String> tenantsWithQuotas() {
    return database.call(Quotas::list).stream().map(Map.Entry::getKey).toList();
  }
}
