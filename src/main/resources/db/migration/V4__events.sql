create table event_outbox (
    tenant     text        not null,
    id         bigint generated always as identity,
    key        text        not null,
    events     text        not null,
    created_at timestamptz not null default now(),
    primary key (tenant, id)
);

alter table event_outbox alter events set storage external;

comment on table event_outbox is 'Events not yet acknowledged by Kafka. They wait apart from tickets, so a topic that refuses them holds up no job.';
comment on column event_outbox.events is 'CloudEvents that share a record key, one a line.';

create table webhook (
    id           uuid primary key,
    tenant       text        not null,
    url          text        not null,
    types        text[]      not null,
    secret       bytea       not null,
    active       boolean     not null default true,
    last_failure text,
    created_at   timestamptz not null default now(),
    unique (tenant, url)
);

comment on table webhook is 'An address that a tenant wants events at.';
comment on column webhook.secret is 'It signs each delivery, so it cannot be hashed.';

create table webhook_delivery (
    id         bigint generated always as identity primary key,
    webhook_id uuid        not null references webhook on delete cascade,
    event_id   uuid        not null,
    event      text        not null,
    attempts   integer     not null default 0,
    due_at     timestamptz not null default now()
);

comment on table webhook_delivery is 'An event that its webhook has yet to take.';

create index webhook_delivery_due on webhook_delivery (webhook_id, due_at);
