SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.expand_phrases(short text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
declare
    phrases constant text[] := array [
        '"from":"', '","to":"', '","quantity":', '"unitCost":', '"fuzzyQuantity":[',
        '"outcome":"optimal","method":"', '","ranking":"', '","totalCost":', '"fuzzyCost":[', '"fullyFuzzyCost":[',
        '"optimalCost":', '"gap":0,"bound":', '"proof":"certificate","shipments":[', '"unusedSupply":',
        '"unmetDemand":{},"extraSupply":{},"extraDelivery":{}', '"prices":{"sources":[', '"destinations":[',
        '"sourceNames":["', '"destinationNames":["', '"verified":true,"iterations":', '"solveMillis":', '"warnings":[',
        '","', '"place":"', '"period":"', '"product":"', '"distance":', '"drawn":', '"delivered":', '"unmetDemand":'];
begin
    for code in 1 .. cardinality(phrases) loop
        short := replace(short, chr(code), phrases[code]);
    end loop;
    return short;
end
$$;
COMMENT ON FUNCTION public.expand_phrases(short text) IS 'The JSON of a result in which control characters stand for common phrases.';
CREATE FUNCTION public.step_json(line text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE WHEN starts_with(line, '{'::text) THEN line ELSE format(CASE cardinality(string_to_array(line, '	'::text)) WHEN 5 THEN '{"index":%1$s,"kind":"allocate","description":"Ship %4$s from %2$s to %3$s.","from":"%2$s","to":"%3$s","quantity":%4$s,"cost":%5$s}'::text WHEN 6 THEN '{"index":%1$s,"kind":"pivot","description":"Move %4$s onto %2$s to %3$s.","from":"%2$s","to":"%3$s","quantity":%4$s,"cost":%5$s,"reducedCost":%6$s}'::text WHEN 8 THEN '{"index":%1$s,"kind":"pivot","description":"Move %4$s onto %2$s to %3$s; %7$s to %8$s leaves the basis.","from":"%2$s","to":"%3$s","quantity":%4$s,"cost":%5$s,"reducedCost":%6$s,"leaving":{"from":"%7$s","to":"%8$s"}}'::text ELSE NULL::text END, VARIADIC string_to_array(line, '	'::text)) END;
COMMENT ON FUNCTION public.step_json(line text) IS 'Puts a line of job_step_page into words, as the JSON that the API serves.';
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.api_key (
    id text NOT NULL,
    hash bytea NOT NULL,
    tenant text NOT NULL,
    note text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_at timestamp with time zone
);
COMMENT ON TABLE public.api_key IS 'A revoked key keeps its row: the service asks for keys as long as there is any row.';
COMMENT ON COLUMN public.api_key.hash IS 'SHA-256 of the whole key, which is stored nowhere.';
CREATE TABLE public.batch (
    id uuid NOT NULL,
    tenant text NOT NULL,
    kind text NOT NULL,
    queued integer NOT NULL,
    running integer NOT NULL,
    succeeded integer NOT NULL,
    failed integer NOT NULL,
    cancelled integer NOT NULL,
    submitted_at timestamp with time zone DEFAULT now() NOT NULL,
    finished_at timestamp with time zone,
    has_networks boolean DEFAULT false NOT NULL,
    parent_id uuid,
    base_id uuid,
    optimal integer DEFAULT 0 NOT NULL,
    feasible integer DEFAULT 0 NOT NULL,
    infeasible integer DEFAULT 0 NOT NULL,
    invalid integer DEFAULT 0 NOT NULL,
    unbounded integer DEFAULT 0 NOT NULL,
    with_shortage integer DEFAULT 0 NOT NULL,
    endings bigint DEFAULT 0 NOT NULL,
    deleting boolean DEFAULT false NOT NULL,
    CONSTRAINT batch_cancelled_check CHECK ((cancelled >= 0)),
    CONSTRAINT batch_failed_check CHECK ((failed >= 0)),
    CONSTRAINT batch_kind_check CHECK ((kind = ANY (ARRAY['batch'::text, 'comparison'::text, 'scenarios'::text, 'samples'::text]))),
    CONSTRAINT batch_queued_check CHECK ((queued >= 0)),
    CONSTRAINT batch_running_check CHECK ((running >= 0)),
    CONSTRAINT batch_succeeded_check CHECK ((succeeded >= 0))
)
WITH (fillfactor='50');
COMMENT ON TABLE public.batch IS 'Jobs submitted together. The counts change in the same transaction as the jobs.';
COMMENT ON COLUMN public.batch.has_networks IS 'Whether any of its jobs was submitted as a network, and so its spreadsheets have further columns.';
COMMENT ON COLUMN public.batch.parent_id IS 'The job that its scenarios were asked of, which may have been deleted since.';
COMMENT ON COLUMN public.batch.base_id IS 'The job_id in job_document of the request that its scenarios vary. That request outlives its job.';
COMMENT ON COLUMN public.batch.with_shortage IS 'How many of its jobs have a shortfall above 0.';
COMMENT ON COLUMN public.batch.endings IS 'How often one of its jobs has ended. It never falls.';
COMMENT ON COLUMN public.batch.deleting IS 'Set before the first of its jobs is deleted, so that no reader takes the rest for the whole.';
CREATE TABLE public.batch_ending (
    batch_id uuid NOT NULL,
    earlier bigint NOT NULL,
    job_ids uuid[] NOT NULL,
    statuses text[] NOT NULL,
    errors json[] NOT NULL
)
WITH (toast_tuple_target='8160');
COMMENT ON TABLE public.batch_ending IS 'The jobs of a batch that ended in one transaction. Rows commit in the order of earlier, without gaps.';
COMMENT ON COLUMN public.batch_ending.earlier IS 'How many endings the batch had before these.';
COMMENT ON COLUMN public.batch_ending.errors IS 'Kept because a retry clears the job''s. Null for a refused item, which is never retried.';
CREATE TABLE public.event_outbox (
    tenant text NOT NULL,
    id bigint NOT NULL,
    key text NOT NULL,
    events text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    held_for integer DEFAULT '-1'::integer NOT NULL
);
ALTER TABLE ONLY public.event_outbox ALTER COLUMN events SET STORAGE EXTERNAL;
COMMENT ON TABLE public.event_outbox IS 'Events not yet acknowledged by Kafka. They wait apart from tickets, so a topic that refuses them holds up no job.';
COMMENT ON COLUMN public.event_outbox.events IS 'CloudEvents that share a record key, one a line.';
COMMENT ON COLUMN public.event_outbox.held_for IS 'The partition that could not take these events when their turn came, or -1.';
ALTER TABLE public.event_outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.event_outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE public.idempotency_key (
    tenant text NOT NULL,
    key text NOT NULL,
    fingerprint bytea NOT NULL,
    resource_id uuid NOT NULL
);
COMMENT ON TABLE public.idempotency_key IS 'The job or batch that a key made. It is deleted with it.';
CREATE TABLE public.job (
    id uuid NOT NULL,
    tenant text NOT NULL,
    batch_id uuid,
    batch_index integer,
    parent_id uuid,
    name text,
    labels jsonb NOT NULL,
    method text,
    status text NOT NULL,
    submitted_at timestamp with time zone DEFAULT now() NOT NULL,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    outcome text,
    total_cost numeric,
    error json,
    progress json,
    attempts integer DEFAULT 0 NOT NULL,
    lost_leases integer DEFAULT 0 NOT NULL,
    memory_bytes bigint NOT NULL,
    ticket_id uuid,
    lease_until timestamp with time zone,
    sense text,
    shortfall numeric,
    overdraw numeric
);
COMMENT ON TABLE public.job IS 'One problem to solve. Ids rise with the time of submission, and with the index in a batch.';
COMMENT ON COLUMN public.job.parent_id IS 'The job that a what-if or a scenario was asked of.';
COMMENT ON COLUMN public.job.status IS 'queued, running, succeeded, failed or cancelled';
COMMENT ON COLUMN public.job.lost_leases IS 'How often a worker vanished while it held this job.';
COMMENT ON COLUMN public.job.ticket_id IS 'New each time the job is queued, so it fences out the holder of an older attempt.';
COMMENT ON COLUMN public.job.sense IS 'max if total_cost is a profit, and otherwise null.';
COMMENT ON COLUMN public.job.shortfall IS 'The total of its result''s unmetDemand. Null until it has succeeded.';
COMMENT ON COLUMN public.job.overdraw IS 'The total of its result''s extraSupply. Null until it has succeeded.';
CREATE TABLE public.job_step_page (
    job_id uuid NOT NULL,
    last_index bigint NOT NULL,
    job_steps integer NOT NULL,
    thinned boolean NOT NULL,
    content bytea NOT NULL
)
WITH (toast_tuple_target='8160');
COMMENT ON TABLE public.job_step_page IS 'A run of a job''s history, one step a line. See step_json.';
COMMENT ON COLUMN public.job_step_page.job_steps IS 'The number of steps on all pages of the job.';
CREATE VIEW public.iteration AS
 SELECT job.id AS job_id,
    job.tenant,
    job.batch_id,
    job.name AS job_name,
    ((s.step ->> 'index'::text))::bigint AS index,
    (s.step ->> 'kind'::text) AS kind,
    (s.step ->> 'description'::text) AS description,
    s.step
   FROM ((public.job
     JOIN public.job_step_page page ON ((page.job_id = job.id)))
     CROSS JOIN LATERAL ( SELECT (public.step_json(line.line))::json AS step
           FROM string_to_table(convert_from(page.content, 'UTF8'::name), '
'::text) line(line)
          WHERE (line.line <> ''::text)
         OFFSET 0) s);
COMMENT ON VIEW public.iteration IS 'A row for each stored step of each history.';
CREATE TABLE public.job_document (
    job_id uuid NOT NULL,
    kind text NOT NULL,
    chunk integer NOT NULL,
    content bytea NOT NULL,
    encoding text
)
WITH (toast_tuple_target='8160');
COMMENT ON TABLE public.job_document IS 'Requests, results and baselines in chunks of 256 KiB. The last chunk is always shorter.';
COMMENT ON COLUMN public.job_document.encoding IS 'digits (for a request), phrases (see expand_phrases), or null for bytes as they are served.';
CREATE VIEW public.job_result AS
 SELECT job_document.job_id,
    (
        CASE
            WHEN bool_or((job_document.encoding = 'phrases'::text)) THEN public.expand_phrases(convert_from(string_agg(job_document.content, '\x'::bytea ORDER BY job_document.chunk), 'UTF8'::name))
            ELSE convert_from(string_agg(job_document.content, '\x'::bytea ORDER BY job_document.chunk), 'UTF8'::name)
        END)::json AS result
   FROM public.job_document
  WHERE (job_document.kind = 'result'::text)
  GROUP BY job_document.job_id;
COMMENT ON VIEW public.job_result IS 'The result of each job that succeeded, as the API returns it.';
CREATE VIEW public.job_cost AS
 SELECT job.id AS job_id,
    job.tenant,
    job.batch_id,
    job.name AS job_name,
    job.outcome,
    COALESCE(f.sense, 'min'::text) AS sense,
    job.total_cost,
    ((f.costs ->> 'transport'::text))::numeric AS transport_cost,
    ((f.costs ->> 'supply'::text))::numeric AS supply_cost,
    ((f.costs ->> 'handling'::text))::numeric AS handling_cost,
    ((f.costs ->> 'holding'::text))::numeric AS holding_cost,
    ((f.costs ->> 'fixed'::text))::numeric AS fixed_cost,
    f."penaltyCost" AS penalty_cost,
    f.revenue,
    f.profit,
    f."optimalCost" AS optimal_cost,
    f.gap,
    f.bound,
    f.proof,
    f."flowTolerance" AS flow_tolerance
   FROM ((public.job
     CROSS JOIN LATERAL ( SELECT job_result.result
           FROM public.job_result
          WHERE (job_result.job_id = job.id)
         OFFSET 0) r)
     CROSS JOIN LATERAL json_to_record(r.result) f(sense text, costs json, "penaltyCost" numeric, revenue numeric, profit numeric, "optimalCost" numeric, gap numeric, bound numeric, proof text, "flowTolerance" numeric));
COMMENT ON VIEW public.job_cost IS 'A row for each result, with its figures. One that the result lacks is null.';
CREATE VIEW public.open_place AS
 SELECT job.id AS job_id,
    job.tenant,
    job.batch_id,
    job.name AS job_name,
    o.place
   FROM ((public.job
     CROSS JOIN LATERAL ( SELECT job_result.result
           FROM public.job_result
          WHERE (job_result.job_id = job.id)
         OFFSET 0) r)
     CROSS JOIN LATERAL json_array_elements_text((r.result -> 'openPlaces'::text)) o(place));
COMMENT ON VIEW public.open_place IS 'A row for each place that a design opens, among those that it could close.';
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    payload text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    claimed_until timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL
);
COMMENT ON TABLE public.outbox IS 'Messages committed with the change they tell of, and not yet acknowledged by Kafka.';
COMMENT ON COLUMN public.outbox.claimed_until IS 'Until then a process is sending it, and the others leave it alone.';
CREATE VIEW public.place_flow AS
 SELECT job.id AS job_id,
    job.tenant,
    job.batch_id,
    job.name AS job_name,
    f.place,
    f.product,
    f.period,
    f.drawn,
    f."unusedSupply" AS unused_supply,
    f.delivered,
    f."unmetDemand" AS unmet_demand
   FROM ((public.job
     CROSS JOIN LATERAL ( SELECT job_result.result
           FROM public.job_result
          WHERE (job_result.job_id = job.id)
         OFFSET 0) r)
     CROSS JOIN LATERAL json_to_recordset((r.result -> 'placeFlows'::text)) f(place text, product text, period text, drawn numeric, "unusedSupply" numeric, delivered numeric, "unmetDemand" numeric));
COMMENT ON VIEW public.place_flow IS 'A row for each place, product and period of a network with a supply or a demand.';
CREATE VIEW public.queue_depth AS
 SELECT queued.tenant,
    sum(queued.jobs) AS jobs
   FROM ( SELECT batch.tenant,
            batch.queued AS jobs
           FROM public.batch
          WHERE (batch.finished_at IS NULL)
        UNION ALL
         SELECT job.tenant,
            1
           FROM public.job
          WHERE ((job.status = 'queued'::text) AND (job.batch_id IS NULL))) queued
  GROUP BY queued.tenant;
COMMENT ON VIEW public.queue_depth IS 'How many jobs each tenant has queued.';
CREATE TABLE public.quota (
    tenant text NOT NULL,
    jobs integer NOT NULL,
    CONSTRAINT quota_jobs_check CHECK ((jobs >= 0))
);
COMMENT ON TABLE public.quota IS 'How many jobs a tenant may have queued, where that is not cartage.access.quota.';
CREATE UNLOGGED TABLE public.relay_lease (
    name text NOT NULL,
    owner uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
COMMENT ON TABLE public.relay_lease IS 'Which process sends a tenant''s events, or reads a partition of requests. Losing it loses nothing.';
CREATE TABLE public.request_offset (
    topic text NOT NULL,
    topic_id text NOT NULL,
    partition integer NOT NULL,
    next_offset bigint NOT NULL
);
COMMENT ON TABLE public.request_offset IS 'How far each partition of a request topic has been read.';
COMMENT ON COLUMN public.request_offset.topic_id IS 'Kafka''s id, which tells a topic from an earlier one of its name.';
CREATE TABLE public.request_topic (
    topic text NOT NULL,
    topic_id text NOT NULL
);
COMMENT ON TABLE public.request_topic IS 'The request topics whose retention Cartage has lifted, and whose read records it therefore deletes.';
CREATE VIEW public.shipment AS
 SELECT job.id AS job_id,
    job.tenant,
    job.batch_id,
    job.name AS job_name,
    s."from" AS source,
    s."to" AS destination,
    s.stage,
    s.quantity,
    s."unitCost" AS unit_cost,
    s."fuzzyQuantity" AS fuzzy_quantity,
    s.mode,
    s.product,
    s.period,
    s.distance,
    s.loads
   FROM ((public.job
     CROSS JOIN LATERAL ( SELECT job_result.result
           FROM public.job_result
          WHERE (job_result.job_id = job.id)
         OFFSET 0) r)
     CROSS JOIN LATERAL json_to_recordset((r.result -> 'shipments'::text)) s("from" text, "to" text, stage integer, quantity numeric, "unitCost" numeric, "fuzzyQuantity" numeric[], mode text, product text, period text, distance numeric, loads bigint));
COMMENT ON VIEW public.shipment IS 'A row for each shipment of each plan.';
CREATE VIEW public.stock AS
 SELECT job.id AS job_id,
    job.tenant,
    job.batch_id,
    job.name AS job_name,
    s.place,
    s.product,
    s.period,
    s.quantity
   FROM ((public.job
     CROSS JOIN LATERAL ( SELECT job_result.result
           FROM public.job_result
          WHERE (job_result.job_id = job.id)
         OFFSET 0) r)
     CROSS JOIN LATERAL json_to_recordset((r.result -> 'stock'::text)) s(place text, product text, period text, quantity numeric));
COMMENT ON VIEW public.stock IS 'A row for each place, product and period of a network from which stock is carried on.';
CREATE TABLE public.submission_trace (
    id uuid NOT NULL,
    context text NOT NULL
);
COMMENT ON TABLE public.submission_trace IS 'The trace of a batch, or of a job in none. It is empty unless OpenTelemetry is on.';
COMMENT ON COLUMN public.submission_trace.context IS 'A JSON object with the W3C traceparent, and the tracestate if there is one.';
CREATE TABLE public.ticket (
    id uuid NOT NULL,
    tenant text NOT NULL,
    batch_id uuid,
    job_ids uuid[] NOT NULL,
    memory_bytes bigint NOT NULL,
    alone boolean NOT NULL,
    issued_at timestamp with time zone DEFAULT now() NOT NULL,
    deferral text DEFAULT 'NONE'::text NOT NULL
)
WITH (toast_tuple_target='8160');
COMMENT ON TABLE public.ticket IS 'A group of queued jobs, as sent to Kafka. It stays until all of them are claimed.';
COMMENT ON COLUMN public.ticket.deferral IS 'Why a worker gave these jobs back, if that bears on when they may start again.';
CREATE TABLE public.webhook (
    id uuid NOT NULL,
    tenant text NOT NULL,
    url text NOT NULL,
    types text[] NOT NULL,
    secret bytea NOT NULL,
    active boolean DEFAULT true NOT NULL,
    last_failure text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    paused_until timestamp with time zone,
    throttled_since timestamp with time zone
);
COMMENT ON TABLE public.webhook IS 'An address that a tenant wants events at.';
COMMENT ON COLUMN public.webhook.secret IS 'It signs each delivery, so it cannot be hashed.';
COMMENT ON COLUMN public.webhook.paused_until IS 'Nothing is posted before then.';
COMMENT ON COLUMN public.webhook.throttled_since IS 'Since when the receiver has been overloaded or away. Meanwhile it gets one post at a time.';
CREATE TABLE public.webhook_delivery (
    id bigint NOT NULL,
    webhook_id uuid NOT NULL,
    event_id uuid NOT NULL,
    event text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL
);
COMMENT ON TABLE public.webhook_delivery IS 'An event that its webhook has yet to take.';
ALTER TABLE public.webhook_delivery ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.webhook_delivery_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.api_key VALUES ('fixture', '\x66e7c82b49bb291dd09c8e020448311c4a7bb96aeb5c5db769f66812b13a50b5', 'acme', '', '2026-12-24 20:18:23.23279+00', NULL);
INSERT INTO public.batch VALUES ('01a2a9b4-98a6-7f69-9bcc-d26be70eb7a6', 'acme', 'batch', 0, 0, 1, 1, 0, '2026-12-24 20:18:34.791363+00', '2026-12-24 20:18:34.926756+00', false, NULL, NULL, 1, 0, 0, 0, 0, 0, 2, false);
INSERT INTO public.batch VALUES ('01a2a9b4-da23-77b0-ac5a-cca26c3b514f', 'acme', 'batch', 2, 0, 0, 0, 0, '2026-12-24 20:18:51.555987+00', NULL, false, NULL, NULL, 0, 0, 0, 0, 0, 0, 0, false);
INSERT INTO public.batch_ending VALUES ('01a2a9b4-98a6-7f69-9bcc-d26be70eb7a6', 0, '{01a2a9b4-98c6-73bd-912d-235df04953c8}', '{failed}', '{}');
INSERT INTO public.batch_ending VALUES ('01a2a9b4-98a6-7f69-9bcc-d26be70eb7a6', 1, '{01a2a9b4-98b4-7ad5-967a-55581edda2c4}', '{succeeded}', '{NULL}');
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'jobs', 'SQL', 'V1__jobs.sql', 245810834, 'cartage', '2026-12-24 20:18:22.79432', 87, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'analyst views', 'SQL', 'V2__analyst_views.sql', -138276226, 'cartage', '2026-12-24 20:18:22.79432', 19, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'access', 'SQL', 'V3__access.sql', -765370967, 'cartage', '2026-12-24 20:18:22.79432', 25, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'events', 'SQL', 'V4__events.sql', -297012102, 'cartage', '2026-12-24 20:18:22.79432', 44, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'networks', 'SQL', 'V5__networks.sql', 1389223533, 'cartage', '2026-12-24 20:18:22.79432', 16, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'outcomes', 'SQL', 'V6__outcomes.sql', 563130269, 'cartage', '2026-12-24 20:18:22.79432', 20, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'deferred tickets', 'SQL', 'V7__deferred_tickets.sql', -424801209, 'cartage', '2026-12-24 20:18:22.79432', 4, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'relays', 'SQL', 'V8__relays.sql', 843995218, 'cartage', '2026-12-24 20:18:22.79432', 17, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'traces', 'SQL', 'V9__traces.sql', -759248252, 'cartage', '2026-12-24 20:18:22.79432', 6, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'compact documents', 'SQL', 'V10__compact_documents.sql', -965541950, 'cartage', '2026-12-24 20:18:22.79432', 13, true);
INSERT INTO public.idempotency_key VALUES ('acme', 'solved', '\x07dd580f2fc9ba2a8e1a5b5b29ee951831e40e0e5125f45ac71175c7a46a3447', '01a2a9b4-966b-7286-a2e2-65b5fad1f927');
INSERT INTO public.job VALUES ('01a2a9b4-966b-7286-a2e2-65b5fad1f927', 'acme', NULL, NULL, NULL, 'solved', '{"k": "1"}', 'network-simplex', 'succeeded', '2026-12-24 20:18:34.220256+00', '2026-12-24 20:18:34.465747+00', '2026-12-24 20:18:34.675122+00', 'optimal', 25, NULL, NULL, 1, 0, 43122, NULL, NULL, NULL, 0, 0);
INSERT INTO public.job VALUES ('01a2a9b4-98c6-73bd-912d-235df04953c8', 'acme', '01a2a9b4-98a6-7f69-9bcc-d26be70eb7a6', 1, NULL, 'refused', '{}', NULL, 'failed', '2026-12-24 20:18:34.791363+00', NULL, '2026-12-24 20:18:34.791363+00', NULL, NULL, '{"code":"invalid","message":"/1/supply: The field \"supply\" is missing. Give an array with the supply of each source. (and 2 more)","errors":[{"pointer":"/1/supply","detail":"The field \"supply\" is missing. Give an array with the supply of each source."},{"pointer":"/1/demand","detail":"The field \"demand\" is missing. Give an array with the demand of each destination."},{"pointer":"/1/cost","detail":"The field \"cost\" is missing. Give a table of costs, or else \"lanes\" or \"objectives\"."}]}', NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.job VALUES ('01a2a9b4-98b4-7ad5-967a-55581edda2c4', 'acme', '01a2a9b4-98a6-7f69-9bcc-d26be70eb7a6', 0, NULL, 'solved in a batch', '{"k": "2"}', 'network-simplex', 'succeeded', '2026-12-24 20:18:34.791363+00', '2026-12-24 20:18:34.887746+00', '2026-12-24 20:18:34.923088+00', 'optimal', 35, NULL, NULL, 1, 0, 43122, NULL, NULL, NULL, 0, 0);
INSERT INTO public.job VALUES ('01a2a9b4-d8e5-7684-afca-abdd856e03ec', 'acme', NULL, NULL, NULL, 'cancelled', '{"k": "3"}', 'network-simplex', 'cancelled', '2026-12-24 20:18:51.293536+00', NULL, '2026-12-24 20:18:51.425127+00', NULL, NULL, NULL, NULL, 0, 0, 43122, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.job VALUES ('01a2a9b4-d9d2-781e-bf12-70c736d12079', 'acme', NULL, NULL, NULL, 'queued', '{"k": "4"}', 'network-simplex', 'queued', '2026-12-24 20:18:51.476639+00', NULL, NULL, NULL, NULL, NULL, NULL, 0, 0, 43122, '01a2a9b4-d9d2-7b29-9e9d-02782b1fdb38', NULL, NULL, NULL, NULL);
INSERT INTO public.job VALUES ('01a2a9b4-da30-7cdb-ad34-0446125c5f18', 'acme', '01a2a9b4-da23-77b0-ac5a-cca26c3b514f', 0, NULL, 'queued in a batch', '{"k": "5"}', 'network-simplex', 'queued', '2026-12-24 20:18:51.555987+00', NULL, NULL, NULL, NULL, NULL, NULL, 0, 0, 43122, '01a2a9b4-da32-71c0-861f-0da8ab92cd2a', NULL, NULL, NULL, NULL);
INSERT INTO public.job VALUES ('01a2a9b4-da31-7bf5-9493-474d156beff8', 'acme', '01a2a9b4-da23-77b0-ac5a-cca26c3b514f', 1, NULL, 'queued in a batch too', '{"k": "6"}', 'network-simplex', 'queued', '2026-12-24 20:18:51.555987+00', NULL, NULL, NULL, NULL, NULL, NULL, 0, 0, 43122, '01a2a9b4-da32-71c0-861f-0da8ab92cd2a', NULL, NULL, NULL, NULL);
INSERT INTO public.job VALUES ('01a2a9b4-db91-7c79-a4d4-26bf0384900f', 'acme', NULL, NULL, '01a2a9b4-966b-7286-a2e2-65b5fad1f927', 'solved', '{"k": "1"}', 'network-simplex', 'queued', '2026-12-24 20:18:51.924353+00', NULL, NULL, NULL, NULL, NULL, NULL, 0, 0, 43122, '01a2a9b4-db92-7042-b1d2-717385ebae32', NULL, NULL, NULL, NULL);
INSERT INTO public.job_document VALUES ('01a2a9b4-966b-7286-a2e2-65b5fad1f927', 'request', 0, '\x7b226e616d65223a2022736f6c766564222c20226c6162656c73223a207b226b223a202231227d2c2022737570706c79223a205b352c20355d2c202264656d616e64223a205b352c20355d2c2022636f7374223a205b5b5b312c20322c20335d2c2039305d2c205b39302c20335d5d7d', NULL);
INSERT INTO public.job_document VALUES ('01a2a9b4-966b-7286-a2e2-65b5fad1f927', 'result', 0, '\x7b066e6574776f726b2d73696d706c65780779616765720832352c0932302c32352c32352c33305d2c0b32352c0c32352c0d7b01533102443103352c04327d2c7b01533202443203352c04337d5d2c0e7b7d2c0f2c10302c305d2c11322c335d2c125331175332225d2c134431174432225d7d2c14322c153134312e3937393337342c165d7d', 'phrases');
INSERT INTO public.job_document VALUES ('01a2a9b4-966b-7286-a2e2-65b5fad1f927', 'baseline', 0, '\x01010002323500000002000000000000000000000135000000010000000100000135000000010000000200000004fffffffffffffffc000000000000000100000001fffffffb00000000fffffffe', NULL);
INSERT INTO public.job_document VALUES ('01a2a9b4-98b4-7ad5-967a-55581edda2c4', 'request', 0, '\x7b226e616d65223a2022736f6c76656420696e2061206261746368222c20226c6162656c73223a207b226b223a202232227d2c2022737570706c79223a205b352c20355d2c202264656d616e64223a205b352c20355d2c2022636f7374223a205b5b5b322c20332c20345d2c2039305d2c205b39302c20345d5d7d', NULL);
INSERT INTO public.job_document VALUES ('01a2a9b4-98c6-73bd-912d-235df04953c8', 'request', 0, '\x7b226e616d65223a202272656675736564227d', NULL);
INSERT INTO public.job_document VALUES ('01a2a9b4-98b4-7ad5-967a-55581edda2c4', 'result', 0, '\x7b066e6574776f726b2d73696d706c65780779616765720833352c0933302c33352c33352c34305d2c0b33352c0c33352c0d7b01533102443103352c04337d2c7b01533202443203352c04347d5d2c0e7b7d2c0f2c10302c305d2c11332c345d2c125331175332225d2c134431174432225d7d2c14322c15342e3537323432372c165d7d', 'phrases');
INSERT INTO public.job_document VALUES ('01a2a9b4-98b4-7ad5-967a-55581edda2c4', 'baseline', 0, '\x01010002333500000002000000000000000000000135000000010000000100000135000000010000000200000004fffffffffffffffc000000000000000100000001fffffffb00000000fffffffe', NULL);
INSERT INTO public.job_document VALUES ('01a2a9b4-d8e5-7684-afca-abdd856e03ec', 'request', 0, '\x7b226e616d65223a202263616e63656c6c6564222c20226c6162656c73223a207b226b223a202233227d2c2022737570706c79223a205b352c20355d2c202264656d616e64223a205b352c20355d2c2022636f7374223a205b5b5b332c20342c20355d2c2039305d2c205b39302c20355d5d7d', NULL);
INSERT INTO public.job_document VALUES ('01a2a9b4-d9d2-781e-bf12-70c736d12079', 'request', 0, '\x7b226e616d65223a2022717565756564222c20226c6162656c73223a207b226b223a202234227d2c2022737570706c79223a205b352c20355d2c202264656d616e64223a205b352c20355d2c2022636f7374223a205b5b5b342c20352c20365d2c2039305d2c205b39302c20365d5d7d', NULL);
INSERT INTO public.job_document VALUES ('01a2a9b4-da30-7cdb-ad34-0446125c5f18', 'request', 0, '\x7b226e616d65223a202271756575656420696e2061206261746368222c20226c6162656c73223a207b226b223a202235227d2c2022737570706c79223a205b352c20355d2c202264656d616e64223a205b352c20355d2c2022636f7374223a205b5b5b352c20362c20375d2c2039305d2c205b39302c20375d5d7d', NULL);
INSERT INTO public.job_document VALUES ('01a2a9b4-da31-7bf5-9493-474d156beff8', 'request', 0, '\x7b226e616d65223a202271756575656420696e206120626174636820746f6f222c20226c6162656c73223a207b226b223a202236227d2c2022737570706c79223a205b352c20355d2c202264656d616e64223a205b352c20355d2c2022636f7374223a205b5b5b362c20372c20385d2c2039305d2c205b39302c20385d5d7d', NULL);
INSERT INTO public.job_document VALUES ('01a2a9b4-db91-7c79-a4d4-26bf0384900f', 'request', 0, '\x7b226e616d65223a22736f6c766564222c226c6162656c73223a7b226b223a2231227d2c22736f7572636573223a5b225331222c225332225d2c2264657374696e6174696f6e73223a5b224431222c224432225d2c22737570706c79223a5b352c355d2c2264656d616e64223a5b352c355d2c22636f7374223a5b5b342c39305d2c5b39302c335d5d7d', NULL);
INSERT INTO public.job_document VALUES ('01a2a9b4-db91-7c79-a4d4-26bf0384900f', 'parent-baseline', 0, '\x01010002323500000002000000000000000000000135000000010000000100000135000000010000000200000004fffffffffffffffc000000000000000100000001fffffffb00000000fffffffe', NULL);
INSERT INTO public.job_step_page VALUES ('01a2a9b4-966b-7286-a2e2-65b5fad1f927', 2, 2, false, '\x3109533109443109350931300a3209533209443209350932350a');
INSERT INTO public.job_step_page VALUES ('01a2a9b4-98b4-7ad5-967a-55581edda2c4', 2, 2, false, '\x3109533109443109350931350a3209533209443209350933350a');
INSERT INTO public.quota VALUES ('acme', 1000);
INSERT INTO public.ticket VALUES ('01a2a9b4-9676-75b3-adb1-8bac3a70d189', 'acme', NULL, '{01a2a9b4-966b-7286-a2e2-65b5fad1f927}', 43122, false, '2026-12-24 20:18:34.220256+00', 'NONE');
INSERT INTO public.ticket VALUES ('01a2a9b4-98c6-77f0-af29-8bfe152ca079', 'acme', '01a2a9b4-98a6-7f69-9bcc-d26be70eb7a6', '{01a2a9b4-98b4-7ad5-967a-55581edda2c4}', 43122, false, '2026-12-24 20:18:34.791363+00', 'NONE');
INSERT INTO public.ticket VALUES ('01a2a9b4-d8ea-770e-bf8e-b74565db72ba', 'acme', NULL, '{01a2a9b4-d8e5-7684-afca-abdd856e03ec}', 43122, false, '2026-12-24 20:18:51.293536+00', 'NONE');
INSERT INTO public.ticket VALUES ('01a2a9b4-d9d2-7b29-9e9d-02782b1fdb38', 'acme', NULL, '{01a2a9b4-d9d2-781e-bf12-70c736d12079}', 43122, false, '2026-12-24 20:18:51.476639+00', 'NONE');
INSERT INTO public.ticket VALUES ('01a2a9b4-da32-71c0-861f-0da8ab92cd2a', 'acme', '01a2a9b4-da23-77b0-ac5a-cca26c3b514f', '{01a2a9b4-da30-7cdb-ad34-0446125c5f18,01a2a9b4-da31-7bf5-9493-474d156beff8}', 43122, false, '2026-12-24 20:18:51.555987+00', 'NONE');
INSERT INTO public.ticket VALUES ('01a2a9b4-db92-7042-b1d2-717385ebae32', 'acme', NULL, '{01a2a9b4-db91-7c79-a4d4-26bf0384900f}', 43122, false, '2026-12-24 20:18:51.924353+00', 'NONE');
INSERT INTO public.webhook VALUES ('01a2a9b4-dbbe-7f23-9f3f-cc0e96761243', 'acme', 'https://hooks.example/plans', '{cartage.job.succeeded,cartage.job.failed,cartage.job.cancelled,cartage.batch.done,cartage.request.rejected}', '\x22f11a9db58d845086b829e2aadfcb9c798c785d6e813b4283e0df84c1b6b72f', true, NULL, '2026-12-24 20:18:51.969728+00', NULL, NULL);
SELECT pg_catalog.setval('public.event_outbox_id_seq', 5, true);
SELECT pg_catalog.setval('public.webhook_delivery_id_seq', 1, false);
ALTER TABLE ONLY public.api_key
    ADD CONSTRAINT api_key_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.api_key
    ADD CONSTRAINT api_key_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.batch_ending
    ADD CONSTRAINT batch_ending_pkey PRIMARY KEY (batch_id, earlier);
ALTER TABLE ONLY public.batch
    ADD CONSTRAINT batch_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.event_outbox
    ADD CONSTRAINT event_outbox_pkey PRIMARY KEY (tenant, held_for, id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.idempotency_key
    ADD CONSTRAINT idempotency_key_pkey PRIMARY KEY (tenant, key);
ALTER TABLE ONLY public.idempotency_key
    ADD CONSTRAINT idempotency_key_resource_id_key UNIQUE (resource_id);
ALTER TABLE ONLY public.job_document
    ADD CONSTRAINT job_document_pkey PRIMARY KEY (job_id, kind, chunk);
ALTER TABLE ONLY public.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.job_step_page
    ADD CONSTRAINT job_step_page_pkey PRIMARY KEY (job_id, last_index);
ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.quota
    ADD CONSTRAINT quota_pkey PRIMARY KEY (tenant);
ALTER TABLE ONLY public.relay_lease
    ADD CONSTRAINT relay_lease_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.request_offset
    ADD CONSTRAINT request_offset_pkey PRIMARY KEY (topic, topic_id, partition);
ALTER TABLE ONLY public.request_topic
    ADD CONSTRAINT request_topic_pkey PRIMARY KEY (topic, topic_id);
ALTER TABLE ONLY public.submission_trace
    ADD CONSTRAINT submission_trace_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.ticket
    ADD CONSTRAINT ticket_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook_delivery
    ADD CONSTRAINT webhook_delivery_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_tenant_url_key UNIQUE (tenant, url);
CREATE INDEX batch_by_base ON public.batch USING btree (base_id) WHERE (base_id IS NOT NULL);
CREATE INDEX batch_by_tenant ON public.batch USING btree (tenant, id);
CREATE INDEX batch_unfinished ON public.batch USING btree (tenant) WHERE (finished_at IS NULL);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX job_by_age ON public.job USING btree (finished_at) WHERE ((batch_id IS NULL) AND (finished_at IS NOT NULL));
CREATE INDEX job_by_batch ON public.job USING btree (batch_id, id) WHERE (batch_id IS NOT NULL);
CREATE INDEX job_by_label ON public.job USING gin (labels jsonb_path_ops) WHERE (labels <> '{}'::jsonb);
CREATE INDEX job_by_status ON public.job USING btree (tenant, status, id);
CREATE INDEX job_not_optimal ON public.job USING btree (tenant, id) WHERE (outcome <> 'optimal'::text);
CREATE INDEX job_queued_singly ON public.job USING btree (tenant) WHERE ((status = 'queued'::text) AND (batch_id IS NULL));
CREATE INDEX job_running ON public.job USING btree (id) WHERE (status = 'running'::text);
CREATE INDEX job_with_shortage ON public.job USING btree (tenant, id) WHERE (shortfall > (0)::numeric);
CREATE INDEX ticket_by_tenant ON public.ticket USING btree (tenant, id);
CREATE INDEX webhook_delivery_due ON public.webhook_delivery USING btree (webhook_id, due_at);
ALTER TABLE ONLY public.webhook_delivery
    ADD CONSTRAINT webhook_delivery_webhook_id_fkey FOREIGN KEY (webhook_id) REFERENCES public.webhook(id) ON DELETE CASCADE;
