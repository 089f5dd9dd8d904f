with settings as (
    select * from {{ source('landing', 'settings') }}
),

starts as (
    select
        cast(steps.step as int) as interval_number,
        cast(steps.step * settings.interval_weeks as int) as from_week,
        cast((steps.step + 1) * settings.interval_weeks as int) as until_week,
        steps.step = {{ last_interval() }} as is_last
    from range(200) as steps (step)
    cross join settings
    where steps.step <= {{ last_interval() }}
)

select
    interval_number,
    cast(from_week as string)
    || case when is_last then '+' else '-' || cast(until_week - 1 as string) end as weeks_since,
    from_week * 7 as from_day,
    case when not is_last then until_week * 7 end as until_day
from starts
