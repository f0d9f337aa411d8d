package cartage.api.topic;

import static org.apache.kafka.common.config.TopicConfig.RETENTION_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;

import cartage.jobs.Settings;
import cartage.jobs.kafka.Broker;
import cartage.jobs.kafka.TopicState;
import cartage.jobs.kafka.TopicState.TopicKey;
import cartage.jobs.sql.Database;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.jboss.logging.Logger;

/**
 * Keeps Kafka from deleting requests that have not been read. Kafka's retention knows only age and
 * size, so it is lifted, and records are deleted from here once they are both read and old. A topic
 * with a retention of its own is the operator's: it is neither changed nor trimmed.
 */
@Singleton
final class RequestRetention {
  private static final Logger LOG = Logger.getLogger(RequestRetention.class);
  private static final String NO_LIMIT = "-1";
  private static final Duration PERIOD = Duration.ofHours(1);
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(30);

  static final Map<String, String> UNLIMITED =
      Map.of(RETENTION_MS_CONFIG, NO_LIMIT, RETENTION_BYTES_CONFIG, NO_LIMIT);

  private final Database database;
  private final Broker broker;
  private final RequestOffsets offsets;
  private final Duration retention;

  /** By a topic's name and id. */
  private final Map<TopicKey, Instant> dueAt = new ConcurrentHashMap<>();

  private final Set<TopicKey> liftedHere = ConcurrentHashMap.newKeySet();
  private final Set<String> warnings = ConcurrentHashMap.newKeySet();
  private Future<?> tending = CompletableFuture.completedFuture(true);

  RequestRetention(Database database, Broker broker, RequestOffsets offsets, Settings settings) {
    this.database = database;
    this.broker = broker;
    this.offsets = offsets;
    this.retention = settings.topics().retention();
  }

  void notice(TopicState topic) {
    if (topic.created()) {
      liftedHere.add(topic.key());
    }
  }

  /** Starts to tend those topics whose turn has come, and does not wait. */
  void tendDue(Collection<TopicState> topics) {
    Instant now = Instant.now();
    List<TopicState> due =
        topics.stream()
            .filter(topic -> !dueAt.getOrDefault(topic.key(), now).isAfter(now))
            .toList();
    if (tending.isDone() && !due.isEmpty()) {
      tending = broker.inBackground(() -> due.forEach(this::attempt));
    }
  }

  /** Lifts the topic's retention if that is Cartage's to do, and trims it if so. */
  void tend(TopicState topic, Instant now) {
    var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic.name());
    if (topic.created() || liftedHere.contains(topic.key())) {
      takeCharge(topic);
    }
    Config config =
        Objects.requireNonNull(
            Broker.await(broker.admin().describeConfigs(List.of(resource)).all()).get(resource));
    List<ConfigEntry> limits =
        List.of(config.get(RETENTION_MS_CONFIG), config.get(RETENTION_BYTES_CONFIG));
    if (limits.stream().allMatch(limit -> NO_LIMIT.equals(limit.value()))) {
      if (isInCharge(topic)) {
        trim(topic, now.minus(retention));
      }
    } else if (limits.stream()
        .anyMatch(limit -> limit.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG)) {
      warnOnce(
          "The topic %s has retention.ms=%s and retention.bytes=%s, so Kafka may delete requests that are still waiting. Remove both settings to leave its retention to Cartage."
              .formatted(topic.name(), limits.get(0).value(), limits.get(1).value()));
    } else {
      List<AlterConfigOp> changes =
          limits.stream()
              .map(
                  limit ->
                      new AlterConfigOp(
                          new ConfigEntry(limit.name(), NO_LIMIT), AlterConfigOp.OpType.SET))
              .toList();
      Broker.await(broker.admin().incrementalAlterConfigs(Map.of(resource, changes)).all());
      liftedHere.add(topic.key());
      takeCharge(topic);
      LOG.infof("The topic %s now keeps each request until it has been read", topic.name());
    }
  }

  private void attempt(TopicState topic) {
    Duration pause = PERIOD.compareTo(retention) < 0 ? PERIOD : retention;
    try {
      tend(topic, Instant.now());
    } catch (AuthorizationException e) {
      warnOnce(
          "The retention of %s is not in Cartage's hands, so Kafka may delete requests that are still waiting, or keep read ones. Allow Cartage's principal DESCRIBE_CONFIGS, ALTER_CONFIGS and DELETE on it."
              .formatted(topic.name()));
    } catch (RuntimeException e) {
      warnOnce(
          "The retention of %s could not be seen to, and will be later: %s"
              .formatted(topic.name(), e.getClass().getSimpleName()));
      pause = AFTER_FAILURE;
    }
    dueAt.put(topic.key(), Instant.now().plus(pause));
  }

  private void trim(TopicState topic, Instant before) {
    Map<Integer, Long> read = offsets.read(topic);
    Map<TopicPartition, OffsetSpec> question = new HashMap<>();
    for (int partition : topic.live()) {
      question.put(
          new TopicPartition(topic.name(), partition),
          OffsetSpec.forTimestamp(Math.max(0, before.toEpochMilli())));
    }
    Map<TopicPartition, RecordsToDelete> deletions = new HashMap<>();
    Broker.await(broker.admin().listOffsets(question).all())
        .forEach(
            (partition, firstYoung) -> {
              long next = read.getOrDefault(partition.partition(), 0L);
              long keepFrom = firstYoung.offset() < 0 ? next : Math.min(next, firstYoung.offset());
              if (keepFrom > 0) {
                deletions.put(partition, RecordsToDelete.beforeOffset(keepFrom));
              }
            });
    if (!deletions.isEmpty()) {
      Broker.await(broker.admin().deleteRecords(deletions).all());
    }
  }

  private void takeCharge(TopicState topic) {
    database.call(
        sql ->
            sql.execute(
                "insert into request_topic values (?, ?) on conflict do nothing",
                topic.name(),
                topic.id()));
  }

  private boolean isInCharge(TopicState topic) {
    return database
        .call(
            sql ->
                sql.first(
                    "select 1 from request_topic where topic = ? and topic_id = ?",
                    row -> true,
                    topic.name(),
                    topic.id()))
        .isPresent();
  }

  private void warnOnce(String warning) {
    if (warnings.add(warning)) {
      LOG.warn(warning);
    }
  }
}
