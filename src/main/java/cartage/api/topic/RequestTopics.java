package cartage.api.topic;

import cartage.jobs.BackgroundLoop;
import cartage.jobs.Settings;
import cartage.jobs.access.Tenants;
import cartage.jobs.kafka.Broker;
import cartage.jobs.kafka.RelayLeases;
import cartage.jobs.kafka.TopicState;
import cartage.jobs.kafka.TopicWatch;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the request topics of the tenants that the operator has named. Only partitions that can be
 * read are assigned, so a topic that is refused or a partition that is away holds back no other.
 */
@Singleton
final class RequestTopics {
  /** How often the share is renewed, and waiting records are tried again. */
  private static final Duration REVIEW = Duration.ofSeconds(1);

  private final Broker broker;
  private final RecordIntake intake;
  private final RequestOffsets offsets;
  private final RequestRetention retention;
  private final PartitionShare share;
  private final boolean enabled;
  private final Map<String, String> tenantOfTopic = new HashMap<>();
  private final Map<String, TopicWatch> watches = new HashMap<>();
  private final BackgroundLoop loop = new BackgroundLoop("requests", Duration.ZERO, this::round);
  private volatile long reviewAt = System.nanoTime();
  private @Nullable RequestConsumer reader;

  RequestTopics(
      Broker broker,
      RecordIntake intake,
      RequestOffsets offsets,
      RequestRetention retention,
      RelayLeases leases,
      Settings settings) {
    this.broker = broker;
    this.intake = intake;
    this.offsets = offsets;
    this.retention = retention;
    this.share = new PartitionShare(leases);
    for (String tenant : settings.requests().tenants().orElse(Set.of())) {
      if (!Tenants.isName(tenant.strip())) {
        throw new IllegalArgumentException(
            "cartage.requests.tenants has \"%s\". %s".formatted(tenant, Tenants.NAME_RULE));
      }
      String topic = settings.topics().requests() + "." + tenant.strip();
      tenantOfTopic.put(topic, tenant.strip());
      watches.put(topic, broker.watchForReading(topic, RequestRetention.UNLIMITED, this::notice));
    }
    this.enabled = settings.role().servesApi() && !watches.isEmpty();
  }

  void start(@Observes StartupEvent event) {
    if (enabled) {
      loop.start();
    }
  }

  void stop(@Observes ShutdownEvent event) {
    loop.closeAfter(
        () -> {
          closeReader();
          share.giveUp();
        });
  }

  private void notice(TopicState topic) {
    retention.notice(topic);
    reviewAt = System.nanoTime();
  }

  private void round() throws InterruptedException {
    try {
      read();
    } catch (TopicAuthorizationException e) {
      e.unauthorizedTopics().forEach(topic -> Objects.requireNonNull(watches.get(topic)).refuse(e));
      closeReader();
    } catch (RuntimeException | OutOfMemoryError e) {
      // The consumer may be past records that were not taken. The next starts at the saved offsets.
      closeReader();
      throw e;
    }
  }

  private void read() throws InterruptedException {
    if (reader == null) {
      reader = new RequestConsumer(broker.newConsumer(), intake, offsets, tenantOfTopic);
      review(reader);
    } else if (System.nanoTime() - reviewAt >= 0) {
      review(reader);
    }
    reader.readSome();
  }

  private void review(RequestConsumer current) {
    reviewAt = System.nanoTime() + REVIEW.toNanos();
    List<TopicState> topics =
        watches.values().stream().flatMap(watch -> watch.state().stream()).toList();
    retention.tendDue(topics);
    Map<TopicPartition, TopicState> partitions =
        share.renew(topics.stream().filter(offsets::areKnown).toList());
    current.assign(partitions);
    offsets.copyToGroup(partitions.keySet());
  }

  private void closeReader() {
    RequestConsumer closing = reader;
    reader = null;
    if (closing != null) {
      closing.close();
    }
  }
}
