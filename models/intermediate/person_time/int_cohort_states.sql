with strata as (
    select * from {{ ref('int_cohort_population') }}
),

cases as (
    select * from {{ ref('int_case_counts') }}
    where design = 'cohort' and exclusion is null
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

coverage as (
    select
        state,
        sum(vaccinated_people) / nullif(sum(estimated_people), 0) as coverage
    from strata
    group by state
),

totals as (
    select
        state,
        sum(cases) as cases
    from cases
    group by state
)

select
    coverage.state,
    case
        when coalesce(coverage.coverage, 0) < settings.min_registry_coverage
            then 'SI-PNI holds too few of its adults to be the whole registry (min_registry_coverage)'
        when totals.cases is null then 'SIVEP-Gripe has no case there in the study period'
    end as exclusion
from coverage
left join totals on coverage.state = totals.state
cross join settings
