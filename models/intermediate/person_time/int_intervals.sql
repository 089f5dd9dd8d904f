with settings as (
    select * from {{ source('landing', 'settings') }}
),

starts as (
    select
        cast(steps.step * settings.interval_weeks as int) as from_week,
        cast((steps.step + 1) * settings.interval_weeks as int) as until_week,
        steps.step * settings.interval_weeks >= settings.last_interval_from_week as is_last
    from range(200) as steps (step)
    cross join settings
    where (steps.step - 1) * settings.interval_weeks < settings.last_interval_from_week
)

select
    cast(from_week as string)
    || case when is_last then '+' else '-' || cast(until_week - 1 as string) end as weeks_since,
    from_week * 7 as from_day,
    case when is_last then 100000 else until_week * 7 end as until_day
from starts
