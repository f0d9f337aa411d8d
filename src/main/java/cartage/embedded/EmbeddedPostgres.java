package cartage.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * A PostgreSQL 17 server on loopback, behind a generated password. It runs in a session of its own,
 * so Ctrl-C does not reach it while the service is still finishing its work.
 */
public final class EmbeddedPostgres implements AutoCloseable {
  private static final String LOG = "postgres.log";
  private static final String PATIENCE = "--timeout=600";

  private static final String PORT_FILE = "postgres.port";

  /** The way into a server. */
  record Login(String url, String user, String password) {}

  private final PostgresTools tools;
  private final Cluster cluster;
  private final String password;
  private final int port;
  private final Process watchdog;

  private EmbeddedPostgres(DataDirectory data, Account account) throws IOException {
    tools = PostgresTools.in(data.path(), account);
    cluster = Cluster.open(data, tools);
    password = cluster.password();
    stop();
    port = Ports.remembered(data.path().resolve(PORT_FILE));
    launch(data);
    watchdog =
        Postmaster.watch(
            Postmaster.of(cluster.path()).orElseThrow(() -> new IOException("it stopped at once")));
  }

  /** Starts the server, first stopping any that a killed process left on the same files. */
  public static EmbeddedPostgres start(DataDirectory data) {
    return start(data, Account.suitable());
  }

  static EmbeddedPostgres start(DataDirectory data, Account account) {
    try {
      return new EmbeddedPostgres(data, account);
    } catch (IOException e) {
      throw new StartException("PostgreSQL did not start: " + e.getMessage(), e);
    }
  }

  /** The way into the server that another process runs in a data directory. */
  static Login loginAt(Path data) {
    try {
      int port = Integer.parseInt(Files.readString(data.resolve(PORT_FILE)).strip());
      return new Login(url(port), Cluster.USER, Cluster.in(data).password());
    } catch (IOException | NumberFormatException e) {
      throw new StartException(
          "%s is in use, but its database cannot be found (%s). Try again once the service is ready, as its user and with its variables."
              .formatted(data, e),
          e);
    }
  }

  public String url() {
    return url(port);
  }

  private static String url(int port) {
    return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/" + Cluster.DATABASE;
  }

  public String user() {
    return Cluster.USER;
  }

  public String password() {
    return password;
  }

  Path passwordFile() {
    return cluster.passwordFile();
  }

  private void launch(DataDirectory data) throws IOException {
    Path log = data.path().resolve(LOG);
    if (Files.exists(log)) {
      Files.move(log, log.resolveSibling(LOG + ".1"), StandardCopyOption.REPLACE_EXISTING);
    }
    tools.account().give(Files.createFile(log));
    String options =
        "-p "
            + port
            + " -h "
            + Ports.LOOPBACK
            + " -k '' --fsync="
            + (data.durable() ? "on" : "off");
    try {
      tools.run(cluster.path(), "", "pg_ctl", "start", "-s", PATIENCE, "-l", LOG, "-o", options);
    } catch (IOException e) {
      throw new IOException(e.getMessage() + "\n" + Files.readString(log).strip(), e);
    }
  }

  private void stop() throws IOException {
    if (Postmaster.of(cluster.path()).isPresent()) {
      try {
        tools.run(cluster.path(), "", "pg_ctl", "stop", "--mode=fast", PATIENCE);
      } catch (IOException e) {
        // A server that was already stopping may have gone before pg_ctl looked.
        if (Postmaster.of(cluster.path()).isPresent()) {
          throw e;
        }
      }
    }
    Postmaster.forget(cluster.path());
  }

  @Override
  public void close() {
    try {
      stop();
      Postmaster.dismiss(watchdog);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
