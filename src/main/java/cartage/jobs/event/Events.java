package cartage.jobs.event;

import cartage.jobs.Ids;
import cartage.jobs.Settings;
import cartage.jobs.queue.JobsFinishing;
import cartage.jobs.sql.Database;
import cartage.jobs.sql.JsonColumn;
import cartage.jobs.sql.Sql;
import cartage.jobs.trace.SubmissionTraces;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/**
 * Writes events in the transaction of what they tell, for Kafka and for webhooks. PostgreSQL makes
 * their JSON, so a whole group of jobs takes one statement.
 */
@Singleton
public final class Events {
  public static final List<String> TYPES =
      List.of(
          "cartage.job.succeeded",
          "cartage.job.failed",
          "cartage.job.cancelled",
          "cartage.batch.done",
          "cartage.request.rejected");

  private static final String TIME =
      "to_char(%s at time zone 'UTC', 'YYYY-MM-DD\"T\"HH24:MI:SS.US\"Z\"')";

  /** So many events of one key share a row of the outbox. */
  private static final int EVENTS_PER_ROW = 256;

  /**
   * The events of a batch's jobs share its id as their key. Their JSON is joined from its pieces,
   * in half the time that {@code row_to_json} takes. Only a user's text needs escaping.
   */
  private static final String JOBS =
      """
      select gen_random_uuid(), tenant, coalesce(batch_id, id)::text, 'cartage.job.' || status, '"' || id || '"',
          concat(
              '{"id":"', id, '","name":', coalesce(to_json(name), 'null'), ',"labels":', labels,
              ',"method":', coalesce('"' || method || '"', 'null'), ',"status":"', status,
              '","batchId":', coalesce('"' || batch_id || '"', 'null'),
              ',"batchIndex":', coalesce(batch_index::text, 'null'),
              ',"parentId":', coalesce('"' || parent_id || '"', 'null'),
              ',"idempotencyKey":', coalesce(case when batch_id is null then
                  (select to_json(key) from idempotency_key where resource_id = job.id) end, 'null'),
              ',"submittedAt":"', %s, '","finishedAt":"', %s, '","attempts":', attempts,
              ',"outcome":', coalesce('"' || outcome || '"', 'null'),
              ',"totalCost":', coalesce(total_cost::text, 'null'),
              ',"shortfall":', coalesce(shortfall::text, 'null'),
              ',"overdraw":', coalesce(overdraw::text, 'null'),
              ',"error":', case when error is null then 'null' else
                  json_build_object('code', error -> 'code', 'message', left(error ->> 'message', 2000)) end, '}')
      from job where id = any(?::uuid[])"""
          .formatted(TIME.formatted("submitted_at"), TIME.formatted("finished_at"));

  private static final String BATCHES =
      """
      select gen_random_uuid(), tenant, batch.id::text, 'cartage.batch.done', to_json(batch.id), row_to_json(data)
      from batch, lateral (
          select id, kind, (select key from idempotency_key where resource_id = batch.id) as "idempotencyKey",
              %s as "submittedAt", %s as "finishedAt", succeeded + failed + cancelled as total,
              json_build_object('succeeded', succeeded, 'failed', failed, 'cancelled', cancelled) as counts,
              json_build_object('optimal', optimal, 'feasible', feasible, 'infeasible', infeasible,
                  'invalid', invalid, 'unbounded', unbounded) as outcomes,
              with_shortage as "withShortage") data
      where batch.id = any(?::uuid[])"""
          .formatted(TIME.formatted("submitted_at"), TIME.formatted("finished_at"));

  /**
   * The subject and the data are JSON. The lock on a webhook keeps its deletion from failing the
   * transaction.
   */
  private static final String STORE =
      """
      with event as materialized (
          select id, tenant, key, type, %s as json
          from (%s) as happened (id, tenant, key, type, subject, data)),
      deliveries as (
          insert into webhook_delivery (webhook_id, event_id, event)
          select hook.id, event.id, json
          from (select id, tenant, types from webhook
                where active and tenant = any(array(select distinct tenant from event)) for key share) hook
          join event on hook.tenant = event.tenant and type = any(types))
      insert into event_outbox (tenant, key, events)
      select tenant, key, string_agg(json, E'\\n') from event where ? group by tenant, key""";

  private static final String ENVELOPE =
      """
      concat('{"specversion":"1.0","id":"', id, '","source":"/cartage/', tenant, '","type":"', type,
          '","subject":', subject, ',"time":"', (select %s),
          '","datacontenttype":"application/json","data":', data, '}')"""
          .formatted(TIME.formatted("clock_timestamp()"));

  private static final String STORE_REJECTED =
      STORE.formatted(
          SubmissionTraces.addingSql(ENVELOPE, "?::text"),
          "values (?::uuid, ?::text, ?::text, 'cartage.request.rejected', to_json(?::text), ?::json)");

  private final Database database;
  private final SubmissionTraces traces;
  private final EventRelay relay;
  private final boolean publish;
  private final String storeJobs;
  private final String storeBatches;

  Events(Database database, EventRelay relay, Settings settings, SubmissionTraces traces) {
    this.traces = traces;
    this.database = database;
    this.relay = relay;
    this.publish = settings.events().publish();
    String json =
        traces.isOn()
            ? SubmissionTraces.addingSql(ENVELOPE, SubmissionTraces.lookupSql("key::uuid"))
            : ENVELOPE;
    this.storeJobs = STORE.formatted(json, JOBS);
    this.storeBatches = STORE.formatted(json, BATCHES);
  }

  /** Tells of a rejection. The same record must be given the same id, however often it is read. */
  public void reject(UUID id, String tenant, String subject, Rejection rejection) {
    database.transact(
        sql -> {
          sql.execute(
              STORE_REJECTED,
              traces.current(),
              id,
              tenant,
              subject,
              subject,
              JsonColumn.write(rejection),
              publish);
          sql.afterCommit(relay::wakeUp);
        });
  }

  /** A batch's event follows those of its jobs. */
  void record(@Observes JobsFinishing finished) {
    Sql sql = finished.sql();
    for (List<UUID> jobIds : Ids.inGroups(finished.jobIds(), EVENTS_PER_ROW)) {
      sql.defer(storeJobs, Sql.array(jobIds), publish);
    }
    if (!finished.batchIds().isEmpty()) {
      sql.defer(storeBatches, Sql.array(finished.batchIds()), publish);
    }
    sql.afterCommit(relay::wakeUp);
  }
}
