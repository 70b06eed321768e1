-- The Kramers-Kronig verdict, for histories. The residuals behind it take milliseconds, so they are computed on demand.
create table measurement_validity (
    measurement_id bigint primary key references measurement on delete cascade,
    verdict        text not null check (verdict in ('VALID', 'DOUBTFUL', 'INVALID')),
    summary        text not null
);
