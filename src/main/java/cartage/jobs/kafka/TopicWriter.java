package cartage.jobs.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.jboss.logging.Logger;

/**
 * Writes items to a topic with one send at a time for each partition, so a partition that is away
 * or slow holds back only what was given to it. No method waits for Kafka. It belongs to one loop,
 * which is woken when there is news.
 *
 * @param <T> what is sent, as one record or several
 */
public final class TopicWriter<T> {
  private static final Logger LOG = Logger.getLogger(TopicWriter.class);
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);

  /** The items of the sends that have ended. Kafka may have a failed one all the same. */
  public record SendResults<T>(List<T> acknowledged, List<T> failed) {}

  /** An item is acknowledged once so many records are as its entry in {@code ends} says. */
  private record Send<T>(
      List<T> items, List<Integer> ends, CompletableFuture<Publisher.SendReceipt> receipt) {}

  private final String topic;
  private final TopicWatch watch;
  private final Publisher publisher;
  private final Function<T, List<ProducerRecord<byte[], byte[]>>> recordsOf;
  private final Runnable wakeUp;
  private final Map<Integer, Send<T>> underWay = new HashMap<>();
  private final Map<Integer, Long> failedAt = new HashMap<>();
  private final List<T> acknowledged = new ArrayList<>();
  private final List<T> failed = new ArrayList<>();

  TopicWriter(
      String topic,
      TopicWatch watch,
      Publisher publisher,
      Function<T, List<ProducerRecord<byte[], byte[]>>> recordsOf,
      Runnable wakeUp) {
    this.topic = topic;
    this.watch = watch;
    this.publisher = publisher;
    this.recordsOf = recordsOf;
    this.wakeUp = wakeUp;
  }

  public Optional<TopicState> state() {
    return watch.state();
  }

  /** The partitions that can be sent to now. */
  public List<Integer> openPartitions() {
    long pausedSince = System.nanoTime() - PAUSE_AFTER_FAILURE.toNanos();
    return state().map(TopicState::live).orElse(List.of()).stream()
        .filter(partition -> !underWay.containsKey(partition))
        .filter(partition -> failedAt.getOrDefault(partition, pausedSince) - pausedSince <= 0)
        .toList();
  }

  /** Whether every send has been {@linkplain #settle settled}. */
  public boolean isIdle() {
    return underWay.isEmpty();
  }

  /** Whether Kafka has yet to answer a send. */
  public boolean isWaiting() {
    return underWay.values().stream().anyMatch(send -> !send.receipt().isDone());
  }

  /** Sends items, in order, to an open partition. */
  public void send(int partition, List<T> items) {
    List<ProducerRecord<byte[], byte[]>> records = new ArrayList<>();
    List<Integer> ends = new ArrayList<>();
    for (T item : items) {
      for (ProducerRecord<byte[], byte[]> each : recordsOf.apply(item)) {
        records.add(
            new ProducerRecord<>(topic, partition, each.key(), each.value(), each.headers()));
      }
      ends.add(records.size());
    }
    CompletableFuture<Publisher.SendReceipt> receipt = publisher.send(records);
    underWay.put(partition, new Send<>(items, ends, receipt));
    receipt.thenRun(wakeUp);
  }

  /**
   * Deals items whose order does not matter evenly among open partitions, of which there is one.
   */
  public void spread(List<Integer> open, List<T> items) {
    List<Integer> partitions = new ArrayList<>(open);
    Collections.shuffle(partitions);
    int hands = Math.min(partitions.size(), items.size());
    for (int hand = 0; hand < hands; hand++) {
      send(
          partitions.get(hand),
          IntStream.iterate(hand, i -> i < items.size(), i -> i + hands)
              .mapToObj(items::get)
              .toList());
    }
  }

  /**
   * Hands over the items of the sends that have ended, and opens their partitions again. If the
   * action throws, it gets the same items the next time.
   */
  public void settle(Consumer<SendResults<T>> action) {
    for (int partition : List.copyOf(underWay.keySet())) {
      Send<T> send = underWay.get(partition);
      if (send != null && send.receipt().isDone()) {
        underWay.remove(partition);
        end(partition, send);
      }
    }
    if (!acknowledged.isEmpty() || !failed.isEmpty()) {
      action.accept(new SendResults<>(List.copyOf(acknowledged), List.copyOf(failed)));
      acknowledged.clear();
      failed.clear();
    }
  }

  private void end(int partition, Send<T> send) {
    Publisher.SendReceipt receipt = send.receipt().join();
    for (int i = 0; i < send.items().size(); i++) {
      (send.ends().get(i) <= receipt.acknowledged() ? acknowledged : failed)
          .add(send.items().get(i));
    }
    if (receipt.failure() == null) {
      failedAt.remove(partition);
    } else if (receipt.failure() instanceof TopicAuthorizationException refusal) {
      watch.refuse(refusal);
    } else if (failedAt.put(partition, System.nanoTime()) == null) {
      LOG.warnf(
          "Partition %d of %s did not take its records, which will be sent again: %s",
          partition, topic, receipt.failure());
    }
  }
}
