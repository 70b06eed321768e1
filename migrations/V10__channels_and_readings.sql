-- Spellings of one channel become the first that the stack used. The key is that of ChannelNames.
create temporary table channel_spelling on commit drop as
with used as (
    select stack_id, channel, min(id) as position from measurement group by stack_id, channel
    union all
    select stack_id, channel, null from stack_event where channel is not null group by stack_id, channel
), keyed as (
    select *, regexp_replace(
        regexp_replace(lower(channel), '(?<!\d)[\s_.#-]+|[\s_.#-]+(?![\s_.#\d-])', '', 'g'),
        '^(?:cell)?0*(\d+)$', 'cell\1') as key
    from used
)
select distinct stack_id, channel,
    case when key = 'stack' then key
        else first_value(channel) over (partition by stack_id, key order by position, channel) end as kept
from keyed;

delete from channel_spelling where channel = kept;
update measurement m set channel = s.kept from channel_spelling s where (s.stack_id, s.channel) = (m.stack_id, m.channel);
update stack_event e set channel = s.kept from channel_spelling s where (s.stack_id, s.channel) = (e.stack_id, e.channel);
insert into history_change select distinct stack_id from channel_spelling;

-- What a channel was called before it was renamed or merged, so that later files follow it.
create table channel_alias (
    stack_id bigint not null references stack on delete cascade,
    key      text not null,
    channel  text not null,
    primary key (stack_id, key)
);

create index measurement_by_channel on measurement (stack_id, channel);
-- Finds a sweep again in a file that has grown.
create index measurement_by_first_point on measurement (stack_id, (z_real_ohm[1]));

-- Whether today's readers have seen the file, and what they make of it that is not what was stored.
alter table measurement_reading add column checked boolean not null default false, add column difference text;
