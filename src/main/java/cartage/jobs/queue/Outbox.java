package cartage.jobs.queue;

import cartage.jobs.BackgroundLoop;
import cartage.jobs.Settings;
import cartage.jobs.kafka.Broker;
import cartage.jobs.kafka.TopicWriter;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.Sql;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * Carries tickets from a transaction to Kafka, at least once, on whichever partitions are there. A
 * message is stored as claimed by the process that commits it, which sends it from memory. Every
 * second, each process also relays those whose claim has run out, which a dead process or an absent
 * broker left. No transaction is open while Kafka is waited for.
 */
@Singleton
final class Outbox {
  private static final int MESSAGES_PER_ROUND = 500;

  /** Those that find no room in memory wait in the database. */
  private static final int MAX_COMMITTED = 4 * MESSAGES_PER_ROUND;

  /** A round runs at least this often, and acknowledged messages are deleted no more often. */
  private static final Duration DELETE_PAUSE = Duration.ofMillis(200);

  private static final Duration CLAIM_PAUSE = Duration.ofSeconds(1);

  /** Ids commit out of order, so rows are claimed; a cursor would skip some. */
  private static final String CLAIM =
      """
      update outbox set claimed_until = now() + ?::interval
      where id = any(array(select id from outbox where claimed_until < now() order by id limit ? for update skip locked))
      returning id, key, payload, exists (select from ticket where ticket.id = outbox.id)""";

  /** A message is of no more use once workers have found its ticket in the database. */
  private record Claimed(OutboxMessage message, boolean wanted) {}

  private final Database database;
  private final String topic;
  private final Duration claimTerm;
  private final TopicWriter<OutboxMessage> writer;
  private final BlockingQueue<OutboxMessage> committed = new LinkedBlockingQueue<>(MAX_COMMITTED);
  private final BackgroundLoop relay = new BackgroundLoop("outbox", DELETE_PAUSE, this::relaySome);

  /** These three belong to the loop's thread. */
  private final List<OutboxMessage> acknowledged = new ArrayList<>();

  private long nextDeleteNanos = System.nanoTime();
  private long nextClaimNanos = System.nanoTime();

  Outbox(Database database, Broker broker, Settings settings) {
    this.database = database;
    this.topic = settings.topics().jobs();
    this.claimTerm = settings.worker().lease();
    this.writer = broker.unorderedWriter(topic, this::recordOf, relay::wakeUp);
  }

  /** Stores messages, which go with the first round after the commit. */
  void add(Sql sql, List<OutboxMessage> messages) {
    if (messages.isEmpty()) {
      return;
    }
    sql.defer(
        """
        insert into outbox (claimed_until, id, topic, key, payload)
        select clock_timestamp() + ?::interval, * from unnest(?::uuid[], ?::text[], ?::text[], ?::text[])""",
        claimTerm.toString(),
        Sql.column(messages, OutboxMessage::id),
        Sql.column(messages, message -> topic),
        Sql.column(messages, OutboxMessage::key),
        Sql.column(messages, OutboxMessage::payload));
    sql.afterCommit(() -> messages.forEach(committed::offer));
  }

  /** Starts a round, for a message that somebody waits for. */
  void sendNow() {
    relay.wakeUp();
  }

  void start(@Observes StartupEvent event) {
    relay.start();
  }

  /** Stops after the worker, whose handed-back jobs come this way. */
  void stop(@Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) ShutdownEvent event) {
    relay.closeAfter(
        () -> {
          relaySome();
          deleteAcknowledged();
        });
  }

  /** A message that failed is sent again when its claim runs out. */
  private void relaySome() {
    writer.settle(ended -> acknowledged.addAll(ended.acknowledged()));
    List<Integer> open = writer.openPartitions();
    long now = System.nanoTime();
    if (!open.isEmpty()) {
      List<OutboxMessage> going = new ArrayList<>();
      if (now - nextClaimNanos >= 0) {
        nextClaimNanos = now + CLAIM_PAUSE.toNanos();
        going.addAll(database.inTransaction(this::claim));
      }
      committed.drainTo(going);
      writer.spread(open, going);
    }
    if (now - nextDeleteNanos >= 0) {
      nextDeleteNanos = now + DELETE_PAUSE.toNanos();
      deleteAcknowledged();
    }
  }

  private void deleteAcknowledged() {
    if (!acknowledged.isEmpty()) {
      database.transact(sql -> delete(sql, acknowledged));
      acknowledged.clear();
    }
  }

  private List<OutboxMessage> claim(Sql sql) {
    List<Claimed> claimed =
        sql.list(
            CLAIM,
            row ->
                new Claimed(
                    new OutboxMessage(
                        row.getObject(1, UUID.class), row.getString(2), row.getString(3)),
                    row.getBoolean(4)),
            claimTerm.toString(),
            MESSAGES_PER_ROUND);
    if (!claimed.isEmpty()) {
      delete(sql, messages(claimed, false));
    }
    if (claimed.size() == MESSAGES_PER_ROUND) {
      nextClaimNanos = System.nanoTime();
      relay.wakeUp();
    }
    return messages(claimed, true);
  }

  private static List<OutboxMessage> messages(List<Claimed> claimed, boolean wanted) {
    return claimed.stream()
        .filter(each -> each.wanted() == wanted)
        .map(Claimed::message)
        .sorted(Comparator.comparing(OutboxMessage::id))
        .toList();
  }

  /** If the transaction is lost, some tickets are merely sent twice. */
  private static void delete(Sql sql, List<OutboxMessage> messages) {
    if (!messages.isEmpty()) {
      sql.defer(
          "delete from outbox where id = any(?::uuid[])", Sql.column(messages, OutboxMessage::id));
    }
    sql.commitLazily();
  }

  private ProducerRecord<byte[], byte[]> recordOf(OutboxMessage message) {
    return new ProducerRecord<>(topic, utf8(message.key()), utf8(message.payload()));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
