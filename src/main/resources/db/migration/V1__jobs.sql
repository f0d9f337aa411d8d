-- Jobs are written by the thousand in one statement, so the tables that hang off `job` have no foreign keys: the
-- check would cost as much as the row. cartage.jobs.control.Removal deletes from all of them.

create table batch (
    id           uuid primary key,
    tenant       text        not null,
    kind         text        not null check (kind in ('batch', 'comparison')),
    queued       integer     not null check (queued >= 0),
    running      integer     not null check (running >= 0),
    succeeded    integer     not null check (succeeded >= 0),
    failed       integer     not null check (failed >= 0),
    cancelled    integer     not null check (cancelled >= 0),
    submitted_at timestamptz not null default now(),
    finished_at  timestamptz
) with (fillfactor = 50);

comment on table batch is 'Jobs submitted together. The counts change in the same transaction as the jobs.';

create index batch_by_tenant on batch (tenant, id);

create table job (
    id           uuid primary key,
    tenant       text        not null,
    batch_id     uuid,
    batch_index  integer,
    parent_id    uuid,
    name         text,
    labels       jsonb       not null,
    method       text,
    status       text        not null,
    submitted_at timestamptz not null default now(),
    started_at   timestamptz,
    finished_at  timestamptz,
    outcome      text,
    total_cost   numeric,
    error        json,
    progress     json,
    attempts     integer     not null default 0,
    lost_leases  integer     not null default 0,
    memory_bytes bigint      not null,
    ticket_id    uuid,
    lease_until  timestamptz
);

comment on table job is 'One problem to solve. Ids rise with the time of submission, and with the index in a batch.';
comment on column job.status is 'queued, running, succeeded, failed or cancelled';
comment on column job.parent_id is 'The job that a what-if was asked of.';
comment on column job.lost_leases is 'How often a worker vanished while it held this job.';
comment on column job.ticket_id is 'New each time the job is queued, so it fences out the holder of an older attempt.';

create index job_by_status on job (tenant, status, id);
create index job_by_batch on job (batch_id, id) where batch_id is not null;
create index job_by_label on job using gin (labels jsonb_path_ops) where labels <> '{}';
create index job_by_age on job (finished_at) where batch_id is null and finished_at is not null;
create index job_running on job (id) where status = 'running';

create table job_document (
    job_id  uuid    not null,
    kind    text    not null,
    chunk   integer not null,
    content bytea   not null,
    primary key (job_id, kind, chunk)
) with (toast_tuple_target = 8160);

comment on table job_document is 'Requests, results and baselines in chunks of 256 KiB. The last chunk is always shorter.';

create table job_step_page (
    job_id     uuid    not null,
    last_index bigint  not null,
    job_steps  integer not null,
    thinned    boolean not null,
    content    bytea   not null,
    primary key (job_id, last_index)
) with (toast_tuple_target = 8160);

comment on table job_step_page is 'A run of a job''s history, one JSON step a line.';
comment on column job_step_page.job_steps is 'The number of steps on all pages of the job.';

-- The default compression is several times slower than the solver. LZ4 is not, but a server may be built without it.
do $$
begin
    alter table job_document alter content set compression lz4;
    alter table job_step_page alter content set compression lz4;
exception when feature_not_supported then
    alter table job_document alter content set storage external;
    alter table job_step_page alter content set storage external;
end
$$;

create table ticket (
    id           uuid primary key,
    tenant       text        not null,
    batch_id     uuid,
    job_ids      uuid[]      not null,
    memory_bytes bigint      not null,
    alone        boolean     not null,
    issued_at    timestamptz not null default now()
) with (toast_tuple_target = 8160);

comment on table ticket is 'A group of queued jobs, as sent to Kafka. It stays until all of them are claimed.';

create table outbox (
    id         uuid primary key,
    topic      text        not null,
    key        text        not null,
    payload    text        not null,
    created_at timestamptz not null default now()
);

comment on table outbox is 'Messages committed with the change they tell of, and not yet acknowledged by Kafka.';

create table idempotency_key (
    tenant      text  not null,
    key         text  not null,
    fingerprint bytea not null,
    resource_id uuid  not null unique,
    primary key (tenant, key)
);

comment on table idempotency_key is 'The job or batch that a key made. It is deleted with it.';
