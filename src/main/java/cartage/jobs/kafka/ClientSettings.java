package cartage.jobs.kafka;

import cartage.jobs.SettingNames;
import io.quarkus.arc.Unremovable;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * The settings of every Kafka client: Cartage's defaults, then the operator's, then the few that
 * correctness fixes. A default gives way where Kafka would refuse it beside an operator's value.
 */
@Singleton
final class ClientSettings {
  private static final Logger LOG = Logger.getLogger(ClientSettings.class);

  private static final String REQUEST_TIMEOUT = "request.timeout.ms";
  private static final String API_TIMEOUT = "default.api.timeout.ms";
  private static final String DELIVERY_TIMEOUT = "delivery.timeout.ms";
  private static final String SESSION_TIMEOUT = "session.timeout.ms";
  private static final String HEARTBEAT = "heartbeat.interval.ms";
  private static final long TIMEOUT_MILLIS = 5000;

  /**
   * Each send to a dead partition holds at least this much of a producer's 32 MB until it fails.
   */
  private static final int BATCH_BYTES = 64 * 1024;

  /** A setting that is not the operator's, unless it is given one of the harmless values. */
  private record Fixed(String name, String reason, List<String> harmless) {
    Fixed(String name, String reason, String... harmless) {
      this(name, reason, List.of(harmless));
    }
  }

  private static final List<Fixed> FIXED =
      List.of(
          new Fixed(
              "acks",
              "an event is forgotten once Kafka has it, so every replica must have it",
              "all",
              "-1"),
          new Fixed("transactional.id", "Cartage uses no Kafka transactions"),
          new Fixed(
              "partitioner.class", "Cartage picks partitions, to go round those that are away"),
          new Fixed("partitioner.ignore.keys", "the events of a key must stay in order", "false"),
          new Fixed("group.id", "the groups are cartage.workers and cartage.requests"),
          new Fixed("enable.auto.commit", "a request counts as read only once it is stored"),
          new Fixed("auto.offset.reset", "no request may be skipped, or lost unseen", "earliest"),
          new Fixed("key.serializer", "records are sent as bytes"),
          new Fixed("value.serializer", "records are sent as bytes"),
          new Fixed("key.deserializer", "records are read as bytes"),
          new Fixed("value.deserializer", "records are read as bytes"));

  private final Map<String, Object> given;

  ClientSettings(
      @Identifier("default-kafka-broker") Map<String, Object> kafkaSettings,
      @ConfigProperty(name = "quarkus.application.name") String application) {
    given = new HashMap<>(kafkaSettings);
    // Quarkus adds this one by itself.
    given.remove("group.id", application);
    for (Fixed fixed : FIXED) {
      Object value = given.remove(fixed.name());
      if (value != null && !fixed.harmless().contains(value.toString())) {
        LOG.warnf("%s=%s is ignored: %s.", variable(fixed.name()), value, fixed.reason());
      }
    }
  }

  Map<String, Object> admin() {
    long request =
        number(REQUEST_TIMEOUT)
            .orElse(Math.min(TIMEOUT_MILLIS, number(API_TIMEOUT).orElse(TIMEOUT_MILLIS)));
    return over(Map.of(REQUEST_TIMEOUT, request, API_TIMEOUT, Math.max(TIMEOUT_MILLIS, request)));
  }

  /**
   * For records that may be repeated, and may go to another partition if theirs is slow. A new
   * broker takes a while to hand out producer ids, which the first job would wait for.
   */
  Map<String, Object> unorderedProducer() {
    Map<String, Object> config = producer(2 * TIMEOUT_MILLIS);
    config.putIfAbsent("enable.idempotence", "false");
    return config;
  }

  /**
   * For events. Kafka drops the repeats of a producer's own retries, so these last until a dead
   * leader or follower has been replaced.
   */
  Map<String, Object> orderedProducer() {
    return producer(12 * TIMEOUT_MILLIS);
  }

  /** It joins no group, and is told of a gap instead of jumping over it. */
  Map<String, Object> requestConsumer() {
    long request = TIMEOUT_MILLIS + number("fetch.max.wait.ms").orElse(0);
    Map<String, Object> config =
        over(
            Map.of(
                REQUEST_TIMEOUT,
                request,
                "isolation.level",
                "read_committed",
                "allow.auto.create.topics",
                false,
                "max.poll.records",
                100));
    config.put("enable.auto.commit", "false");
    config.put("auto.offset.reset", "none");
    return config;
  }

  /** The channel finds these by its name. Its fixed settings are in application.properties. */
  @Produces
  @Singleton
  @Unremovable
  @Identifier("tickets")
  Map<String, Object> ticketConsumer() {
    Map<String, Object> defaults = new HashMap<>(Map.of("allow.auto.create.topics", false));
    // Under the consumer protocol the broker sets these two, and a client that does is refused.
    if (!"consumer".equalsIgnoreCase(String.valueOf(given.get("group.protocol")).strip())) {
      long session =
          number(SESSION_TIMEOUT)
              .orElse(Math.max(2 * TIMEOUT_MILLIS, 3 * number(HEARTBEAT).orElse(0)));
      defaults.put(SESSION_TIMEOUT, session);
      defaults.put(HEARTBEAT, Math.min(1000, session / 3));
    }
    return over(defaults);
  }

  /** Kafka requires delivery.timeout.ms ≥ request.timeout.ms + linger.ms. */
  private Map<String, Object> producer(long delivery) {
    long linger = number("linger.ms").orElse(0);
    long room = number(DELIVERY_TIMEOUT).orElse(Long.MAX_VALUE) - linger;
    long request = number(REQUEST_TIMEOUT).orElse(Math.min(TIMEOUT_MILLIS, room));
    Map<String, Object> config =
        over(
            Map.of(
                REQUEST_TIMEOUT,
                request,
                DELIVERY_TIMEOUT,
                Math.max(delivery, request + linger),
                "max.block.ms",
                TIMEOUT_MILLIS,
                "linger.ms",
                0,
                "batch.size",
                BATCH_BYTES,
                // If idempotence is turned off, only this keeps a retry from changing the order.
                "max.in.flight.requests.per.connection",
                1));
    config.put("acks", "all");
    return config;
  }

  private Map<String, Object> over(Map<String, Object> defaults) {
    Map<String, Object> config = new HashMap<>();
    config.put("metadata.max.age.ms", Long.toString(TIMEOUT_MILLIS));
    defaults.forEach((name, value) -> config.put(name, value.toString()));
    config.putAll(given);
    return config;
  }

  private OptionalLong number(String name) {
    Object value = given.get(name);
    try {
      return value == null
          ? OptionalLong.empty()
          : OptionalLong.of(Long.parseLong(value.toString().strip()));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "%s is \"%s\". Give a whole number of milliseconds.".formatted(variable(name), value), e);
    }
  }

  private static String variable(String name) {
    return SettingNames.variableOf("kafka." + name);
  }
}
