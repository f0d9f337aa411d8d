package cartage.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.jobs.BackgroundLoop;
import cartage.jobs.Settings;
import cartage.jobs.kafka.Broker;
import cartage.jobs.kafka.TopicWriter;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;

/** Copies what is not a ticket to the dead-letter topic, without keeping the tickets waiting. */
@Singleton
final class DeadLetters {
  private static final Logger LOG = Logger.getLogger(TicketConsumer.class);
  private static final int ATTEMPTS = 5;
  private static final int MAX_WAITING_BYTES = 16 * 1024 * 1024;
  private static final int OVERHEAD_BYTES = 1024;

  private record Letter(
      String origin, ProducerRecord<byte[], byte[]> copy, int bytes, int attempt) {}

  private final String topic;
  private final boolean solves;
  private final TopicWriter<Letter> writer;
  private final BlockingQueue<Letter> waiting = new LinkedBlockingQueue<>();
  private final Semaphore room = new Semaphore(MAX_WAITING_BYTES);
  private final BackgroundLoop loop =
      new BackgroundLoop("dead-letters", Duration.ofSeconds(1), this::round);

  DeadLetters(Broker broker, Settings settings) {
    this.topic = settings.topics().deadLetters();
    this.solves = settings.role().solves();
    this.writer = broker.unorderedWriter(topic, Letter::copy, loop::wakeUp);
  }

  void add(ConsumerRecord<byte[], byte[]> message, String reason) {
    String origin = message.topic() + "/" + message.partition() + "/" + message.offset();
    int bytes = OVERHEAD_BYTES + message.serializedKeySize() + message.serializedValueSize();
    if (!room.tryAcquire(bytes)) {
      LOG.warnf(
          "The message at %s is not a ticket, and is skipped: too many wait for %s", origin, topic);
      return;
    }
    LOG.warnf("The message at %s is not a ticket, and goes to %s", origin, topic);
    var copy = new ProducerRecord<>(topic, message.key(), message.value());
    copy.headers().add("dead-letter-origin", origin.getBytes(UTF_8));
    copy.headers().add("dead-letter-reason", reason.getBytes(UTF_8));
    waiting.add(new Letter(origin, copy, bytes, 1));
    loop.wakeUp();
  }

  void start(@Observes StartupEvent event) {
    if (solves) {
      loop.start();
    }
  }

  void stop(@Observes ShutdownEvent event) {
    loop.closeAfter(this::round);
  }

  private void round() {
    writer.settle(
        ended -> {
          ended.acknowledged().forEach(letter -> room.release(letter.bytes()));
          ended.failed().forEach(this::retry);
        });
    // Asking for partitions makes the topic, which most installations never need.
    List<Integer> open = waiting.isEmpty() ? List.of() : writer.openPartitions();
    if (!open.isEmpty()) {
      List<Letter> letters = new ArrayList<>();
      waiting.drainTo(letters);
      writer.spread(open, letters);
    }
  }

  private void retry(Letter letter) {
    if (letter.attempt() < ATTEMPTS) {
      waiting.add(new Letter(letter.origin(), letter.copy(), letter.bytes(), letter.attempt() + 1));
    } else {
      room.release(letter.bytes());
      LOG.warnf(
          "The message at %s could not be copied to %s, and is skipped", letter.origin(), topic);
    }
  }
}
