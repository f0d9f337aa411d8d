package cartage.jobs.kafka;

import cartage.jobs.Settings;
import cartage.jobs.trace.MessageSpans;
import io.netty.util.concurrent.DefaultThreadFactory;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/**
 * This process's connections to Kafka. They last, so they go on with the brokers that they have
 * learnt of when the one that they started from is gone. A topic is made whenever it is missing.
 */
@Singleton
public final class Broker {
  /** A new topic takes a moment to reach every broker. */
  private static final Duration SPREAD_PAUSE = Duration.ofMillis(50);

  private static final int SPREAD_ATTEMPTS = 20;
  private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(1);

  private final ClientSettings clients;
  private final Settings.TopicSettings topics;
  private final Map<String, String> topicIds = new ConcurrentHashMap<>();

  /** Takes every wait for Kafka off the loops, whose rounds are short whatever the time-outs. */
  private final ExecutorService waiters =
      Executors.newCachedThreadPool(new DefaultThreadFactory("cartage-kafka", true));

  private final Publisher ordered;
  private final Publisher unordered;
  private @Nullable Admin admin;

  Broker(ClientSettings clients, Settings settings, MessageSpans spans) {
    this.clients = clients;
    this.topics = settings.topics();
    if (topics.retention().toMillis() <= 0) {
      throw new IllegalArgumentException(
          "cartage.topics.retention is %s. Give a time above zero, such as 7d."
              .formatted(topics.retention()));
    }
    // Made now, so that a bad setting stops the start.
    Map<String, Object> forEvents = clients.orderedProducer();
    Map<String, Object> forTickets = clients.unorderedProducer();
    this.ordered = new Publisher(() -> spans.newProducer(forEvents), waiters);
    this.unordered = new Publisher(() -> spans.newProducer(forTickets), waiters);
  }

  /** A writer for records that must keep their partition and their order. */
  public <T> TopicWriter<T> orderedWriter(
      String topic, Function<T, List<ProducerRecord<byte[], byte[]>>> recordsOf, Runnable wakeUp) {
    return writer(ordered, topic, recordsOf, wakeUp);
  }

  /** A writer for records that may go to any partition, and may be repeated. */
  public <T> TopicWriter<T> unorderedWriter(
      String topic, Function<T, ProducerRecord<byte[], byte[]>> recordOf, Runnable wakeUp) {
    return writer(unordered, topic, item -> List.of(recordOf.apply(item)), wakeUp);
  }

  /** Watches a topic that is to be read. If it has to be made, it gets the configuration. */
  public TopicWatch watchForReading(
      String topic, Map<String, String> config, Consumer<TopicState> onChange) {
    return new TopicWatch(
        topic,
        AclOperation.READ,
        () -> lookUp(topic, AclOperation.READ, config),
        waiters,
        onChange);
  }

  /** A consumer in no group. The caller assigns its partitions, keeps its offsets and closes it. */
  public KafkaConsumer<byte[], byte[]> newConsumer() {
    return new KafkaConsumer<>(
        clients.requestConsumer(), new ByteArrayDeserializer(), new ByteArrayDeserializer());
  }

  /** Whether a broker answers in time. */
  public boolean answersWithin(Duration timeout) {
    try {
      var options = new DescribeClusterOptions().timeoutMs((int) timeout.toMillis());
      await(admin().describeCluster(options).clusterId());
      return true;
    } catch (KafkaException e) {
      return false;
    }
  }

  /** The shared administrative client, which the caller must not close. */
  public synchronized Admin admin() {
    if (admin == null) {
      admin = Admin.create(clients.admin());
    }
    return admin;
  }

  /** Runs work that waits for Kafka on a thread of its own. */
  public Future<?> inBackground(Runnable work) {
    return waiters.submit(work);
  }

  /** Waits for an answer, and throws a failure as Kafka's own exception. */
  public static <T> T await(Future<T> answer) {
    try {
      return answer.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    }
  }

  @PreDestroy
  synchronized void close() {
    ordered.disconnect(Duration.ZERO);
    unordered.disconnect(CLOSE_TIMEOUT);
    if (admin != null) {
      admin.close(Duration.ZERO);
    }
    waiters.shutdownNow();
  }

  private <T> TopicWriter<T> writer(
      Publisher publisher,
      String topic,
      Function<T, List<ProducerRecord<byte[], byte[]>>> recordsOf,
      Runnable wakeUp) {
    var config =
        Map.of(TopicConfig.RETENTION_MS_CONFIG, Long.toString(topics.retention().toMillis()));
    Supplier<TopicState> lookUp =
        () -> {
          TopicState state = lookUp(topic, AclOperation.WRITE, config);
          // So that the first record does not pay for it.
          publisher.connect();
          return state;
        };
    var watch = new TopicWatch(topic, AclOperation.WRITE, lookUp, waiters, state -> wakeUp.run());
    return new TopicWriter<>(topic, watch, publisher, recordsOf, wakeUp);
  }

  private TopicState lookUp(String name, AclOperation use, Map<String, String> config) {
    boolean created = false;
    TopicDescription topic;
    try {
      topic = describe(name, 1);
    } catch (UnknownTopicOrPartitionException e) {
      created = create(name, config);
      topic = describe(name, SPREAD_ATTEMPTS);
    }
    // Not every server that speaks Kafka's protocol lists them.
    Set<AclOperation> allowed = Objects.requireNonNullElse(topic.authorizedOperations(), Set.of());
    if (!allowed.isEmpty() && !allowed.contains(use)) {
      throw new TopicAuthorizationException(Set.of(name));
    }
    TopicState state = TopicState.of(topic, created);
    String earlier = topicIds.put(name, state.id());
    if (earlier != null && !earlier.equals(state.id())) {
      // Kafka may have been wiped, and would then give this producer's id to another.
      ordered.disconnect(Duration.ZERO);
    }
    return state;
  }

  private TopicDescription describe(String name, int attempts) {
    var options = new DescribeTopicsOptions().includeAuthorizedOperations(true);
    for (int attempt = 1; ; attempt++) {
      try {
        return Objects.requireNonNull(
            await(admin().describeTopics(List.of(name), options).allTopicNames()).get(name));
      } catch (UnknownTopicOrPartitionException e) {
        if (attempt == attempts) {
          throw e;
        }
        Utils.sleep(SPREAD_PAUSE.toMillis());
      }
    }
  }

  private boolean create(String name, Map<String, String> config) {
    var topic = new NewTopic(name, Optional.of(topics.partitions()), topics.replication());
    try {
      await(admin().createTopics(List.of(topic.configs(config))).all());
      return true;
    } catch (TopicExistsException e) {
      return false;
    } catch (AuthorizationException e) {
      throw new UnknownTopicOrPartitionException(e);
    }
  }
}
