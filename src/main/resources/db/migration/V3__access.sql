create table api_key (
    id         text primary key,
    hash       bytea       not null unique,
    tenant     text        not null,
    note       text        not null,
    created_at timestamptz not null default now(),
    revoked_at timestamptz
);

comment on table api_key is 'A revoked key keeps its row: the service asks for keys as long as there is any row.';
comment on column api_key.hash is 'SHA-256 of the whole key, which is stored nowhere.';

create table quota (
    tenant text primary key,
    jobs   integer not null check (jobs >= 0)
);

comment on table quota is 'How many jobs a tenant may have queued, where that is not cartage.access.quota.';

-- These two let the queue be counted without visiting the jobs of a batch.
create index batch_unfinished on batch (tenant) where finished_at is null;
create index job_queued_singly on job (tenant) where status = 'queued' and batch_id is null;

create view queue_depth as
select tenant, sum(jobs)::bigint as jobs
from (select tenant, queued as jobs from batch where finished_at is null
      union all
      select tenant, 1 from job where status = 'queued' and batch_id is null) queued
group by tenant;

comment on view queue_depth is 'How many jobs each tenant has queued.';
