package cartage.jobs.webhook;

import cartage.format.input.InputException;
import cartage.jobs.Ids;
import cartage.jobs.JobException;
import cartage.jobs.Settings;
import cartage.jobs.memory.Content;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.Sql;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.List;
import java.util.UUID;

/** Registers, lists and deletes a tenant's webhooks. Another tenant's is not found. */
@Singleton
public final class Webhooks {
  private static final int MAX_PER_TENANT = 20;
  private static final int SECRET_BYTES = 32;
  private static final String SELECT =
      """
      select id, url, types, active, (select count(*) from webhook_delivery where webhook_id = webhook.id), last_failure, created_at, secret,
          case when active and paused_until > now() then paused_until end as paused_until
      from webhook where tenant = ?""";

  private final Database database;
  private final HostAllowlist hosts;

  Webhooks(Database database, Settings settings) {
    this.database = database;
    this.hosts = HostAllowlist.of(settings);
  }

  /**
   * A URL that is registered again keeps its id and its secret, takes the new types, and is active
   * and not paused.
   */
  public Webhook register(String tenant, Content body) {
    Registration registration = Registration.read(body, hosts);
    byte[] secret = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(secret);
    return database.inTransaction(
        sql -> {
          sql.execute(
              """
          insert into webhook (id, tenant, url, types, secret) values (?, ?, ?, ?::text[], ?)
          on conflict (tenant, url) do update set types = excluded.types, active = true, paused_until = null, throttled_since = null""",
              Ids.next(),
              tenant,
              registration.url().toString(),
              Sql.array(registration.types()),
              secret);
          if (sql.ids("select id from webhook where tenant = ?", tenant).size() > MAX_PER_TENANT) {
            throw InputException.invalid(
                "/url",
                "You have %d webhooks, which is the most. Delete one first."
                    .formatted(MAX_PER_TENANT));
          }
          return sql.first(
                  SELECT + " and url = ?",
                  row -> read(row, true),
                  tenant,
                  registration.url().toString())
              .orElseThrow();
        });
  }

  public List<Webhook> list(String tenant) {
    return database.call(sql -> sql.list(SELECT + " order by id", row -> read(row, false), tenant));
  }

  public Webhook get(String tenant, UUID id) {
    return database
        .call(sql -> sql.first(SELECT + " and id = ?", row -> read(row, false), tenant, id))
        .orElseThrow(() -> JobException.notFound("webhook", id));
  }

  /** Deletes a webhook with the events that it has yet to take. */
  public void delete(String tenant, UUID id) {
    if (database.call(
            sql -> sql.execute("delete from webhook where tenant = ? and id = ?", tenant, id))
        == 0) {
      throw JobException.notFound("webhook", id);
    }
  }

  private static Webhook read(ResultSet row, boolean withSecret) throws SQLException {

    return new Webhook(
        row.getObject(1, UUID.class),
        row.getString(2),
        List.of((String[]) row.getArray(3).getArray()),
        row.getBoolean(4),
        Sql.instant(row, "paused_until"),
        row.getLong(5),
        row.getString(6),
        row.getObject(7, OffsetDateTime.class).toInstant(),
        withSecret ? "whsec_" + Base64.getEncoder().encodeToString(row.getBytes(8)) : null);
  }
}
