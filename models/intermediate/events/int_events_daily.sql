with counts as (
    select * from {{ ref('int_event_counts') }}
),

sources as (
    select * from {{ ref('int_sources') }}
)

select
    counts.state,
    {{ age_group('counts.age_from') }} as age_group,
    counts.outcome,
    counts.dated_by,
    counts.day,
    counts.events
from counts
inner join sources on counts.origin = sources.events_from
where counts.exclusion is null
