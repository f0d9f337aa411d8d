package cartage.jobs.kafka;

import cartage.jobs.Settings;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * Gives named work to one process at a time, for as long as it keeps asking. Unlike a lock, a lease
 * holds no connection or transaction while its owner waits for Kafka, or is frozen.
 */
@Singleton
public final class RelayLeases {
  private final UUID owner = UUID.randomUUID();
  private final Database database;
  private final String term;

  public RelayLeases(Database database, Settings settings) {
    this.database = database;
    this.term = settings.worker().lease().toString();
  }

  /** What tells this process from the others. */
  public UUID owner() {
    return owner;
  }

  /** Takes or renews those leases that no other process holds, and returns their names. */
  public Set<String> hold(Collection<String> names) {
    return Set.copyOf(
        database.call(
            sql ->
                sql.list(
                    """
                    insert into relay_lease select name, ?, now() + ?::interval from unnest(?::text[]) as name order by name
                    on conflict (name) do update set owner = excluded.owner, expires_at = excluded.expires_at
                    where relay_lease.owner = excluded.owner or relay_lease.expires_at < now()
                    returning name""",
                    row -> row.getString(1),
                    owner,
                    term,
                    Sql.array(names))));
  }

  /**
   * Gives up those of the leases that this process holds, and clears away any that have run out.
   */
  public void release(Collection<String> names) {
    if (!names.isEmpty()) {
      database.call(
          sql ->
              sql.execute(
                  """
                  delete from relay_lease where name = any(array(
                      select name from relay_lease where (owner = ? and name = any(?::text[])) or expires_at < now()
                      order by name for update))""",
                  owner,
                  Sql.array(names)));
    }
  }

  /** The names of the leases that any process holds, in order. */
  public List<String> heldByAnyone() {
    return database.call(
        sql ->
            sql.list(
                "select name from relay_lease where expires_at > now() order by name",
                row -> row.getString(1)));
  }
}
