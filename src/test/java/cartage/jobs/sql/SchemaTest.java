package cartage.jobs.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cartage.embedded.DataDirectory;
import cartage.embedded.EmbeddedPostgres;
import cartage.embedded.Servers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Cartage in a database that others use too. */
class SchemaTest {
  private static final String SETTING = "CARTAGE_DATABASE_SCHEMA";

  private static DataDirectory data;
  private static EmbeddedPostgres postgres;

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

  @BeforeEach
  void empty() {
    execute("drop schema if exists public, plans cascade; create schema public");
  }

  @Test
  void startsBesideATableOfAnotherNameFromSeveralProcessesAtOnce() {
    execute("create table customer as select 'theirs' as name");

    Stream.generate(
            () -> CompletableFuture.runAsync(() -> migrate(""), task -> new Thread(task).start()))
        .limit(3)
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(ask("select name from customer")).containsExactly("theirs");
    assertThat(ask("select id from job")).isEmpty();
  }

  @Test
  void leavesAnotherProductsHistoryAlone() {
    execute(
        "create table flyway_schema_history as select '1' as version, 'V1__shop.sql' as script");

    assertThatThrownBy(() -> migrate("")).hasMessageContainingAll("another product", SETTING);
    migrate("plans");

    assertThat(tables()).containsExactly("flyway_schema_history");
    assertThat(ask("select script from flyway_schema_history")).containsExactly("V1__shop.sql");
  }

  @Test
  void aCommandDoesNotTakeAnothersTableForItsOwn() {
    execute("create table api_key (id text)");

    assertThatThrownBy(() -> in("", direct -> run(direct.migrations(line -> {})::runIfNew)))
        .hasMessageContainingAll("\"api_key\"", SETTING);

    assertThat(tables()).containsExactly("api_key");
  }

  @Test
  void anUpgradeThatMeetsATakenNameChangesNothingAndWorksOnceThatIsFree() throws IOException {
    execute(Files.readString(Path.of("src/test/resources/upgrade/0.1.0.sql")));
    execute("create table job_cost (theirs text)");

    assertThatThrownBy(() -> migrate("")).hasMessageContainingAll("\"job_cost\"", "Rename it");
    assertThat(ask("select max(version) from flyway_schema_history")).containsExactly("4");

    execute("alter table job_cost rename to their_cost");
    assertThat(migrate("")).singleElement().asString().startsWith("Migrating");
    assertThat(migrate("")).isEmpty();
  }

  @Test
  void refusesASchemaThatWouldHideAnotherInstallation() {
    migrate("");

    assertThatThrownBy(() -> migrate(postgres.user()))
        .hasMessageContainingAll("would hide", SETTING);
    assertThatThrownBy(() -> migrate("Plans; drop"))
        .hasMessageContainingAll("'Plans; drop'", "small letters");
  }

  @Test
  void twoInstallationsShareNoLockAndNoChannel() {
    execute("create schema plans");

    transact(
        "plans",
        holder -> {
          holder.lock("quota", "acme");
          transact("", SchemaTest::lockAtOnce);
          assertThatThrownBy(() -> transact("plans", SchemaTest::lockAtOnce))
              .hasMessageContaining("lock timeout");
          return holder;
        });

    List<String> heard =
        in(
            "plans",
            direct ->
                direct
                    .database()
                    .call(
                        listener -> {
                          listener.listen("news");
                          transact("", sql -> run(() -> sql.publish("news", List.of("theirs"))));
                          transact("plans", sql -> run(() -> sql.publish("news", List.of("ours"))));
                          return listener.notifications(Duration.ofMinutes(1));
                        }));
    assertThat(heard).containsExactly("ours");
  }

  private static List<String> migrate(String schema) {
    List<String> told = new ArrayList<>();
    in(schema, direct -> run(direct.migrations(told::add)::run));
    return told;
  }

  private static List<String> tables() {
    return ask("select relname from pg_class where relnamespace = 'public'::regnamespace");
  }

  private static void execute(String statement) {
    transact("", sql -> sql.execute(statement));
  }

  private static List<String> ask(String query) {
    return transact("", sql -> sql.list(query, row -> row.getString(1)));
  }

  private static boolean run(Runnable action) {
    action.run();
    return true;
  }

  private static <T> T transact(String schema, Function<Sql, T> work) {
    return in(schema, direct -> direct.database().inTransaction(work));
  }

  private static <T> T in(String schema, Function<DirectDatabase, T> work) {
    var environment =
        Map.of(
            "CARTAGE_DATABASE_URL",
            postgres.url(),
            "CARTAGE_DATABASE_USER",
            postgres.user(),
            "CARTAGE_DATABASE_PASSWORD",
            postgres.password(),
            SETTING,
            schema);
    try (Servers servers = Servers.databaseOnly(environment, data.path());
        DirectDatabase direct = servers.connect(Duration.ofMinutes(1))) {
      return work.apply(direct);
    }
  }

  private static Sql lockAtOnce(Sql sql) {
    sql.execute("set local lock_timeout = 1");
    sql.lock("quota", "acme");
    return sql;
  }
}
