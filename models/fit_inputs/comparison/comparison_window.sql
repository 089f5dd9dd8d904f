with settings as (
    select * from {{ source('landing', 'settings') }}
),

fitted as (
    select
        min(cast(first_week as date)) as first_day,
        max(cast(last_week as date)) + 6 as last_day
    from {{ fit_output('fit_counterfactual', 'averted') }}
)

select
    coalesce(fitted.first_day, least({{ week_start('settings.counterfactual_averted_from + 6') }}, {{ week_start('settings.counterfactual_end') }})) as first_day,
    coalesce(fitted.last_day, {{ week_start('settings.counterfactual_end') }} + 6) as last_day
from settings
cross join fitted
