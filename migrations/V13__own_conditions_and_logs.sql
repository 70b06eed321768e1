-- Conditions that a stack defines for itself. A measurement holds its values by their labels, such as "oxygen (%)".
create table stack_condition (
    stack_id  bigint not null references stack on delete cascade,
    name      text not null,
    unit      text not null,
    tolerance double precision not null,
    primary key (stack_id, name)
);

alter table measurement add column own_conditions json;

-- A bench's slow log, in blocks of up to an hour of one condition. `seconds` count from starts_at.
create table bench_log (
    stack_id  bigint not null references stack on delete cascade,
    condition text not null,
    starts_at timestamptz not null,
    seconds   integer[] not null,
    readings  double precision[] not null,
    primary key (stack_id, starts_at, condition)
);
