with counts as (
    select * from {{ source('landing', 'sivep_counts') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

states as (
    select * from {{ ref('states') }}
)

select
    counts.event_date,
    coalesce({{ is_possible_event_date('counts.event_date') }}, false) as has_possible_date,
    states.state,
    case when counts.age_class between 1 and 9 then (counts.age_class - 1) * 10 end as age_from,
    count(*) as table_rows,
    cast(sum(counts.admissions) as bigint) as admissions,
    cast(sum(counts.deaths) as bigint) as deaths
from counts
cross join settings
left join states on counts.state = states.state
group by 1, 2, 3, 4
