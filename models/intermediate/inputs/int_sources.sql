with files as (
    select * from {{ source('landing', 'files') }}
),

loaded as (
    select
        count(*) filter (where source = 'sivep') > 0 as has_sivep,
        count(*) filter (where source = 'sivep_counts') > 0 as has_sivep_counts,
        count(*) filter (where source = 'sipni') > 0 as has_sipni,
        count(*) filter (where source = 'dose_counts') > 0 as has_dose_counts,
        count(*) filter (where source = 'population') > 0 as has_population
    from files
    where rows_landed > 0
)

select
    *,
    case when has_sivep then 'records' when has_sivep_counts then 'counts' end as events_from,
    case when has_sipni then 'records' when has_dose_counts then 'counts' end as doses_from
from loaded
