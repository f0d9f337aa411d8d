package cartage.jobs.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.jobs.BackgroundLoop;
import cartage.jobs.Settings;
import cartage.jobs.event.EventOutbox.Loaded;
import cartage.jobs.event.EventOutbox.OutboxRow;
import cartage.jobs.kafka.Broker;
import cartage.jobs.kafka.RelayLeases;
import cartage.jobs.kafka.TopicState;
import cartage.jobs.kafka.TopicWriter;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.internals.BuiltInPartitioner;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;

/**
 * Carries events from their outbox to each tenant's topic, at least once. One process at a time
 * relays for a tenant, and a key keeps its partition, so the events of one job or batch keep their
 * order. Each partition's events are deleted as it takes them, so one that is away neither holds
 * back the others' nor has them sent again.
 */
@Singleton
final class EventRelay {
  /** Nobody's reply waits for an event, so events wait a moment and travel together. */
  private static final Duration LINGER = Duration.ofMillis(50);

  private static final Duration LAST_ANSWERS = Duration.ofSeconds(1);
  private static final int BYTES_PER_ROUND = 2 * 1024 * 1024;

  /** Marks a record as a CloudEvent in structured mode. */
  private static final List<Header> HEADERS =
      List.of(
          new RecordHeader(
              "content-type", "application/cloudevents+json; charset=UTF-8".getBytes(UTF_8)));

  private final EventOutbox outbox;
  private final RelayLeases leases;
  private final Broker broker;
  private final String topicPrefix;
  private final BackgroundLoop loop =
      new BackgroundLoop("events", Duration.ofSeconds(1), this::round);

  /** These two belong to the loop's thread. */
  private final Map<String, TopicWriter<Loaded>> writers = new HashMap<>();

  private final Set<String> leased = new HashSet<>();

  EventRelay(EventOutbox outbox, RelayLeases leases, Broker broker, Settings settings) {
    this.outbox = outbox;
    this.leases = leases;
    this.broker = broker;
    this.topicPrefix = settings.topics().events() + ".";
  }

  void wakeUp() {
    loop.wakeUp();
  }

  void start(@Observes StartupEvent event) {
    loop.start();
  }

  /** Stops after the worker, whose last jobs come this way. */
  void stop(@Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) ShutdownEvent event) {
    loop.closeAfter(this::handOver);
  }

  private void round() throws InterruptedException {
    Thread.sleep(LINGER.toMillis());
    Set<String> tenants = new HashSet<>(leased);
    tenants.addAll(outbox.tenants());
    tenants.forEach(this::relay);
  }

  private void relay(String tenant) {
    TopicWriter<Loaded> writer = settled(tenant);
    List<Integer> open = writer.openPartitions();
    if ((!open.isEmpty() || !writer.isIdle())
        && !leases.hold(List.of(topicPrefix + tenant)).isEmpty()) {
      leased.add(tenant);
      if (!open.isEmpty()) {
        writer.state().ifPresent(topic -> sendOldest(tenant, writer, topic, open));
      }
    }
    if (writer.isIdle()) {
      release(tenant);
    }
  }

  private void sendOldest(
      String tenant, TopicWriter<Loaded> writer, TopicState topic, List<Integer> open) {
    List<OutboxRow> oldest = outbox.oldest(tenant, topic.without(open));
    List<OutboxRow> going = new ArrayList<>();
    Map<Integer, List<OutboxRow>> held = new HashMap<>();
    long bytes = 0;
    for (OutboxRow entry : oldest) {
      int partition = partitionOf(entry, topic);
      if (!open.contains(partition)) {
        held.computeIfAbsent(partition, each -> new ArrayList<>()).add(entry);
      } else if (bytes < BYTES_PER_ROUND) {
        going.add(entry);
        bytes += entry.bytes();
      }
    }
    held.forEach((partition, entries) -> outbox.hold(tenant, partition, entries));
    if (!going.isEmpty()) {
      outbox.load(tenant, going).stream()
          .collect(Collectors.groupingBy(row -> partitionOf(row.entry(), topic)))
          .forEach(writer::send);
    }
    if (oldest.size() == EventOutbox.PAGE || bytes >= BYTES_PER_ROUND) {
      loop.wakeUp();
    }
  }

  /**
   * Sends the last events and notes their fate, so the next process neither repeats them nor waits.
   */
  private void handOver() throws InterruptedException {
    round();
    long deadline = System.nanoTime() + LAST_ANSWERS.toNanos();
    while (writers.values().stream().anyMatch(TopicWriter::isWaiting)
        && System.nanoTime() - deadline < 0) {
      Thread.sleep(LINGER.toMillis());
    }
    for (String tenant : List.copyOf(leased)) {
      settled(tenant);
      release(tenant);
    }
  }

  /** The tenant's writer, once the rows that it has delivered are deleted. Failed ones stay. */
  private TopicWriter<Loaded> settled(String tenant) {
    String topic = topicPrefix + tenant;
    TopicWriter<Loaded> writer =
        writers.computeIfAbsent(
            tenant, each -> broker.orderedWriter(topic, row -> records(topic, row), loop::wakeUp));
    writer.settle(
        ended -> outbox.delete(tenant, ended.acknowledged().stream().map(Loaded::entry).toList()));
    return writer;
  }

  private void release(String tenant) {
    if (leased.contains(tenant)) {
      leases.release(List.of(topicPrefix + tenant));
      leased.remove(tenant);
    }
  }

  /** Where Kafka's own producer would put the key. */
  private static int partitionOf(OutboxRow entry, TopicState topic) {
    return BuiltInPartitioner.partitionForKey(entry.key().getBytes(UTF_8), topic.partitions());
  }

  private static List<ProducerRecord<byte[], byte[]>> records(String topic, Loaded row) {
    byte[] key = row.entry().key().getBytes(UTF_8);
    return row.events()
        .lines()
        .map(event -> new ProducerRecord<>(topic, null, key, event.getBytes(UTF_8), HEADERS))
        .toList();
  }
}
