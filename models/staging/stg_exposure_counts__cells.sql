with cells as (
    select * from {{ source('landing', 'exposure_counts') }}
)

select
    week_start,
    region,
    age_group,
    case when lower(product) = 'unvaccinated' then 'unvaccinated' else product end as product,
    case
        when lower(outcome) in ('hospitalization', 'hospitalizations', 'hospitalisations')
            then 'hospitalisation'
        when lower(outcome) = 'deaths' then 'death'
        else lower(outcome)
    end as outcome,
    events,
    person_days
from cells
