package cartage.jobs.queue;

import java.util.UUID;

/**
 * The record for the ticket with this id, which is to be sent once the transaction that made it has
 * committed.
 */
record OutboxMessage(UUID id, String key, String payload) {}
