package cartage.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.NetworkClient;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A one-node KRaft broker on loopback, inside this process. */
public final class EmbeddedKafka implements AutoCloseable {
  private static final String SETTINGS =
      """
      process.roles=broker,controller
      node.id=1
      listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
      advertised.listeners=PLAINTEXT://%1$s
      controller.listener.names=CONTROLLER
      controller.quorum.voters=1@%2$s
      auto.create.topics.enable=false
      offsets.topic.replication.factor=1
      offsets.topic.num.partitions=1
      transaction.state.log.replication.factor=1
      transaction.state.log.min.isr=1
      transaction.state.log.num.partitions=1
      group.initial.rebalance.delay.ms=0
      group.min.session.timeout.ms=1000
      # After a kill, the broker cannot register again until its old session has expired.
      broker.heartbeat.interval.ms=500
      broker.session.timeout.ms=4000
      # With one node there is nobody to hand partitions to, and no replica to recover from.
      controlled.shutdown.enable=false
      log.flush.interval.ms=1000
      log.flush.scheduler.interval.ms=1000
      # The broker shares its heap and cores with the solver. This buffer is 128 MB by default.
      log.cleaner.dedupe.buffer.size=4194304
      log.segment.bytes=134217728
      num.network.threads=2
      num.io.threads=2
      background.threads=2
      """;

  // Held here because the logging system forgets the level of a logger that nothing refers to.
  private static final List<Logger> LOGGERS =
      Stream.of("kafka", "org.apache.kafka", "state.change.logger").map(Logger::getLogger).toList();

  private final String address;
  private final KafkaRaftServer server;

  private EmbeddedKafka(DataDirectory data, Map<String, String> further) throws Exception {
    Path logs = data.path().resolve("kafka");
    if (logs.toString().contains(",")) {
      throw new IOException("it cannot use a path with a comma. Name another with --data.");
    }
    if (!Files.exists(logs)) {
      format(logs);
    }
    address = Ports.LOOPBACK + ":" + Ports.remembered(data.path().resolve("kafka.port"));
    var settings = new Properties();
    settings.load(
        new StringReader(SETTINGS.formatted(address, Ports.LOOPBACK + ":" + Ports.free())));
    settings.setProperty("log.dirs", logs.toString());
    settings.putAll(further);
    server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
    try {
      server.startup();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Starts the broker, and returns once it takes requests. */
  public static EmbeddedKafka start(DataDirectory data) {
    return start(data, Map.of());
  }

  /** The same, with further settings of the broker. */
  public static EmbeddedKafka start(DataDirectory data, Map<String, String> further) {
    LOGGERS.forEach(logger -> logger.setLevel(Level.SEVERE));
    try {
      return new EmbeddedKafka(data, further);
    } catch (Exception e) {
      throw new StartException(
          "Kafka did not start in %s: %s".formatted(data.path(), e.getMessage()), e);
    }
  }

  /** The broker's host and port, as clients take it in {@code bootstrap.servers}. */
  public String address() {
    return address;
  }

  private static void format(Path logs) throws Exception {
    PartialFolder partial = PartialFolder.of(logs);
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
        .setNodeId(1)
        .setClusterId(Uuid.randomUuid().toString())
        .setControllerListenerName("CONTROLLER")
        .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
        .setMetadataLogDirectory(partial.path().toString())
        .addDirectory(partial.path().toString())
        .run();
    partial.complete();
  }

  @Override
  public void close() {
    // The broker closes one of its own clients twice, and warns itself about it.
    Logger client = Logger.getLogger(NetworkClient.class.getName());
    Level level = client.getLevel();
    client.setLevel(Level.SEVERE);
    server.shutdown();
    server.awaitShutdown();
    client.setLevel(level);
  }
}
