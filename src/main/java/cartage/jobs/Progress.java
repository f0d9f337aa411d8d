package cartage.jobs;

/** How far a running job has come. */
public record Progress(long steps, long elapsedMillis) {}
