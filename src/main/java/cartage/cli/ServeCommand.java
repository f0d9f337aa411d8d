package cartage.cli;

import cartage.embedded.DataDirectory;
import cartage.embedded.Ports;
import cartage.embedded.Servers;
import cartage.jobs.Settings;
import cartage.jobs.access.ApiKeys;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.DirectDatabase;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = {
      "Run the service until it is stopped.",
      "PostgreSQL is embedded unless CARTAGE_DATABASE_URL is set (with CARTAGE_DATABASE_USER and"
          + " CARTAGE_DATABASE_PASSWORD), and Kafka unless CARTAGE_KAFKA_SERVERS is."
    },
    footer = {
      "  cartage serve",
      "  cartage serve --port 9000 --data /var/lib/cartage",
      "  CARTAGE_DATABASE_URL=jdbc:postgresql://db/cartage \\",
      "    CARTAGE_KAFKA_SERVERS=kafka:9092 cartage serve --role worker"
    })
final class ServeCommand implements Callable<Integer> {
  private static final List<String> ROLES = List.of("all", "api", "worker");

  /** Settings that bear on a migration, and that only Quarkus can honour. */
  private static final Pattern QUARKUS_ONLY =
      Pattern.compile(
          "(?i)quarkus.(flyway|datasource.(credentials|jdbc.(additional|new.connection))).*");

  private final Terminal terminal;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      defaultValue = "${env:QUARKUS_HTTP_PORT:-8080}",
      description = "The HTTP port, or 0 for any free one. Default: ${DEFAULT-VALUE}.")
  private int port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      defaultValue = "${env:QUARKUS_HTTP_HOST:-127.0.0.1}",
      description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
  private String host;

  @Option(
      names = "--trust-network",
      defaultValue =
          "${sys:cartage.access.trust-network:-${env:CARTAGE_ACCESS_TRUST_NETWORK:-false}}",
      description = "Listen beyond this machine although there are no API keys.")
  private boolean trustNetwork;

  @Mixin private DataFlag data;

  @Option(
      names = "--role",
      paramLabel = "ROLE",
      defaultValue = "${env:CARTAGE_ROLE:-all}",
      description = "api takes jobs, worker solves them, all does both. Default: ${DEFAULT-VALUE}.")
  private String role;

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (!ROLES.contains(role)) {
      throw CommandFailure.usage("--role is '" + role + "'. Use all, api or worker.");
    }
    Settings checked = SettingsCheck.require(terminal.variablesAndProperties());
    int listening = availablePort();
    var settings =
        Map.of(
            "cartage.role",
            role,
            "cartage.access.trust-network",
            Boolean.toString(trustNetwork),
            "quarkus.http.host",
            host,
            "quarkus.http.port",
            Integer.toString(listening));
    terminal.tell("Starting Cartage.");
    return Service.run(() -> servers(checked), settings, servers -> announce(servers, listening))
        .code();
  }

  /** Checked first, since Quarkus would only find out once the servers had started. */
  private int availablePort() {
    if (port < 0 || port > 65_535) {
      throw CommandFailure.usage("--port is " + port + ". Use one from 0 to 65535.");
    }
    try {
      return Ports.probe(host, port);
    } catch (IOException e) {
      throw new CommandFailure(
          ExitStatus.UNAVAILABLE,
          "Cannot listen on %s port %d (%s). Choose another --port or --host."
              .formatted(host, port, e.getMessage()));
    }
  }

  private Servers servers(Settings settings) {
    DatabaseCheck.awaitConfigured(terminal);
    Servers servers =
        Servers.start(
            terminal.variablesAndProperties(), () -> DataDirectory.open(data.path(terminal)));
    try {
      AdminDatabase.use(
          servers,
          settings.database().silenceTimeout(),
          direct -> {
            migrate(direct);
            requireKeysBeyondLoopback(direct.database());
          });
      return servers;
    } catch (RuntimeException e) {
      servers.close();
      throw e;
    }
  }

  /** Done before Quarkus starts, whose pool has time-outs. */
  private void migrate(DirectDatabase direct) {
    if (terminal.variablesAndProperties().keySet().stream()
        .noneMatch(QUARKUS_ONLY.asMatchPredicate())) {
      direct.migrations(terminal::tell).run();
      System.setProperty("quarkus.flyway.migrate-at-start", "false");
    }
  }

  /** A worker is free to listen anywhere, since it answers only for health and metrics. */
  private void requireKeysBeyondLoopback(Database database) {
    boolean exposed =
        !role.equals("worker") && !new InetSocketAddress(host, 0).getAddress().isLoopbackAddress();
    if (exposed && !trustNetwork && !new ApiKeys(database).check(null).keyed()) {
      throw new CommandFailure(
          ExitStatus.UNAVAILABLE,
          "There are no API keys, so anyone who can reach %s could use the service."
              .formatted(host),
          List.of("Make a key first with 'cartage keys create TENANT', or add --trust-network."));
    }
  }

  private void announce(Servers servers, int listening) {
    String authority = (host.contains(":") ? "[" + host + "]" : host) + ":" + listening;
    terminal.tell("Cartage is ready at http://" + authority + " (role " + role + ").");
    servers.description().forEach(line -> terminal.tell("  " + line));
  }
}
