package cartage.api.topic;

import cartage.jobs.kafka.TopicState;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.LogTruncationException;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jboss.logging.Logger;

/**
 * One consumer, on the partitions that it is given. An offset is saved only once its record is
 * stored or rejected. A record that must wait holds up its own partition only.
 */
final class RequestConsumer implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(RequestConsumer.class);
  private static final Duration POLL = Duration.ofMillis(250);

  /** After this each partition gets one more record, so leases are renewed in time. */
  private static final Duration TURN = Duration.ofSeconds(1);

  private final Consumer<byte[], byte[]> consumer;
  private final RecordIntake intake;
  private final RequestOffsets offsets;
  private final Map<String, String> tenantOfTopic;
  private final Map<TopicPartition, TopicState> assigned = new HashMap<>();

  RequestConsumer(
      Consumer<byte[], byte[]> consumer,
      RecordIntake intake,
      RequestOffsets offsets,
      Map<String, String> tenantOfTopic) {
    this.consumer = consumer;
    this.intake = intake;
    this.offsets = offsets;
    this.tenantOfTopic = tenantOfTopic;
  }

  /** Reads these partitions from now on, and tries again the records that were waiting. */
  void assign(Map<TopicPartition, TopicState> share) {
    if (!share.keySet().equals(assigned.keySet())) {
      consumer.assign(share.keySet());
    }
    Map<TopicState, Map<Integer, Long>> saved = new HashMap<>();
    share.forEach(
        (partition, topic) -> {
          TopicState earlier = assigned.get(partition);
          if (earlier == null || !earlier.id().equals(topic.id())) {
            consumer.seek(
                partition,
                saved
                    .computeIfAbsent(topic, offsets::read)
                    .getOrDefault(partition.partition(), 0L));
          }
        });
    assigned.clear();
    assigned.putAll(share);
    consumer.resume(consumer.paused());
  }

  /** Takes the records that come within a moment. */
  void readSome() throws InterruptedException {
    if (assigned.isEmpty()) {
      Thread.sleep(POLL.toMillis());
      return;
    }
    try {
      ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
      long deadline = System.nanoTime() + TURN.toNanos();
      // These also pass the markers of transactions, which would otherwise look like a gap.
      records
          .nextOffsets()
          .forEach(
              (partition, end) ->
                  take(partition, records.records(partition), end.offset(), deadline));
    } catch (LogTruncationException e) {
      e.offsetOutOfRangePartitions()
          .forEach(
              (partition, next) -> {
                OffsetAndMetadata divergence = e.divergentOffsets().get(partition);
                if (divergence == null) {
                  restart(partition, next);
                } else {
                  jump(partition, next, divergence.offset());
                }
              });
    } catch (OffsetOutOfRangeException e) {
      e.offsetOutOfRangePartitions().forEach(this::restart);
    }
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(POLL));
  }

  private void take(
      TopicPartition partition,
      List<ConsumerRecord<byte[], byte[]>> requests,
      long end,
      long deadline) {
    int taken = 0;
    while (taken < requests.size() && (taken == 0 || System.nanoTime() - deadline < 0)) {
      if (!intake.take(tenantOf(partition), requests.get(taken))) {
        consumer.pause(List.of(partition));
        break;
      }
      taken++;
    }
    long next = end;
    if (taken < requests.size()) {
      next = requests.get(taken).offset();
      consumer.seek(partition, next);
    }
    if (taken > 0 || requests.isEmpty()) {
      offsets.save(topicOf(partition), partition.partition(), next);
    }
  }

  /** Goes on from the partition's first record, since the one that was next is not there. */
  private void restart(TopicPartition partition, long next) {
    try {
      jump(
          partition,
          next,
          Objects.requireNonNull(
              consumer.beginningOffsets(List.of(partition), TURN).get(partition)));
    } catch (TimeoutException e) {
      consumer.pause(List.of(partition));
    }
  }

  /** Forward is over records that were deleted unread. Back is to where Kafka cut its log short. */
  private void jump(TopicPartition partition, long from, long to) {
    if (to > from) {
      intake.reportLost(tenantOf(partition), topicOf(partition), partition.partition(), from, to);
    } else {
      LOG.warnf(
          "Kafka has lost the end of partition %d of %s, which was read up to offset %d. It is read again from offset %d.",
          partition.partition(), partition.topic(), from, to);
    }
    offsets.save(topicOf(partition), partition.partition(), to);
    consumer.seek(partition, to);
  }

  private String tenantOf(TopicPartition partition) {
    return Objects.requireNonNull(tenantOfTopic.get(partition.topic()));
  }

  private TopicState topicOf(TopicPartition partition) {
    return Objects.requireNonNull(assigned.get(partition));
  }
}
