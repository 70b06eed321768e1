-- Accounts are disabled, never deleted, so a username in the audit log always means one person.
create table account (
    id            bigint generated always as identity primary key,
    username      text        not null unique,
    display_name  text        not null,
    role          text        not null check (role in ('VIEWER', 'MEMBER', 'ADMINISTRATOR')),
    password_hash text,
    oidc_subject  text unique,
    disabled      boolean     not null default false,
    created_at    timestamptz not null default now(),
    version       integer     not null default 0
);

-- A browser's login or a personal API token. Only the SHA-256 of the secret is kept.
create table access_key (
    id           bigint generated always as identity primary key,
    account_id   bigint      not null references account,
    kind         text        not null check (kind in ('LOGIN', 'TOKEN')),
    name         text        not null,
    secret_hash  text        not null unique,
    created_at   timestamptz not null,
    last_used_at timestamptz,
    expires_at   timestamptz
);
create index on access_key (account_id);

-- A one-time link that sets an account's password. Without an account, it creates the first administrator.
create table account_link (
    secret_hash text primary key,
    account_id  bigint references account,
    expires_at  timestamptz not null
);

-- Recent password checks that did not succeed.
create table sign_in_attempt (
    id           bigint generated always as identity primary key,
    username     text        not null,
    address      text        not null,
    attempted_at timestamptz not null
);

create table audit_entry (
    id         bigint generated always as identity primary key,
    acted_at   timestamptz not null default now(),
    author     text        not null,
    action     text        not null,
    kind       text        not null,
    subject_id bigint      not null,
    summary    text        not null
);
