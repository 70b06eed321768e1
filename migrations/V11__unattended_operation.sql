alter table stack
    add column watch_folder      text,
    add column name_pattern      text,
    add column max_silence_hours double precision;

alter table account add column email text;

-- How the watching of a stack's folder goes. A new generation makes every instance read watched_file again.
create table folder_watch (
    stack_id   bigint primary key references stack on delete cascade,
    folder     text not null,
    generation integer not null default 0,
    polled_at  timestamptz not null default now(),
    waiting    integer not null default 0,
    problem    text
);

-- Each file as it was when it was last read. `sweeps` has a fingerprint of every sweep that was ever taken from it.
create table watched_file (
    stack_id    bigint not null references folder_watch on delete cascade,
    name        text not null,
    size_bytes  bigint not null,
    modified_ms bigint not null,
    sha256      text not null,
    outcome     text not null check (outcome in ('TAKEN', 'UNFINISHED', 'TABLE', 'REFUSED')),
    reason      text,
    sweeps      text[] not null,
    read_at     timestamptz not null default clock_timestamp(),
    primary key (stack_id, name)
);

create table stack_follower (
    stack_id   bigint not null references stack on delete cascade,
    account_id bigint not null references account,
    primary key (stack_id, account_id)
);

-- `occasion` names what happened, so that it is told once however many instances notice it.
create table alert (
    id        bigint generated always as identity primary key,
    occasion  text not null unique,
    stack_id  bigint references stack on delete cascade,
    message   json not null,
    raised_at timestamptz not null default now()
);

create table alert_recipient (
    account_id bigint not null references account,
    alert_id   bigint not null references alert on delete cascade,
    seen       boolean not null default false,
    primary key (account_id, alert_id)
);

-- The secret is kept as it is, because it signs.
create table webhook (
    id         bigint generated always as identity primary key,
    url        text not null,
    secret     text not null,
    created_at timestamptz not null default now()
);

create table alert_delivery (
    id         bigint generated always as identity primary key,
    alert_id   bigint not null references alert on delete cascade,
    webhook_id bigint references webhook on delete cascade,
    email      text,
    status     text not null default 'QUEUED' check (status in ('QUEUED', 'DELIVERED', 'FAILED')),
    attempts   integer not null default 0,
    due_at     timestamptz not null default now(),
    error      text,
    check ((webhook_id is null) <> (email is null))
);

create index alert_delivery_due on alert_delivery (due_at) where status = 'QUEUED';

-- What a stack's followers know of its findings.
create table finding_news (
    stack_id       bigint primary key references stack on delete cascade,
    -- The findings that are no news; null until a stack from before alerts has first been assessed.
    known          json,
    -- The id of the latest measurement that they cover.
    known_through  bigint not null,
    -- The latest assessment, while it waits to be told.
    assessment     json,
    waiting_since  timestamptz
);

insert into finding_news (stack_id, known_through)
select id, coalesce((select max(id) from measurement where stack_id = stack.id), 0) from stack;

-- Why the latest automatic backup failed; empty after one that succeeded.
create table backup_failure (
    failed_at timestamptz not null default now(),
    reason    text not null
);
