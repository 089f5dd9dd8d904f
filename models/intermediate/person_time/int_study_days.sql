with settings as (
    select * from {{ source('landing', 'settings') }}
),

days as (
    select {{ add_days('settings.study_start', 'offsets.days') }} as day
    from range(10000) as offsets (days)
    cross join settings
    where offsets.days <= {{ days_between('settings.study_start', 'settings.study_end') }}
)

select
    day,
    {{ week_start('day') }} as week_start,
    1 as days,
    count(*) over (partition by {{ week_start('day') }} order by day desc) as days_left_in_week
from days
