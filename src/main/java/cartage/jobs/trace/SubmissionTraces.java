package cartage.jobs.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartage.jobs.sql.JsonColumn;
import cartage.jobs.sql.Sql;
import io.opentelemetry.context.Context;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the trace context of each submission, under the id of its batch or its one job. While
 * tracing is off, nothing here reaches the database.
 */
@Singleton
public final class SubmissionTraces {
  private final boolean on;

  SubmissionTraces(@ConfigProperty(name = "quarkus.otel.sdk.disabled") boolean disabled) {
    this.on = !disabled;
  }

  public boolean isOn() {
    return on;
  }

  /** The present trace's context as a JSON object, or null if there is none. */
  public @Nullable String current() {
    if (!on) {
      return null;
    }
    TraceCarrier carrier = TraceCarrier.of(Context.current());
    return carrier.traceparent() == null ? null : JsonColumn.write(carrier);
  }

  /** Gives a new submission the context that {@link #current} gave. */
  public static void store(Sql sql, UUID submission, @Nullable String context) {
    if (context != null) {
      sql.defer("insert into submission_trace (id, context) values (?, ?)", submission, context);
    }
  }

  /** Empty for a submission that was made while tracing was off. */
  public Optional<Context> find(Sql sql, UUID submission) {
    return stored(sql, submission).map(json -> TraceCarrier.inJson(json.getBytes(UTF_8)).context());
  }

  /** Adds the fields of a submission's context to a JSON object that has some of its own. */
  public String addTo(String json, Sql sql, UUID submission) {
    return stored(sql, submission)
        .map(context -> json.substring(0, json.length() - 1) + "," + context.substring(1))
        .orElse(json);
  }

  /** As {@link #addTo}, in SQL. Both arguments are expressions, and the context may be null. */
  public static String addingSql(String json, String context) {
    return "left(%s, -1) || coalesce(',' || substr(%s, 2), '}')".formatted(json, context);
  }

  /** The SQL for the context of the submission whose id is the expression. */
  public static String lookupSql(String submission) {
    return "(select context from submission_trace where submission_trace.id = %s)"
        .formatted(submission);
  }

  private Optional<String> stored(Sql sql, UUID submission) {
    return on
        ? sql.first(
            "select context from submission_trace where id = ?",
            row -> row.getString(1),
            submission)
        : Optional.empty();
  }
}
