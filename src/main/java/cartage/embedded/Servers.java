package cartage.embedded;

import cartage.jobs.DataDisk;
import cartage.jobs.SettingNames;
import cartage.jobs.sql.DirectDatabase;
import cartage.jobs.sql.Schema;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.postgresql.Driver;
import org.postgresql.PGProperty;

/** The database and broker of one service: those that are configured, and the rest embedded. */
public final class Servers implements AutoCloseable {
  private static final String URL = "quarkus.datasource.jdbc.url";
  private static final String USER = "quarkus.datasource.username";
  private static final String PASSWORD = "quarkus.datasource.password";
  private static final String BROKERS = "kafka.bootstrap.servers";
  private static final Map<String, String> VARIABLES =
      Map.of(
          URL, SettingNames.DATABASE_URL,
          USER, SettingNames.DATABASE_USER,
          PASSWORD, SettingNames.DATABASE_PASSWORD,
          BROKERS, SettingNames.KAFKA_SERVERS);

  private final Map<String, String> settings = new HashMap<>();
  private final List<String> description = new ArrayList<>();
  private final Deque<Runnable> stops = new ArrayDeque<>();

  private final String schema;

  private Servers(Map<String, String> environment) {
    schema = environment.getOrDefault(SettingNames.DATABASE_SCHEMA, "");
    if (!schema.isEmpty() && !Schema.NAME.matcher(schema).matches()) {
      throw new StartException(
          "%s is '%s'. Use up to 63 small letters, digits and underscores, with no digit or pg_ first."
              .formatted(SettingNames.DATABASE_SCHEMA, schema));
    }
  }

  /** Starts both servers on scratch data, whatever is configured. */
  public static Servers scratch() {
    return start(Map.of(), DataDirectory::scratch);
  }

  /**
   * Starts the servers that the environment does not name.
   *
   * @param environment variables, with any system properties
   * @param directory asked only if a server has to be embedded
   */
  public static Servers start(Map<String, String> environment, Supplier<DataDirectory> directory) {
    var servers = new Servers(environment);
    servers.read(environment);
    try {
      servers.embedMissing(directory);
    } catch (RuntimeException e) {
      servers.close();
      throw e;
    }
    return servers;
  }

  /**
   * Reaches the database alone: the configured one, or the one that another process runs in the
   * directory, or else one that is started there until this is closed.
   */
  public static Servers databaseOnly(Map<String, String> environment, Path directory) {
    var reachable = new HashMap<>(environment);
    reachable.put(BROKERS, "unused");
    try {
      return start(reachable, () -> DataDirectory.open(directory));
    } catch (StartException.InUse running) {
      var servers = new Servers(environment);
      servers.use(EmbeddedPostgres.loginAt(directory));
      return servers;
    }
  }

  /** Reaches the database without Quarkus. */
  public DirectDatabase connect(Duration silenceTimeout) {
    return new DirectDatabase(
        source -> {
          source.setUser(settings.get(USER));
          source.setPassword(settings.get(PASSWORD));
          source.setUrl(Objects.requireNonNull(settings.get(URL)));
        },
        silenceTimeout);
  }

  /** The Quarkus settings that lead to the servers. */
  public Map<String, String> settings() {
    return Map.copyOf(settings);
  }

  /** Lines that say where the embedded servers are, without any secret. */
  public List<String> description() {
    return List.copyOf(description);
  }

  private void read(Map<String, String> environment) {
    VARIABLES.forEach(
        (setting, variable) -> {
          // Whoever configures a server the Quarkus way does not want an embedded one either.
          String quarkusVariable = SettingNames.variableOf(setting);
          for (String name : List.of(variable, setting, quarkusVariable)) {
            String value = environment.getOrDefault(name, "");
            if (!value.isEmpty()) {
              settings.putIfAbsent(setting, value);
            }
          }
        });
    String url = settings.get(URL);
    if (url == null && (settings.containsKey(USER) || settings.containsKey(PASSWORD))) {
      throw new StartException(
          "A database user or password is set, but CARTAGE_DATABASE_URL is not. Set it too, or"
              + " unset them to use the embedded database.");
    }
    if (url != null && !url.startsWith("jdbc:postgresql:")) {
      // The value is not repeated, since a URL of the other kind often holds the password.
      throw new StartException(
          "CARTAGE_DATABASE_URL must look like jdbc:postgresql://HOST:5432/DATABASE. The user and"
              + " password go in CARTAGE_DATABASE_USER and CARTAGE_DATABASE_PASSWORD.");
    }
    if (url != null) {
      settings.put(URL, inSchema(url));
    }
  }

  /** With the schema in the URL, every connection has it as its whole search path. */
  private String inSchema(String url) {
    Properties given = Driver.parseURL(url, null);
    if (schema.isEmpty() || given == null) {
      return url;
    }
    String named = PGProperty.CURRENT_SCHEMA.getOrDefault(given);
    if (named != null && !named.equals(schema)) {
      throw new StartException(
          "%s is '%s', but the database's URL has currentSchema=%s. Remove one of them."
              .formatted(SettingNames.DATABASE_SCHEMA, schema, named));
    }
    return url + (url.contains("?") ? "&" : "?") + "currentSchema=" + schema;
  }

  private void embedMissing(Supplier<DataDirectory> directory) {
    if (settings.containsKey(URL) && settings.containsKey(BROKERS)) {
      return;
    }
    DataDirectory data = directory.get();
    stops.push(data::close);
    description.add("Data        " + data.path());
    settings.put(DataDisk.PATH, data.path().toUri().toString().replace("$", "%24"));
    boolean needsPostgres = !settings.containsKey(URL);
    boolean needsKafka = !settings.containsKey(BROKERS);
    settings.put(DataDisk.HOLDS_DATABASE, Boolean.toString(needsPostgres));
    var starting = new ArrayList<CompletableFuture<Void>>();
    if (needsPostgres) {
      starting.add(
          inBackground(() -> EmbeddedPostgres.start(data).keptRunning()).thenAccept(this::use));
    }
    if (needsKafka) {
      starting.add(inBackground(() -> new BrokerSupervisor(data)).thenAccept(this::use));
    }
    try {
      CompletableFuture.allOf(starting.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (data.disk().isFull()) {
        throw new StartException(
            data.disk().complaint()
                + " Make room, and start again.\n"
                + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
            e);
      }
      throw e.getCause() instanceof StartException refusal ? refusal : e;
    }
  }

  /**
   * A new thread inherits the class loader that Kafka finds its plug-ins with; a pool's does not.
   */
  private static <T> CompletableFuture<T> inBackground(Supplier<T> start) {
    return CompletableFuture.supplyAsync(start, task -> new Thread(task, "cartage-start").start());
  }

  private synchronized void use(EmbeddedPostgres postgres) {
    stops.push(postgres::close);
    use(new EmbeddedPostgres.Login(postgres.url(), postgres.user(), postgres.password()));
    description.add(
        1,
        "PostgreSQL  %s (user %s, password in %s)"
            .formatted(postgres.url(), postgres.user(), postgres.passwordFile().getFileName()));
  }

  private void use(EmbeddedPostgres.Login login) {
    settings.put(URL, inSchema(login.url()));
    settings.put(USER, login.user());
    settings.put(PASSWORD, login.password());
  }

  private synchronized void use(BrokerSupervisor kafka) {
    stops.push(kafka::close);
    settings.put(BROKERS, kafka.address());
    description.add("Kafka       " + kafka.address());
  }

  /** Stops the embedded servers and then gives up their directory, even if one fails to stop. */
  @Override
  public void close() {
    if (!stops.isEmpty()) {
      try {
        stops.pop().run();
      } finally {
        close();
      }
    }
  }
}
