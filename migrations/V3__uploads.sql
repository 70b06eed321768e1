-- How a stack's files are to be read, for each layout of columns that someone has mapped.
create table stack_reading (
    stack_id bigint not null references stack on delete cascade,
    layout   text not null,
    options  json not null,
    primary key (stack_id, layout)
);

-- How a measurement was read, and where in its file it stands.
create table measurement_reading (
    measurement_id bigint primary key references measurement on delete cascade,
    options        json not null,
    source         json not null
);
