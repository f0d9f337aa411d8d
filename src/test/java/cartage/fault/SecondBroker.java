package cartage.fault;

import static cartage.jobs.kafka.Broker.await;
import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.embedded.Ports;
import cartage.jobs.kafka.Topics;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.commons.io.file.PathUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewPartitionReassignment;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real broker in this JVM, which joins the embedded one's cluster and leaves it as it was. */
public final class SecondBroker implements AutoCloseable {
  public static final int FIRST = 1;
  public static final int ID = 2;

  private final Path logs = Files.createTempDirectory("cartage-broker-");
  private final Properties settings = new Properties();
  private final Admin admin;
  private KafkaRaftServer server;

  public SecondBroker(Topics cluster) throws Exception {
    // It reports each partition that is moved as an error.
    Logger.getLogger("state.change.logger").setLevel(Level.OFF);
    admin = cluster.admin();
    var first = new ConfigResource(ConfigResource.Type.BROKER, Integer.toString(FIRST));
    var inherited = await(admin.describeConfigs(List.of(first)).all()).get(first);
    for (String name :
        List.of(
            "controller.quorum.voters",
            "controller.listener.names",
            "auto.create.topics.enable",
            "offsets.topic.replication.factor",
            "offsets.topic.num.partitions",
            "group.min.session.timeout.ms",
            "broker.heartbeat.interval.ms",
            "log.cleaner.dedupe.buffer.size")) {
      settings.put(name, inherited.get(name).value());
    }
    settings.put("process.roles", "broker");
    settings.put("node.id", Integer.toString(ID));
    settings.put("listeners", "PLAINTEXT://" + Ports.LOOPBACK + ":" + Ports.free());
    settings.put("log.dirs", logs.toString());
    // As in a crash, Kafka goes on naming it as a leader until its session has run out.
    settings.put("controlled.shutdown.enable", "false");
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
        .setNodeId(ID)
        .setClusterId(await(admin.describeCluster().clusterId()))
        .setControllerListenerName("CONTROLLER")
        .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
        .setMetadataLogDirectory(logs.toString())
        .addDirectory(logs.toString())
        .run();
    start();
  }

  public void start() {
    if (server == null) {
      server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
      server.startup();
    }
  }

  public void stop() {
    server.shutdown();
    server.awaitShutdown();
    server = null;
  }

  /** Moves partitions to the brokers given for each, and waits until they are there. */
  public void move(Map<TopicPartition, List<Integer>> replicas) {
    Map<TopicPartition, Optional<NewPartitionReassignment>> moves = new HashMap<>();
    replicas.forEach(
        (partition, brokers) ->
            moves.put(partition, Optional.of(new NewPartitionReassignment(brokers))));
    await(admin.alterPartitionReassignments(moves).all());
    ExpectedJobs.eventually("the partitions to move")
        .ignoreExceptions()
        .until(() -> replicas().entrySet().containsAll(replicas.entrySet()));
  }

  /** The brokers that keep each partition of the cluster. */
  public Map<TopicPartition, List<Integer>> replicas() {
    var names = await(admin.listTopics(new ListTopicsOptions().listInternal(true)).names());
    Map<TopicPartition, List<Integer>> replicas = new HashMap<>();
    for (var topic : await(admin.describeTopics(names).allTopicNames()).values()) {
      for (var partition : topic.partitions()) {
        replicas.put(
            new TopicPartition(topic.name(), partition.partition()),
            partition.replicas().stream().map(Node::id).toList());
      }
    }
    return replicas;
  }

  @Override
  public void close() throws IOException {
    try (admin) {
      start();
      Map<TopicPartition, List<Integer>> back = new HashMap<>(replicas());
      back.values().removeIf(brokers -> !brokers.contains(ID));
      back.replaceAll((partition, brokers) -> List.of(FIRST));
      move(back);
      stop();
      await(admin.unregisterBroker(ID).all());
    } finally {
      if (server != null) {
        stop();
      }
      PathUtils.deleteDirectory(logs);
    }
  }
}
