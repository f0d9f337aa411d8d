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
    CONSTRAINT batch_cancelled_check CHECK ((cancelled >= 0)),
    CONSTRAINT batch_failed_check CHECK ((failed >= 0)),
    CONSTRAINT batch_kind_check CHECK ((kind = ANY (ARRAY['batch'::text, 'comparison'::text]))),
    CONSTRAINT batch_queued_check CHECK ((queued >= 0)),
    CONSTRAINT batch_running_check CHECK ((running >= 0)),
    CONSTRAINT batch_succeeded_check CHECK ((succeeded >= 0))
)
WITH (fillfactor='50');
COMMENT ON TABLE public.batch IS 'Jobs submitted together. The counts change in the same transaction as the jobs.';
CREATE TABLE public.event_outbox (
    tenant text NOT NULL,
    id bigint NOT NULL,
    key text NOT NULL,
    events text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.event_outbox ALTER COLUMN events SET STORAGE EXTERNAL;
COMMENT ON TABLE public.event_outbox IS 'Events not yet acknowledged by Kafka. They wait apart from tickets, so a topic that refuses them holds up no job.';
COMMENT ON COLUMN public.event_outbox.events IS 'CloudEvents that share a record key, one a line.';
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
    lease_until timestamp with time zone
);
COMMENT ON TABLE public.job IS 'One problem to solve. Ids rise with the time of submission, and with the index in a batch.';
COMMENT ON COLUMN public.job.parent_id IS 'The job that a what-if was asked of.';
COMMENT ON COLUMN public.job.status IS 'queued, running, succeeded, failed or cancelled';
COMMENT ON COLUMN public.job.lost_leases IS 'How often a worker vanished while it held this job.';
COMMENT ON COLUMN public.job.ticket_id IS 'New each time the job is queued, so it fences out the holder of an older attempt.';
CREATE TABLE public.job_step_page (
    job_id uuid NOT NULL,
    last_index bigint NOT NULL,
    job_steps integer NOT NULL,
    thinned boolean NOT NULL,
    content bytea NOT NULL
)
WITH (toast_tuple_target='8160');
COMMENT ON TABLE public.job_step_page IS 'A run of a job''s history, one JSON step a line.';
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
     CROSS JOIN LATERAL ( SELECT (line.line)::json AS step
           FROM string_to_table(convert_from(page.content, 'UTF8'::name), '
'::text) line(line)
          WHERE (line.line <> ''::text)) s);
COMMENT ON VIEW public.iteration IS 'A row for each stored step of each history.';
CREATE TABLE public.job_document (
    job_id uuid NOT NULL,
    kind text NOT NULL,
    chunk integer NOT NULL,
    content bytea NOT NULL
)
WITH (toast_tuple_target='8160');
COMMENT ON TABLE public.job_document IS 'Requests, results and baselines in chunks of 256 KiB. The last chunk is always shorter.';
CREATE VIEW public.job_result AS
 SELECT job_document.job_id,
    (convert_from(string_agg(job_document.content, '\x'::bytea ORDER BY job_document.chunk), 'UTF8'::name))::json AS result
   FROM public.job_document
  WHERE (job_document.kind = 'result'::text)
  GROUP BY job_document.job_id;
COMMENT ON VIEW public.job_result IS 'The result of each job that succeeded, as the API returns it.';
CREATE TABLE public.outbox (
    id uuid NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    payload text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
COMMENT ON TABLE public.outbox IS 'Messages committed with the change they tell of, and not yet acknowledged by Kafka.';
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
    s."fuzzyQuantity" AS fuzzy_quantity
   FROM ((public.job
     CROSS JOIN LATERAL ( SELECT job_result.result
           FROM public.job_result
          WHERE (job_result.job_id = job.id)
         OFFSET 0) r)
     CROSS JOIN LATERAL json_to_recordset((r.result -> 'shipments'::text)) s("from" text, "to" text, stage integer, quantity numeric, "unitCost" numeric, "fuzzyQuantity" numeric[]));
COMMENT ON VIEW public.shipment IS 'A row for each shipment of each plan.';
CREATE TABLE public.ticket (
    id uuid NOT NULL,
    tenant text NOT NULL,
    batch_id uuid,
    job_ids uuid[] NOT NULL,
    memory_bytes bigint NOT NULL,
    alone boolean NOT NULL,
    issued_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (toast_tuple_target='8160');
COMMENT ON TABLE public.ticket IS 'A group of queued jobs, as sent to Kafka. It stays until all of them are claimed.';
CREATE TABLE public.webhook (
    id uuid NOT NULL,
    tenant text NOT NULL,
    url text NOT NULL,
    types text[] NOT NULL,
    secret bytea NOT NULL,
    active boolean DEFAULT true NOT NULL,
    last_failure text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
COMMENT ON TABLE public.webhook IS 'An address that a tenant wants events at.';
COMMENT ON COLUMN public.webhook.secret IS 'It signs each delivery, so it cannot be hashed.';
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
INSERT INTO public.api_key VALUES ('fixture', '\x66e7c82b49bb291dd09c8e020448311c4a7bb96aeb5c5db769f66812b13a50b5', 'acme', '', '2026-12-20 07:56:14.460413+00', NULL);
INSERT INTO public.batch VALUES ('01a29273-a789-7464-bdee-ee89fe190fb6', 'acme', 'batch', 0, 0, 1, 1, 0, '2026-12-20 07:56:22.793778+00', '2026-12-20 07:56:22.896183+00');
INSERT INTO public.batch VALUES ('01a29273-dab8-74e7-875e-4e7dbe745b2d', 'acme', 'batch', 2, 0, 0, 0, 0, '2026-12-20 07:56:35.897643+00', NULL);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'jobs', 'SQL', 'V1__jobs.sql', 245810834, 'cartage', '2026-12-20 07:56:14.120616', 58, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'analyst views', 'SQL', 'V2__analyst_views.sql', -138276226, 'cartage', '2026-12-20 07:56:14.251321', 9, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'access', 'SQL', 'V3__access.sql', -765370967, 'cartage', '2026-12-20 07:56:14.279293', 18, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'events', 'SQL', 'V4__events.sql', -297012102, 'cartage', '2026-12-20 07:56:14.315565', 16, true);
INSERT INTO public.idempotency_key VALUES ('acme', 'solved', '\x07dd580f2fc9ba2a8e1a5b5b29ee951831e40e0e5125f45ac71175c7a46a3447', '01a29273-a503-73c0-be9f-2f9fb78d1bf2');
INSERT INTO public.job VALUES ('01a29273-a503-73c0-be9f-2f9fb78d1bf2', 'acme', NULL, NULL, NULL, 'solved', '{"k": "1"}', 'network-simplex', 'succeeded', '2026-12-20 07:56:22.148254+00', '2026-12-20 07:56:22.479713+00', '2026-12-20 07:56:22.563829+00', 'optimal', 25, NULL, NULL, 1, 0, 43118, NULL, NULL);
INSERT INTO public.job VALUES ('01a29273-a796-7ebd-8c55-eb0b5fc8d5d8', 'acme', '01a29273-a789-7464-bdee-ee89fe190fb6', 1, NULL, 'refused', '{}', NULL, 'failed', '2026-12-20 07:56:22.793778+00', NULL, '2026-12-20 07:56:22.793778+00', NULL, NULL, '{"code":"invalid","message":"/1/supply: The field \"supply\" is missing. Give an array with the supply of each source. (and 2 more)","errors":[{"pointer":"/1/supply","detail":"The field \"supply\" is missing. Give an array with the supply of each source."},{"pointer":"/1/demand","detail":"The field \"demand\" is missing. Give an array with the demand of each destination."},{"pointer":"/1/cost","detail":"The field \"cost\" is missing. Give a table of costs, or else \"lanes\" or \"objectives\"."}]}', NULL, 0, 0, 0, NULL, NULL);
INSERT INTO public.job VALUES ('01a29273-a793-77f6-b2cd-9aebff4f3aaf', 'acme', '01a29273-a789-7464-bdee-ee89fe190fb6', 0, NULL, 'solved in a batch', '{"k": "2"}', 'network-simplex', 'succeeded', '2026-12-20 07:56:22.793778+00', '2026-12-20 07:56:22.868122+00', '2026-12-20 07:56:22.895167+00', 'optimal', 35, NULL, NULL, 1, 0, 43118, NULL, NULL);
INSERT INTO public.job VALUES ('01a29273-d8b5-7d77-afd9-b53fed47b963', 'acme', NULL, NULL, NULL, 'cancelled', '{"k": "3"}', 'network-simplex', 'cancelled', '2026-12-20 07:56:35.385882+00', NULL, '2026-12-20 07:56:35.725807+00', NULL, NULL, NULL, NULL, 0, 0, 43118, NULL, NULL);
INSERT INTO public.job VALUES ('01a29273-da48-7198-82da-12aab4a8711c', 'acme', NULL, NULL, NULL, 'queued', '{"k": "4"}', 'network-simplex', 'queued', '2026-12-20 07:56:35.784366+00', NULL, NULL, NULL, NULL, NULL, NULL, 0, 0, 43118, '01a29273-da48-7d36-bf19-e9e08b00d453', NULL);
INSERT INTO public.job VALUES ('01a29273-dac0-726a-9cbf-be97e3345679', 'acme', '01a29273-dab8-74e7-875e-4e7dbe745b2d', 0, NULL, 'queued in a batch', '{"k": "5"}', 'network-simplex', 'queued', '2026-12-20 07:56:35.897643+00', NULL, NULL, NULL, NULL, NULL, NULL, 0, 0, 43118, '01a29273-dac2-7624-92e2-34b357e158bd', NULL);
INSERT INTO public.job VALUES ('01a29273-dac0-7837-a6cc-d177f27cd8c3', 'acme', '01a29273-dab8-74e7-875e-4e7dbe745b2d', 1, NULL, 'queued in a batch too', '{"k": "6"}', 'network-simplex', 'queued', '2026-12-20 07:56:35.897643+00', NULL, NULL, NULL, NULL, NULL, NULL, 0, 0, 43118, '01a29273-dac2-7624-92e2-34b357e158bd', NULL);
INSERT INTO public.job VALUES ('01a29273-db18-7ef6-8946-aa30abc5c1a2', 'acme', NULL, NULL, '01a29273-a503-73c0-be9f-2f9fb78d1bf2', 'solved', '{"k": "1"}', 'network-simplex', 'queued', '2026-12-20 07:56:35.993709+00', NULL, NULL, NULL, NULL, NULL, NULL, 0, 0, 43118, '01a29273-db1a-7479-bf67-17680e528d5e', NULL);
INSERT INTO public.job_document VALUES ('01a29273-a503-73c0-be9f-2f9fb78d1bf2', 'request', 0, '\x7b226e616d65223a2022736f6c766564222c20226c6162656c73223a207b226b223a202231227d2c2022737570706c79223a205b352c20355d2c202264656d616e64223a205b352c20355d2c2022636f7374223a205b5b5b312c20322c20335d2c2039305d2c205b39302c20335d5d7d');
INSERT INTO public.job_document VALUES ('01a29273-a503-73c0-be9f-2f9fb78d1bf2', 'result', 0, '\x7b226f7574636f6d65223a226f7074696d616c222c226d6574686f64223a226e6574776f726b2d73696d706c6578222c2272616e6b696e67223a227961676572222c22746f74616c436f7374223a32352c2266757a7a79436f7374223a5b32302c32352c32352c33305d2c226f7074696d616c436f7374223a32352c22676170223a302c22736869706d656e7473223a5b7b2266726f6d223a225331222c22746f223a224431222c227175616e74697479223a352c22756e6974436f7374223a327d2c7b2266726f6d223a225332222c22746f223a224432222c227175616e74697479223a352c22756e6974436f7374223a337d5d2c22756e75736564537570706c79223a7b7d2c22756e6d657444656d616e64223a7b7d2c226578747261537570706c79223a7b7d2c22657874726144656c6976657279223a7b7d2c22707269636573223a7b22736f7572636573223a5b302c305d2c2264657374696e6174696f6e73223a5b322c335d2c22736f757263654e616d6573223a5b225331222c225332225d2c2264657374696e6174696f6e4e616d6573223a5b224431222c224432225d7d2c227665726966696564223a747275652c22697465726174696f6e73223a322c22736f6c76654d696c6c6973223a33382e3039333932372c227761726e696e6773223a5b5d7d');
INSERT INTO public.job_document VALUES ('01a29273-a503-73c0-be9f-2f9fb78d1bf2', 'baseline', 0, '\x01010002323500000002000000000000000000000135000000010000000100000135000000010000000200000004fffffffffffffffc000000000000000100000001fffffffb00000000fffffffe');
INSERT INTO public.job_document VALUES ('01a29273-a793-77f6-b2cd-9aebff4f3aaf', 'request', 0, '\x7b226e616d65223a2022736f6c76656420696e2061206261746368222c20226c6162656c73223a207b226b223a202232227d2c2022737570706c79223a205b352c20355d2c202264656d616e64223a205b352c20355d2c2022636f7374223a205b5b5b322c20332c20345d2c2039305d2c205b39302c20345d5d7d');
INSERT INTO public.job_document VALUES ('01a29273-a796-7ebd-8c55-eb0b5fc8d5d8', 'request', 0, '\x7b226e616d65223a202272656675736564227d');
INSERT INTO public.job_document VALUES ('01a29273-a793-77f6-b2cd-9aebff4f3aaf', 'result', 0, '\x7b226f7574636f6d65223a226f7074696d616c222c226d6574686f64223a226e6574776f726b2d73696d706c6578222c2272616e6b696e67223a227961676572222c22746f74616c436f7374223a33352c2266757a7a79436f7374223a5b33302c33352c33352c34305d2c226f7074696d616c436f7374223a33352c22676170223a302c22736869706d656e7473223a5b7b2266726f6d223a225331222c22746f223a224431222c227175616e74697479223a352c22756e6974436f7374223a337d2c7b2266726f6d223a225332222c22746f223a224432222c227175616e74697479223a352c22756e6974436f7374223a347d5d2c22756e75736564537570706c79223a7b7d2c22756e6d657444656d616e64223a7b7d2c226578747261537570706c79223a7b7d2c22657874726144656c6976657279223a7b7d2c22707269636573223a7b22736f7572636573223a5b302c305d2c2264657374696e6174696f6e73223a5b332c345d2c22736f757263654e616d6573223a5b225331222c225332225d2c2264657374696e6174696f6e4e616d6573223a5b224431222c224432225d7d2c227665726966696564223a747275652c22697465726174696f6e73223a322c22736f6c76654d696c6c6973223a322e3238303237392c227761726e696e6773223a5b5d7d');
INSERT INTO public.job_document VALUES ('01a29273-a793-77f6-b2cd-9aebff4f3aaf', 'baseline', 0, '\x01010002333500000002000000000000000000000135000000010000000100000135000000010000000200000004fffffffffffffffc000000000000000100000001fffffffb00000000fffffffe');
INSERT INTO public.job_document VALUES ('01a29273-d8b5-7d77-afd9-b53fed47b963', 'request', 0, '\x7b226e616d65223a202263616e63656c6c6564222c20226c6162656c73223a207b226b223a202233227d2c2022737570706c79223a205b352c20355d2c202264656d616e64223a205b352c20355d2c2022636f7374223a205b5b5b332c20342c20355d2c2039305d2c205b39302c20355d5d7d');
INSERT INTO public.job_document VALUES ('01a29273-da48-7198-82da-12aab4a8711c', 'request', 0, '\x7b226e616d65223a2022717565756564222c20226c6162656c73223a207b226b223a202234227d2c2022737570706c79223a205b352c20355d2c202264656d616e64223a205b352c20355d2c2022636f7374223a205b5b5b342c20352c20365d2c2039305d2c205b39302c20365d5d7d');
INSERT INTO public.job_document VALUES ('01a29273-dac0-726a-9cbf-be97e3345679', 'request', 0, '\x7b226e616d65223a202271756575656420696e2061206261746368222c20226c6162656c73223a207b226b223a202235227d2c2022737570706c79223a205b352c20355d2c202264656d616e64223a205b352c20355d2c2022636f7374223a205b5b5b352c20362c20375d2c2039305d2c205b39302c20375d5d7d');
INSERT INTO public.job_document VALUES ('01a29273-dac0-7837-a6cc-d177f27cd8c3', 'request', 0, '\x7b226e616d65223a202271756575656420696e206120626174636820746f6f222c20226c6162656c73223a207b226b223a202236227d2c2022737570706c79223a205b352c20355d2c202264656d616e64223a205b352c20355d2c2022636f7374223a205b5b5b362c20372c20385d2c2039305d2c205b39302c20385d5d7d');
INSERT INTO public.job_document VALUES ('01a29273-db18-7ef6-8946-aa30abc5c1a2', 'request', 0, '\x7b226e616d65223a22736f6c766564222c226c6162656c73223a7b226b223a2231227d2c22736f7572636573223a5b225331222c225332225d2c2264657374696e6174696f6e73223a5b224431222c224432225d2c22737570706c79223a5b352c355d2c2264656d616e64223a5b352c355d2c22636f7374223a5b5b342c39305d2c5b39302c335d5d7d');
INSERT INTO public.job_document VALUES ('01a29273-db18-7ef6-8946-aa30abc5c1a2', 'parent-baseline', 0, '\x01010002323500000002000000000000000000000135000000010000000100000135000000010000000200000004fffffffffffffffc000000000000000100000001fffffffb00000000fffffffe');
INSERT INTO public.job_step_page VALUES ('01a29273-a503-73c0-be9f-2f9fb78d1bf2', 2, 2, false, '\x7b22696e646578223a312c226b696e64223a22616c6c6f63617465222c226465736372697074696f6e223a225368697020352066726f6d20533120746f2044312e222c2266726f6d223a225331222c22746f223a224431222c227175616e74697479223a352c22636f7374223a31307d0a7b22696e646578223a322c226b696e64223a22616c6c6f63617465222c226465736372697074696f6e223a225368697020352066726f6d20533220746f2044322e222c2266726f6d223a225332222c22746f223a224432222c227175616e74697479223a352c22636f7374223a32357d0a');
INSERT INTO public.job_step_page VALUES ('01a29273-a793-77f6-b2cd-9aebff4f3aaf', 2, 2, false, '\x7b22696e646578223a312c226b696e64223a22616c6c6f63617465222c226465736372697074696f6e223a225368697020352066726f6d20533120746f2044312e222c2266726f6d223a225331222c22746f223a224431222c227175616e74697479223a352c22636f7374223a31357d0a7b22696e646578223a322c226b696e64223a22616c6c6f63617465222c226465736372697074696f6e223a225368697020352066726f6d20533220746f2044322e222c2266726f6d223a225332222c22746f223a224432222c227175616e74697479223a352c22636f7374223a33357d0a');
INSERT INTO public.quota VALUES ('acme', 1000);
INSERT INTO public.ticket VALUES ('01a29273-a50f-7785-906e-7b0fc336e661', 'acme', NULL, '{01a29273-a503-73c0-be9f-2f9fb78d1bf2}', 43118, false, '2026-12-20 07:56:22.148254+00');
INSERT INTO public.ticket VALUES ('01a29273-a79b-7a94-99c1-4c2bf518206a', 'acme', '01a29273-a789-7464-bdee-ee89fe190fb6', '{01a29273-a793-77f6-b2cd-9aebff4f3aaf}', 43118, false, '2026-12-20 07:56:22.793778+00');
INSERT INTO public.ticket VALUES ('01a29273-d8bb-7ab9-9c9c-b1e67686ed07', 'acme', NULL, '{01a29273-d8b5-7d77-afd9-b53fed47b963}', 43118, false, '2026-12-20 07:56:35.385882+00');
INSERT INTO public.ticket VALUES ('01a29273-da48-7d36-bf19-e9e08b00d453', 'acme', NULL, '{01a29273-da48-7198-82da-12aab4a8711c}', 43118, false, '2026-12-20 07:56:35.784366+00');
INSERT INTO public.ticket VALUES ('01a29273-dac2-7624-92e2-34b357e158bd', 'acme', '01a29273-dab8-74e7-875e-4e7dbe745b2d', '{01a29273-dac0-726a-9cbf-be97e3345679,01a29273-dac0-7837-a6cc-d177f27cd8c3}', 43118, false, '2026-12-20 07:56:35.897643+00');
INSERT INTO public.ticket VALUES ('01a29273-db1a-7479-bf67-17680e528d5e', 'acme', NULL, '{01a29273-db18-7ef6-8946-aa30abc5c1a2}', 43118, false, '2026-12-20 07:56:35.993709+00');
INSERT INTO public.webhook VALUES ('01a29273-db48-782c-b625-c0335cd4ef42', 'acme', 'https://hooks.example/plans', '{cartage.job.succeeded,cartage.job.failed,cartage.job.cancelled,cartage.batch.done,cartage.request.rejected}', '\xf54627dfa577c97a5edfa9aa2ae256e989fa23df1740061ca5c3b425c1e65e3c', true, NULL, '2026-12-20 07:56:36.040907+00');
SELECT pg_catalog.setval('public.event_outbox_id_seq', 4, true);
SELECT pg_catalog.setval('public.webhook_delivery_id_seq', 1, false);
ALTER TABLE ONLY public.api_key
    ADD CONSTRAINT api_key_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.api_key
    ADD CONSTRAINT api_key_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.batch
    ADD CONSTRAINT batch_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.event_outbox
    ADD CONSTRAINT event_outbox_pkey PRIMARY KEY (tenant, id);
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
ALTER TABLE ONLY public.ticket
    ADD CONSTRAINT ticket_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook_delivery
    ADD CONSTRAINT webhook_delivery_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.webhook
    ADD CONSTRAINT webhook_tenant_url_key UNIQUE (tenant, url);
CREATE INDEX batch_by_tenant ON public.batch USING btree (tenant, id);
CREATE INDEX batch_unfinished ON public.batch USING btree (tenant) WHERE (finished_at IS NULL);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX job_by_age ON public.job USING btree (finished_at) WHERE ((batch_id IS NULL) AND (finished_at IS NOT NULL));
CREATE INDEX job_by_batch ON public.job USING btree (batch_id, id) WHERE (batch_id IS NOT NULL);
CREATE INDEX job_by_label ON public.job USING gin (labels jsonb_path_ops) WHERE (labels <> '{}'::jsonb);
CREATE INDEX job_by_status ON public.job USING btree (tenant, status, id);
CREATE INDEX job_queued_singly ON public.job USING btree (tenant) WHERE ((status = 'queued'::text) AND (batch_id IS NULL));
CREATE INDEX job_running ON public.job USING btree (id) WHERE (status = 'running'::text);
CREATE INDEX webhook_delivery_due ON public.webhook_delivery USING btree (webhook_id, due_at);
ALTER TABLE ONLY public.webhook_delivery
    ADD CONSTRAINT webhook_delivery_webhook_id_fkey FOREIGN KEY (webhook_id) REFERENCES public.webhook(id) ON DELETE CASCADE;
