package cartage.api.topic;

import cartage.jobs.kafka.Broker;
import cartage.jobs.kafka.TopicState;
import cartage.jobs.kafka.TopicState.TopicKey;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.Sql;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * How far the request topics have been read. PostgreSQL keeps that, so reading needs no group
 * coordinator. The group {@code cartage.requests} gets a copy, for tools that watch its lag, and
 * says where to start on a topic that PostgreSQL does not know, such as one that 0.1.0 has read.
 */
@Singleton
final class RequestOffsets {
  private static final Logger LOG = Logger.getLogger(RequestOffsets.class);
  private static final String GROUP = "cartage.requests";

  private final Database database;
  private final Broker broker;
  private final Map<TopicPartition, OffsetAndMetadata> uncopied = new ConcurrentHashMap<>();

  /** These belong to the reader's thread. Their keys are a topic's name and id. */
  private final Set<TopicKey> known = new HashSet<>();

  private final Set<TopicKey> reported = new HashSet<>();
  private final Map<TopicKey, Future<Map<TopicPartition, OffsetAndMetadata>>> asked =
      new HashMap<>();
  private Future<?> copying = CompletableFuture.completedFuture(true);

  RequestOffsets(Database database, Broker broker) {
    this.database = database;
    this.broker = broker;
  }

  /** Whether it is known where to read the topic from. If not, the group is being asked. */
  boolean areKnown(TopicState topic) {
    TopicKey key = topic.key();
    if (!known.contains(key) && (!read(topic).isEmpty() || adopt(topic, key))) {
      known.add(key);
    }
    return known.contains(key);
  }

  /** The offset of the next record, by partition. One that is not listed starts at 0. */
  Map<Integer, Long> read(TopicState topic) {
    return database
        .call(
            sql ->
                sql.list(
                    "select partition, next_offset from request_offset where topic = ? and topic_id = ?",
                    row -> Map.entry(row.getInt(1), row.getLong(2)),
                    topic.name(),
                    topic.id()))
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  void save(TopicState topic, int partition, long next) {
    database.call(
        sql ->
            sql.execute(
                "insert into request_offset values (?, ?, ?, ?) on conflict (topic, topic_id, partition) do update set next_offset = excluded.next_offset",
                topic.name(),
                topic.id(),
                partition,
                next));
    uncopied.put(
        new TopicPartition(topic.name(), partition), new OffsetAndMetadata(next, topic.id()));
  }

  /** Starts to copy new offsets to the group. What it does not take is offered again next time. */
  void copyToGroup(Set<TopicPartition> assigned) {
    uncopied.keySet().retainAll(assigned);
    if (copying.isDone() && !uncopied.isEmpty()) {
      Map<TopicPartition, OffsetAndMetadata> offsets = Map.copyOf(uncopied);
      copying =
          broker
              .admin()
              .alterConsumerGroupOffsets(GROUP, offsets)
              .all()
              .thenApply(done -> uncopied.entrySet().removeAll(offsets.entrySet()));
    }
  }

  private boolean adopt(TopicState topic, TopicKey key) {
    List<TopicPartition> partitions =
        IntStream.range(0, topic.partitions())
            .mapToObj(each -> new TopicPartition(topic.name(), each))
            .toList();
    if (topic.created()) {
      start(topic, partitions, Map.of());
      return true;
    }
    var question = Map.of(GROUP, new ListConsumerGroupOffsetsSpec().topicPartitions(partitions));
    var answer =
        asked.computeIfAbsent(
            key,
            each ->
                broker
                    .admin()
                    .listConsumerGroupOffsets(question)
                    .partitionsToOffsetAndMetadata(GROUP));
    if (!answer.isDone()) {
      return false;
    }
    asked.remove(key);
    try {
      start(topic, partitions, Broker.await(answer));
      return true;
    } catch (KafkaException e) {
      if (reported.add(key)) {
        LOG.warnf(
            "The topic %s waits until the group %s says how far it has been read: %s",
            topic.name(), GROUP, e);
      }
      return false;
    }
  }

  private void start(
      TopicState topic,
      List<TopicPartition> partitions,
      Map<TopicPartition, OffsetAndMetadata> committed) {
    database.call(
        sql ->
            sql.execute(
                "insert into request_offset select ?, ?, * from unnest(?::integer[], ?::bigint[]) on conflict do nothing",
                topic.name(),
                topic.id(),
                Sql.column(partitions, TopicPartition::partition),
                Sql.column(partitions, partition -> startOf(topic, committed.get(partition)))));
  }

  /**
   * A topic that is made again is read under its old id until that is noticed. The copies from then
   * say nothing of its first records, so each copy names the id that it was made under.
   */
  private static long startOf(TopicState topic, @Nullable OffsetAndMetadata committed) {
    if (committed == null) {
      return 0;
    }
    String madeUnder = committed.metadata();
    return madeUnder.isEmpty() || madeUnder.equals(topic.id()) ? committed.offset() : 0;
  }
}
