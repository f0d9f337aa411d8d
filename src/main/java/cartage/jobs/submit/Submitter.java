package cartage.jobs.submit;

import org.jspecify.annotations.Nullable;

/** Whose submission this is, and the key under which it happens at most once. */
public record Submitter(String tenant, @Nullable IdempotencyKey key) {}
