package cartage.worker;

import cartage.jobs.queue.Ticket;
import cartage.jobs.sql.JsonColumn;
import cartage.jobs.trace.MessageSpans;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * Takes tickets from Kafka. It only hands them to the backlog, so a long solve never delays a poll
 * or a rebalance, and it never throws, which would close the channel for good.
 */
@ApplicationScoped
class TicketConsumer {
  private final Worker worker;
  private final MessageSpans spans;
  private final DeadLetters deadLetters;

  TicketConsumer(Worker worker, DeadLetters deadLetters, MessageSpans spans) {
    this.spans = spans;
    this.worker = worker;
    this.deadLetters = deadLetters;
  }

  @Incoming("tickets")
  void receive(ConsumerRecord<byte[], byte[]> message) {
    spans.arrived(message);
    try {
      worker.offer(
          JsonColumn.read(Objects.requireNonNullElse(message.value(), new byte[0]), Ticket.class));
    } catch (UncheckedIOException e) {
      deadLetters.add(message, String.valueOf(e.getMessage()));
    }
  }
}
