package cartage.jobs.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.embedded.DataDirectory;
import cartage.embedded.EmbeddedPostgres;
import cartage.fault.DatabaseProxy;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Isolated;

/** The cases that the fault {@code SilentConnections} does not reach. */
@Isolated("A watchdog watches every connection of its process")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SilenceWatchdogTest {
  private static DataDirectory data;
  private static EmbeddedPostgres postgres;

  private final DatabaseProxy proxy = new DatabaseProxy(postgres.url());
  private final DirectDatabase direct =
      new DirectDatabase(
          source -> {
            source.setUrl(proxy.url());
            source.setUser(postgres.user());
            source.setPassword(postgres.password());
          },
          Duration.ofSeconds(1));
  private final Database database = direct.database();

  SilenceWatchdogTest() throws IOException {}

  @BeforeAll
  static void start() {
    data = DataDirectory.scratch();
    postgres = EmbeddedPostgres.start(data);
  }

  @AfterAll
  static void stop() {
    postgres.close();
    data.close();
  }

  @AfterEach
  void disconnect() {
    direct.close();
    proxy.close();
  }

  @Test
  void sparesALongStatement() {
    assertThat(database.<Integer>call(sql -> sql.execute("select pg_sleep(3)"))).isEqualTo(-1);
  }

  @Test
  void endsAWriteThatNobodyReadsAndFreesItsLocks() {
    assertThatThrownBy(
            () ->
                database.transact(
                    sql -> {
                      sql.lock("tested", "");
                      sql.execute("create table copied (content bytea)");
                      sql.insert(
                          "copied",
                          false,
                          rows -> {
                            proxy.silenceAll();
                            for (int mebibyte = 0; mebibyte < 200; mebibyte++) {
                              rows.add((Object) new byte[1 << 20]);
                            }
                          });
                    }))
        .satisfies(failure -> assertThat(Outage.of(failure)).contains(Outage.UNREACHABLE));

    database.transact(
        sql -> {
          sql.execute("set local lock_timeout = '1min'");
          sql.lock("tested", "");
        });
  }

  @Test
  void givesUpOnAServerThatCannotBeAsked() {
    assertThatThrownBy(
            () ->
                database.call(
                    sql -> {
                      proxy.refuseNewConnections();
                      proxy.silenceAll();
                      return sql.execute("select 1");
                    }))
        .satisfies(failure -> assertThat(Outage.of(failure)).contains(Outage.UNREACHABLE));
  }
}
