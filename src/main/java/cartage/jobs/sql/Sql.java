package cartage.jobs.sql;

import cartage.jobs.BackgroundLoop;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * One connection, for the length of one piece of work. Values only ever travel as parameters.
 *
 * <p>A round trip costs more than a small statement, so one whose answer is not needed can be
 * {@linkplain #defer deferred}, to travel with the next.
 */
public final class Sql {
  /** Turns the current row into a value. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Takes rows to insert. */
  public interface RowSink {
    /** Each field is null, a UUID, Integer, Long, Boolean, String or byte[], as its column is. */
    void add(@Nullable Object... fields) throws IOException;
  }

  /** Supplies rows to insert. */
  public interface RowProducer {
    void writeTo(RowSink rows) throws IOException;
  }

  /** Up to this many small rows are quicker as statements than as a COPY. */
  public static final int FEW_ROWS = 4;

  private static final int MAX_DEFERRED = 16;

  private static final String REUSE_PLANS =
      """
      select set_config('plan_cache_mode', 'force_generic_plan', true), set_config('enable_seqscan', 'off', true),
          set_config('enable_bitmapscan', 'off', true), set_config('enable_hashjoin', 'off', true),
          set_config('enable_mergejoin', 'off', true)""";

  /** Channels and advisory locks belong to the whole database, which installations may share. */
  private static final String CHANNEL =
      "?::text || case current_schema() when 'public' then '' else '_' || to_hex(hashtext(current_schema())) end";

  private static final String LOCK = "hashtext(current_schema() || '.' || ?::text), hashtext(?)";

  private final Connection connection;
  private final List<Runnable> afterCommit;
  private final List<String> deferred = new ArrayList<>();
  private final List<@Nullable Object> deferredParameters = new ArrayList<>();

  Sql(Connection connection, List<Runnable> afterCommit) {
    this.connection = connection;
    this.afterCommit = afterCommit;
  }

  /**
   * One field of many rows as a parameter for {@code unnest}. The statement casts it to its array
   * type.
   */
  public static <T> Object column(Collection<T> rows, Function<T, @Nullable Object> field) {
    @Nullable String[] values = new String[rows.size()];
    int next = 0;
    for (T row : rows) {
      values[next++] = Objects.toString(field.apply(row), null);
    }
    return values;
  }

  /** Values as an array parameter. The statement casts it to its array type. */
  public static Object array(Collection<?> values) {
    return column(values, value -> value);
  }

  /** A {@code timestamptz} column of the current row. */
  public static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
    OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
    return time == null ? null : time.toInstant();
  }

  static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** Runs a statement and returns the number of rows it changed, or -1 for a query. */
  public int execute(String statement, @Nullable Object... parameters) {
    try (PreparedStatement prepared = send(statement, parameters)) {
      return prepared.getUpdateCount();
    } catch (SQLException e) {
      throw new StorageException(e);
    }
  }

  /**
   * Runs a statement of a transaction along with the next one, or before the commit. That is also
   * when its failure is thrown.
   */
  public void defer(String statement, @Nullable Object... parameters) {
    if (deferred.size() == MAX_DEFERRED) {
      flush();
    }
    deferred.add(statement);
    Collections.addAll(deferredParameters, parameters);
  }

  /** Runs the deferred statements now. */
  public void flush() {
    if (!deferred.isEmpty()) {
      execute(deferred.remove(deferred.size() - 1));
    }
  }

  /** Does a piece of work, and runs what it has left deferred. */
  <T> T finish(Function<Sql, T> work) {
    T answer = work.apply(this);
    flush();
    return answer;
  }

  /** The same for a whole transaction, whose commit travels with those statements. */
  <T> T finishAndCommit(Function<Sql, T> work) {
    T answer = work.apply(this);
    execute("commit");
    return answer;
  }

  public <T> List<T> list(String query, RowReader<T> reader, @Nullable Object... parameters) {
    try (PreparedStatement prepared = send(query, parameters)) {
      try (ResultSet rows = prepared.getResultSet()) {
        List<T> values = new ArrayList<>();
        while (rows.next()) {
          values.add(reader.read(rows));
        }
        return values;
      }
    } catch (SQLException e) {
      throw new StorageException(e);
    }
  }

  public <T> Optional<T> first(String query, RowReader<T> reader, @Nullable Object... parameters) {
    return list(query, reader, parameters).stream().findFirst();
  }

  /** The first column of a query for ids. */
  public List<UUID> ids(String query, @Nullable Object... parameters) {
    return list(query, row -> row.getObject(1, UUID.class), parameters);
  }

  /**
   * Inserts rows into {@code table (column, ...)}.
   *
   * @param few whether they are few and small, and so are deferred; others are streamed by COPY
   */
  public void insert(String tableAndColumns, boolean few, RowProducer source) {
    try {
      if (few) {
        source.writeTo(
            fields ->
                defer(
                    "insert into "
                        + tableAndColumns
                        + " values (?"
                        + ", ?".repeat(fields.length - 1)
                        + ")",
                    fields));
      } else {
        flush();
        CopyRows.send(driver(), tableAndColumns, source);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (SQLException e) {
      throw new StorageException(e);
    }
  }

  /**
   * The tenants that have rows in a table. It takes one step for each in an index that starts with
   * the tenant, where "distinct" would read every row.
   */
  public List<String> tenantsIn(String table) {
    return list(
        """
        with recursive found(tenant) as (
            select min(tenant) from %1$s
            union all
            select (select min(tenant) from %1$s where tenant > found.tenant) from found where tenant is not null)
        select tenant from found where tenant is not null"""
            .formatted(table),
        row -> row.getString(1));
  }

  /** Takes this installation's advisory lock of that name and key, until the transaction ends. */
  public void lock(String name, String key) {
    execute("select pg_advisory_xact_lock(" + LOCK + ")", name, key);
  }

  /** Sends payloads to those of this installation who {@link #listen}, at the commit. */
  public void publish(String channel, List<String> payloads) {
    defer(
        "select pg_notify(" + CHANNEL + ", payload) from unnest(?::text[]) payload",
        channel,
        array(payloads));
  }

  public void listen(String channel) {
    String name = first("select " + CHANNEL, row -> row.getString(1), channel).orElseThrow();
    execute("listen " + identifier(name));
  }

  /** Fails as a write would if the connection is dead or read-only, and takes no lock. */
  public void requireWritable() {
    if (first("show transaction_read_only", row -> row.getBoolean(1)).orElseThrow()) {
      throw new StorageException(new SQLException("The connection is read-only.", "25006"));
    }
  }

  /** The payloads that reach this connection's {@code LISTEN} within the time given. */
  public List<String> notifications(Duration timeout) {
    try {
      PGNotification[] received = driver().getNotifications((int) timeout.toMillis());
      return received == null
          ? List.of()
          : Arrays.stream(received).map(PGNotification::getParameter).toList();
    } catch (SQLException e) {
      throw new StorageException(e);
    }
  }

  /**
   * Lets the transaction commit without waiting for the disk: for changes that are simply redone if
   * lost.
   */
  public void commitLazily() {
    defer("select set_config('synchronous_commit', 'off', true)");
  }

  /**
   * Spares the transaction, or outside one the next statement, the planner, which takes longer than
   * a statement on a few rows does. Each statement keeps its first plan. That may have been made
   * while the tables were empty, so it is held to looking rows up by an index, one by one. The
   * statements must give the key of every table that they read. A join on {@code key =
   * any(array[x])} can only be such a look-up, whereas one on {@code key = x} may walk the whole
   * index.
   */
  public Sql reusingPlans() {
    defer(REUSE_PLANS);
    return this;
  }

  /**
   * Makes the transaction's ordered queries walk an index. The planner has no statistics on a batch
   * that has just arrived, takes it for tiny, and would sort all of it for every page.
   */
  public void readInIndexOrder() {
    defer("set local enable_sort = off");
  }

  /**
   * Makes the server end the transaction, and so free its locks, if this process goes silent in it.
   */
  public void abandonAfterSilence(Duration silence) {
    // The limit would hold for the rest of a dry run, whose locks keep nobody waiting.
    if (!DryRun.isUnderWay()) {
      defer(
          "select set_config('idle_in_transaction_session_timeout', ?, true)",
          Long.toString(silence.toMillis()));
    }
  }

  public void afterCommit(Runnable action) {
    afterCommit.add(action);
  }

  private PGConnection driver() throws SQLException {
    return connection.unwrap(PGConnection.class);
  }

  /**
   * Runs the deferred statements and this one in one round trip, and moves to this one's result.
   */
  private PreparedStatement send(String statement, @Nullable Object[] parameters)
      throws SQLException {
    int earlier = deferred.size();
    deferred.add(statement);
    Collections.addAll(deferredParameters, parameters);
    String script = earlier == 0 ? statement : String.join(";", deferred);
    @Nullable Object[] values = deferredParameters.toArray();
    deferred.clear();
    deferredParameters.clear();
    PreparedStatement prepared = connection.prepareStatement(script);
    try {
      for (int i = 0; i < values.length; i++) {
        prepared.setObject(i + 1, values[i]);
      }
      prepared.execute();
      for (int i = 0; i < earlier; i++) {
        prepared.getMoreResults();
      }
    } catch (SQLException | RuntimeException e) {
      prepared.close();
      throw e;
    }
    BackgroundLoop.noteProgress();
    return prepared;
  }
}
