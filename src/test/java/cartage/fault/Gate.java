package cartage.fault;

import java.sql.Connection;
import java.sql.SQLException;

/**
 * Holds processes at an exact point of their work, by a trigger that waits for a lock of the
 * test's. A fault can then be dealt there, and not at whatever point a race happens to reach.
 */
public final class Gate implements AutoCloseable {
  private final Installation installation;
  private final Connection holder;

  private Gate(Installation installation, String pattern) throws SQLException {
    this.installation = installation;
    this.holder = installation.connect();
    try (var statement = holder.createStatement()) {
      statement.execute("select pg_advisory_lock(1)");
    }
    installation.execute("update gate set pattern = ?", pattern);
  }

  public static void install(Installation installation) {
    installation.execute(
        """
        create table gate as select '' as pattern;
        create function wait_at_gate() returns trigger language plpgsql as $$
        begin
            if tg_table_name || ':' || coalesce(to_json(new) ->> 'name', to_json(new) ->> 'payload', '') like (select pattern from gate) then
                perform pg_advisory_xact_lock_shared(1);
            end if;
            return null;
        end $$;
        create constraint trigger gate after insert on outbox initially deferred for each row execute function wait_at_gate();
        create trigger gate after update on job for each row when (new.status = 'succeeded') execute function wait_at_gate()""");
  }

  /** Holds every commit of a ticket of the usual tenant, which goes on even if its process dies. */
  public static Gate inCommitOfTicket(Installation installation) throws SQLException {
    return new Gate(installation, "outbox:%\"" + Installation.TENANT + "\"%");
  }

  /**
   * Holds a worker that has solved a job whose name is like the pattern, before it commits the
   * result.
   */
  public static Gate beforeStoring(Installation installation, String name) throws SQLException {
    return new Gate(installation, "job:" + name);
  }

  public void awaitArrival() {
    ExpectedJobs.eventually("a process at the gate")
        .until(
            () ->
                installation.count(
                        "select count(*) from pg_locks where locktype = 'advisory' and objid = 1 and not granted")
                    > 0);
  }

  @Override
  public void close() throws SQLException {
    holder.close();
    installation.execute("update gate set pattern = ''");
  }
}
