alter table stack
    add column kind       text   not null default 'SOLID_OXIDE_FUEL_CELL',
    add column compensate text[] not null default '{}';

-- What a measurement turned out to be.
create table measurement_cause (
    measurement_id bigint primary key references measurement on delete cascade,
    cause          text        not null,
    labelled_by    text,
    labelled_at    timestamptz not null default now()
);
