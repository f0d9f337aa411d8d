package cartage.jobs.event;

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

  /** The events of a batch share its id as their key, and its own comes last. */
  private static final String FINISHED =
      """
      select gen_random_uuid(), tenant, coalesce(job.batch_id, job.id)::text, 'cartage.job.' || job.status, job.id::text, row_to_json(data)
      from job, lateral (
          select id, name, labels, method, status, batch_id as "batchId", batch_index as "batchIndex", parent_id as "parentId",
              case when batch_id is null then (select key from idempotency_key where resource_id = job.id) end as "idempotencyKey",
              %1$s as "submittedAt", %2$s as "finishedAt", attempts, outcome, total_cost as "totalCost", shortfall, overdraw,
              case when error is not null then json_build_object('code', error -> 'code', 'message', left(error ->> 'message', 2000)) end as error) data
      where job.id = any(?::uuid[])
      union all
      select gen_random_uuid(), tenant, batch.id::text, 'cartage.batch.done', batch.id::text, row_to_json(data)
      from batch, lateral (
          select id, kind, (select key from idempotency_key where resource_id = batch.id) as "idempotencyKey",
              %1$s as "submittedAt", %2$s as "finishedAt", succeeded + failed + cancelled as total,
              json_build_object('succeeded', succeeded, 'failed', failed, 'cancelled', cancelled) as counts,
              json_build_object('optimal', optimal, 'feasible', feasible, 'infeasible', infeasible, 'invalid', invalid,
                  'unbounded', unbounded) as outcomes,
              with_shortage as "withShortage") data
      where batch.id = any(?::uuid[])"""
          .formatted(TIME.formatted("submitted_at"), TIME.formatted("finished_at"));

  /** The lock on a webhook keeps its deletion from failing the transaction. */
  private static final String STORE =
      """
      with happened (id, tenant, key, type, subject, data) as materialized (%s),
      event as (
          select happened.id, happened.tenant, key, happened.type, %s as json,
              row_number() over (order by happened.type = 'cartage.batch.done') as place
          from happened, lateral (
              select '1.0' as specversion, id, '/cartage/' || tenant as source, type, subject,
                  (select %s) as time, 'application/json' as datacontenttype, data) envelope),
      deliveries as (
          insert into webhook_delivery (webhook_id, event_id, event)
          select hook.id, event.id, json
          from event join (
              select id, tenant, types from webhook where active and tenant in (select tenant from happened) for key share) hook
          on hook.tenant = event.tenant and type = any(types))
      insert into event_outbox (tenant, key, events)
      select tenant, key, string_agg(json, E'\\n' order by place) from event where ?
      group by (place - 1) / 256, tenant, key order by min(place)""";

  private static final String ENVELOPE = "row_to_json(envelope)::text";
  private static final String STORE_FINISHED = storing(FINISHED, ENVELOPE);
  private static final String STORE_FINISHED_TRACED =
      storing(
          FINISHED, SubmissionTraces.addingSql(ENVELOPE, SubmissionTraces.lookupSql("key::uuid")));
  private static final String STORE_REJECTED =
      storing(
          "values (?::uuid, ?::text, ?::text, 'cartage.request.rejected', ?::text, ?::json)",
          SubmissionTraces.addingSql(ENVELOPE, "?::text"));

  private final Database database;
  private final SubmissionTraces traces;
  private final EventRelay relay;
  private final boolean publish;

  Events(Database database, EventRelay relay, Settings settings, SubmissionTraces traces) {
    this.traces = traces;
    this.database = database;
    this.relay = relay;
    this.publish = settings.events().publish();
  }

  /** Tells of a rejection. The same record must be given the same id, however often it is read. */
  public void reject(UUID id, String tenant, String subject, Rejection rejection) {
    database.transact(
        sql -> {
          sql.execute(
              STORE_REJECTED,
              id,
              tenant,
              subject,
              subject,
              JsonColumn.write(rejection),
              traces.current(),
              publish);
          sql.afterCommit(relay::wakeUp);
        });
  }

  void record(@Observes JobsFinishing finished) {
    finished
        .sql()
        .defer(
            traces.isOn() ? STORE_FINISHED_TRACED : STORE_FINISHED,
            Sql.array(finished.jobIds()),
            Sql.array(finished.batchIds()),
            publish);
    finished.sql().afterCommit(relay::wakeUp);
  }

  private static String storing(String happened, String json) {
    return STORE.formatted(happened, json, TIME.formatted("clock_timestamp()"));
  }
}
