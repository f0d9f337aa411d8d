package cartage.jobs.outbox;

import java.util.UUID;

/** A Kafka record that is to be sent once the transaction that made it has committed. */
public record OutboxMessage(UUID id, String topic, String key, String payload) {}
