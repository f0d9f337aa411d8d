package cartage.bench.service;

import cartage.api.Client;
import cartage.embedded.Ports;
import cartage.process.CartageProcess;
import cartage.process.Launcher;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.io.FileUtils;

/**
 * A {@code cartage serve} in a heap of 1 GiB, with its embedded servers on fresh data, and any
 * workers added to it.
 */
final class Deployment implements AutoCloseable {
  private static final String USER = "cartage";

  private final Launcher launcher;
  private final Deque<CartageProcess> processes = new ArrayDeque<>();
  private final Path directory;
  private final Client client;

  Deployment(String role) throws IOException {
    this(role, 1);
  }

  /** With another heap. */
  Deployment(String role, int heapGibibytes) throws IOException {
    String options = System.getenv().getOrDefault("JAVA_OPTS", "");
    launcher = Launcher.checkout().with("JAVA_OPTS", "-Xmx" + heapGibibytes + "g " + options);
    directory = Files.createTempDirectory("cartage-bench-");
    try {
      client = new Client(serve(launcher, role));
    } catch (IOException | RuntimeException | AssertionError e) {
      close();
      throw e;
    }
  }

  Client client() {
    return client;
  }

  /** A place for a file that goes when the deployment does. */
  Path file(String name) {
    return directory.resolve(name);
  }

  /** Starts one more worker process, held to one solver thread. */
  void addWorker() throws IOException {
    serve(
        launcher
            .with("CARTAGE_DATABASE_URL", databaseUrl())
            .with("CARTAGE_DATABASE_USER", USER)
            .with("CARTAGE_DATABASE_PASSWORD", kept("postgres.password"))
            .with("CARTAGE_KAFKA_SERVERS", kafka())
            .with("CARTAGE_WORKER_THREADS", "1"),
        "worker");
  }

  Connection connect() throws IOException, SQLException {
    return DriverManager.getConnection(databaseUrl(), USER, kept("postgres.password"));
  }

  String kafka() throws IOException {
    return Ports.LOOPBACK + ":" + kept("kafka.port");
  }

  /** The processor seconds so far of the first process, which includes the broker. */
  double serviceCpu() {
    return cpu(processes.getLast().handle());
  }

  /** The processor seconds so far of PostgreSQL's living processes. */
  double databaseCpu() throws IOException {
    long postmaster =
        Long.parseLong(kept("postgres/postmaster.pid").lines().findFirst().orElseThrow());
    return ProcessHandle.of(postmaster)
        .orElseThrow()
        .descendants()
        .mapToDouble(Deployment::cpu)
        .sum();
  }

  double databaseBytes() throws IOException, SQLException {
    return query("select pg_database_size(current_database())");
  }

  /** One number from the database. */
  double query(String sql) throws IOException, SQLException {
    try (Connection connection = connect();
        ResultSet row = connection.createStatement().executeQuery(sql)) {
      row.next();
      return row.getDouble(1);
    }
  }

  @Override
  public void close() throws IOException {
    processes.forEach(CartageProcess::close);
    FileUtils.deleteDirectory(directory.toFile());
  }

  private URI serve(Launcher how, String role) throws IOException {
    processes.push(how.serve(file("data"), role));
    return processes.getFirst().url();
  }

  private String databaseUrl() throws IOException {
    return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + kept("postgres.port") + "/cartage";
  }

  private String kept(String name) throws IOException {
    return Files.readString(file("data").resolve(name)).strip();
  }

  private static double cpu(ProcessHandle process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
  }
}
