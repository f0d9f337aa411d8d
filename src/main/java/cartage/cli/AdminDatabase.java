package cartage.cli;

import cartage.embedded.Servers;
import cartage.jobs.Settings;
import cartage.jobs.access.Tenants;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.DirectDatabase;
import cartage.jobs.sql.MigrationException;
import cartage.jobs.sql.StorageException;
import java.time.Duration;
import java.util.function.Consumer;

/** The service's database as a command reaches it, without Quarkus. */
final class AdminDatabase {
  private AdminDatabase() {}

  /**
   * Runs work on the database that {@code serve} uses or would use, whether or not it is running.
   * The tables are made if the service has never started, so that a key can come first.
   */
  static void run(Terminal terminal, DataFlag data, Consumer<Database> work) {
    DatabaseCheck.awaitConfigured(terminal);
    try (Servers servers =
        Servers.databaseOnly(terminal.variablesAndProperties(), data.path(terminal))) {
      use(
          servers,
          Duration.ofSeconds(Settings.DatabaseSettings.SILENCE_SECONDS),
          direct -> {
            direct.migrations(terminal::tell).runIfNew();
            work.accept(direct.database());
          });
    }
  }

  /** Runs work on the servers' database, and puts its failure into words. */
  static void use(Servers servers, Duration silenceTimeout, Consumer<DirectDatabase> work) {
    try (DirectDatabase direct = servers.connect(silenceTimeout)) {
      work.accept(direct);
    } catch (MigrationException e) {
      throw CommandFailure.ofLines(ExitStatus.UNAVAILABLE, e);
    } catch (StorageException e) {
      throw new CommandFailure(
          ExitStatus.UNAVAILABLE,
          "Cannot use the database (%s). If the service is starting or stopping, try again."
              .formatted(e.getMessage()));
    }
  }

  static String tenant(String name) {
    if (!Tenants.isName(name)) {
      throw CommandFailure.usage("The tenant is '" + name + "'. " + Tenants.NAME_RULE);
    }
    return name;
  }
}
