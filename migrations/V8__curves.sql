-- The circuit-free posterior. It is derived: a row that is missing, of another method_version, or made for another
-- frequency range than its stack's is computed again in the background.
create table measurement_curve (
    measurement_id bigint primary key references measurement on delete cascade,
    method_version integer not null,
    stack_min_hz   double precision,
    stack_max_hz   double precision,
    -- Changes whenever the posterior does, so that what was read off it can tell that it is out of date.
    checksum       bigint not null,
    -- From here to rlf_sd_ohm, null where the spectrum is not usable.
    min_hz         double precision,
    max_hz         double precision,
    ohmic_hz       double precision,
    rhf_ohm        double precision,
    rhf_sd_ohm     double precision,
    rpol_ohm       double precision,
    rpol_sd_ohm    double precision,
    rlf_ohm        double precision,
    rlf_sd_ohm     double precision,
    unusable_why   text,
    cpu_seconds    double precision not null,
    details        json not null,
    impedance      bytea
);

alter table measurement_curve alter column impedance set storage external;
