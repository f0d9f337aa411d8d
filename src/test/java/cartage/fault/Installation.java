package cartage.fault;

import cartage.api.Client;
import cartage.deploy.Compose;
import cartage.embedded.DataDirectory;
import cartage.embedded.EmbeddedKafka;
import cartage.embedded.EmbeddedPostgres;
import cartage.jobs.access.ApiKeys;
import cartage.jobs.kafka.Topics;
import cartage.jobs.sql.Database;
import cartage.process.CartageProcess;
import cartage.process.Launcher;
import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.AgroalConnectionPoolConfiguration.ConnectionValidator;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.api.security.NamePrincipal;
import io.agroal.api.security.SimplePassword;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.StringUtils;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * PostgreSQL, Kafka, an API process and worker processes on loopback, with the roles and variables
 * of docker-compose.yml. Only the timeouts are shorter, and the API's heap is small.
 */
public final class Installation implements AutoCloseable {
  public static final String TENANT = "acme";

  /** A second tenant with a request topic. */
  public static final String NEIGHBOUR = "neighbour";

  public static final Duration LEASE = Duration.ofSeconds(4);
  public static final Duration CONSUMER_TIMEOUT = Duration.ofSeconds(3);

  private final DataDirectory data = DataDirectory.scratch();
  private final PGSimpleDataSource source = new PGSimpleDataSource();
  private final List<CartageProcess> started = new ArrayList<>();
  private final List<CartageProcess> workers = new ArrayList<>();
  private final Launcher servers;
  private final Topics topics;
  private final String key;
  private EmbeddedPostgres postgres = EmbeddedPostgres.start(data);
  private EmbeddedKafka kafka = EmbeddedKafka.start(data, Acls.AUTHORIZER);
  private final DatabaseProxy proxy = new DatabaseProxy(postgres.url());
  private final AgroalDataSource readers = pool(postgres);
  private volatile CartageProcess api;
  private volatile Client client;

  public Installation() throws IOException {
    source.setUrl(postgres.url());
    source.setUser(postgres.user());
    source.setPassword(postgres.password());
    servers = Launcher.checkout().using(postgres).using(kafka);
    topics = new Topics(kafka.address());
    key = servers.output("keys", "create", TENANT).strip();
    Gate.install(this);
    ExpectedJobs.install(this);
  }

  /** The command line, set up for this installation's servers. */
  public Launcher launcher() {
    return servers;
  }

  /** The API process, which is started if it is not running. */
  public CartageProcess api() {
    if (api == null || !api.handle().isAlive()) {
      api = start("api", "-Xmx128m");
    }
    return api;
  }

  public Client client() {
    URI url = api().url();
    if (client == null || !client.base().equals(url)) {
      client = new Client(url).withKey(key);
    }
    return client;
  }

  /** Where the latest API process listens or listened. It starts none. */
  public URI apiUrl() {
    return api.url();
  }

  public String key() {
    return key;
  }

  /** Leaves exactly one worker running, and returns it once it and the API are ready. */
  public CartageProcess soleWorker() {
    api();
    workers.removeIf(worker -> !worker.handle().isAlive());
    while (workers.size() > 1) {
      workers.remove(0).terminate();
    }
    CartageProcess worker = workers.isEmpty() ? addWorker() : workers.get(0);
    worker.url();
    api.url();
    return worker;
  }

  /** Starts a worker, and does not wait for it. */
  public CartageProcess addWorker() {
    long timeout = CONSUMER_TIMEOUT.toMillis();
    String options =
        Stream.of(
                "session.timeout.ms",
                "max.poll.interval.ms",
                "throttled.unprocessed-record-max-age.ms")
            .map(name -> "-Dmp.messaging.incoming.tickets." + name + "=" + timeout)
            .collect(Collectors.joining(" "));
    workers.add(start("worker", "-Xmx512m " + options));
    return workers.get(workers.size() - 1);
  }

  public void stopPostgres() {
    postgres.close();
    postgres = null;
  }

  public void stopKafka() {
    kafka.close();
    kafka = null;
  }

  public void wipeStoppedKafka() throws IOException {
    PathUtils.deleteDirectory(data.path().resolve("kafka"));
  }

  /** Starts whichever server is stopped, on its old port. */
  public void startServers() {
    postgres = postgres == null ? EmbeddedPostgres.start(data) : postgres;
    kafka = kafka == null ? EmbeddedKafka.start(data, Acls.AUTHORIZER) : kafka;
  }

  /** What lies between PostgreSQL and the API and workers. */
  public DatabaseProxy proxy() {
    return proxy;
  }

  /** Another, empty database on the same server. */
  public SpareDatabase spareDatabase() {
    return new SpareDatabase(postgres, servers);
  }

  /** That of the API and the workers. */
  public Path temporaryFolder() {
    return data.path().resolve("tmp");
  }

  /** The API as another tenant sees it, with a new key. */
  public Client clientOf(String tenant) {
    return new Client(api().url()).withKey(new ApiKeys(new Database(source)).create(tenant, ""));
  }

  public Topics topics() {
    return topics;
  }

  public Connection connect() throws SQLException {
    return source.getConnection();
  }

  public void execute(String statement, Object... parameters) {
    new Database(source).call(sql -> sql.execute(statement, parameters));
  }

  public long count(String query, Object... parameters) {
    return new Database(readers)
        .call(sql -> sql.first(query, row -> row.getLong(1), parameters))
        .orElseThrow();
  }

  /** Tests poll the database, and a new connection costs far more than their query. */
  private static AgroalDataSource pool(EmbeddedPostgres postgres) {
    var settings = new AgroalDataSourceConfigurationSupplier();
    settings
        .connectionPoolConfiguration()
        .maxSize(4)
        .validateOnBorrow(true)
        .connectionValidator(ConnectionValidator.defaultValidator())
        .connectionFactoryConfiguration()
        .jdbcUrl(postgres.url())
        .principal(new NamePrincipal(postgres.user()))
        .credential(new SimplePassword(postgres.password()));
    try {
      return AgroalDataSource.from(settings);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private CartageProcess start(String role, String javaOptions) {
    var variables = new HashMap<>(Compose.environment(role));
    variables.putAll(servers.environment());
    try {
      Path folder = Files.createDirectories(temporaryFolder());
      started.add(
          new Launcher(servers.command(), variables)
              .withJavaOptions("-Djava.io.tmpdir=" + folder + " " + javaOptions)
              .with("CARTAGE_DATABASE_URL", proxy.url())
              .with("CARTAGE_HEALTH_STALL_TIMEOUT", "15s")
              .with("CARTAGE_WORKER_LEASE", LEASE.toSeconds() + "s")
              .with("CARTAGE_WORKER_SHUTDOWN_GRACE", "100ms")
              .with("CARTAGE_WORKER_THREADS", "2")
              .with("CARTAGE_DOWNLOAD_TIMEOUT", "4s")
              .with("CARTAGE_REQUESTS_TENANTS", TENANT + "," + NEIGHBOUR)
              .with("CARTAGE_WEBHOOKS_HOSTS", "127.0.0.1")
              .with("CARTAGE_WEBHOOKS_TIMEOUT", "3s")
              .start("serve", "--port", "0"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return started.get(started.size() - 1);
  }

  /** The ends of the logs of the latest processes. */
  @Override
  public String toString() {
    return started.stream()
        .filter(process -> process == api || workers.contains(process))
        .map(
            process ->
                "Process "
                    + process.handle().pid()
                    + ":\n"
                    + StringUtils.right(process.toString(), 5000))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public void close() {
    try (data;
        proxy;
        readers) {
      started.forEach(CartageProcess::kill);
      started.forEach(CartageProcess::close);
      startServers();
      stopKafka();
      stopPostgres();
    }
  }
}
