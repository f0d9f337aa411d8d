package cartage.jobs.event;

import cartage.jobs.JobError;
import org.jspecify.annotations.Nullable;

/**
 * A record of a request topic that made no job.
 *
 * @param idempotencyKey the record's key, if it is usable as one
 */
public record Rejection(
    String topic, int partition, long offset, @Nullable String idempotencyKey, JobError error) {}
