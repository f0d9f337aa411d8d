package cartage.jobs.queue;

import cartage.jobs.Ids;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Deletes the stored tickets that are used up, and finds those that still have queued jobs a while
 * after they were issued: their message is held up or lost, or their worker is dead or busy. Each
 * tenant has its own pages, so no tenant's tickets wait behind another's.
 */
@Singleton
public final class TicketSweep {
  /** A condition on a row of {@code ticket}. Its subquery can only look each job up by its key. */
  public static final String HAS_QUEUED_JOB =
      """
      exists (select from unnest(job_ids) as listed(id)
              where (select status = 'queued' and ticket_id = ticket.id from job where job.id = listed.id))""";

  private static final int PAGE = 1000;
  private static final int PAGES_PER_ROUND = 5;

  private final Database database;

  /** Where the next round goes on, for each tenant whose tickets the last did not get through. */
  private final Map<String, UUID> cursors = new HashMap<>();

  TicketSweep(Database database) {
    this.database = database;
  }

  /** One round, over the tickets of at least this age. One thread calls it. */
  public void sweep(Duration age, Predicate<UUID> wanted, Consumer<Ticket> onOrphan) {
    List<String> tenants = database.call(sql -> sql.tenantsIn("ticket"));
    cursors.keySet().retainAll(tenants);
    for (int pages = 0; pages < PAGES_PER_ROUND && !tenants.isEmpty(); pages++) {
      for (String tenant : tenants) {
        UUID after = cursors.getOrDefault(tenant, Ids.LOWEST);
        List<UUID> page = database.call(sql -> page(sql, tenant, after, age));
        List<UUID> unknown = page.stream().filter(wanted).toList();
        if (!unknown.isEmpty()) {
          database.call(sql -> stillOpen(sql, unknown)).forEach(onOrphan);
        }
        cursors.compute(tenant, (key, old) -> page.size() == PAGE ? page.get(PAGE - 1) : null);
      }
      tenants = List.copyOf(cursors.keySet());
    }
  }

  /** All of a tenant's tickets that have a job left to claim. */
  public List<Ticket> open(String tenant) {
    return database.call(
        sql -> stillOpen(sql, sql.ids("select id from ticket where tenant = ?", tenant)));
  }

  private static List<UUID> page(Sql sql, String tenant, UUID after, Duration age) {
    return sql.ids(
        """
        select id from ticket
        where tenant = ? and id > ? and issued_at < now() - ?::interval
        order by id limit ?""",
        tenant,
        after,
        age.toString(),
        PAGE);
  }

  private static List<Ticket> stillOpen(Sql sql, List<UUID> ids) {
    sql.execute(
        """
        delete from ticket where id = any(array(
            select id from ticket where id = any(?::uuid[]) and not %s for update skip locked))"""
            .formatted(HAS_QUEUED_JOB),
        Sql.array(ids));
    return sql.list(
        "select id, tenant, batch_id, job_ids, memory_bytes, alone, deferral from ticket where id = any(?::uuid[]) order by id",
        row ->
            new Ticket(
                row.getObject(1, UUID.class),
                row.getString(2),
                row.getObject(3, UUID.class),
                List.of((UUID[]) row.getArray(4).getArray()),
                row.getLong(5),
                row.getBoolean(6),
                Deferral.valueOf(row.getString(7))),
        Sql.array(ids));
  }

  /** Whether none of the ticket's jobs is left to claim. */
  public boolean isSpent(Ticket ticket) {
    return database.call(sql -> stillOpen(sql, List.of(ticket.id()))).isEmpty();
  }
}
