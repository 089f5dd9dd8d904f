with reports as (
    select * from {{ source('landing', 'state_series') }}
),

states as (
    select * from {{ ref('states') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
)

select
    reports.report_date as day,
    states.state,
    coalesce(reports.state = 'TOTAL', false) as is_total,
    {{ is_possible_event_date('reports.report_date') }} as has_possible_date,
    reports.total_cases,
    reports.total_deaths,
    reports.vaccinated_first,
    reports.vaccinated_second,
    reports.vaccinated_single
from reports
cross join settings
left join states on reports.state = states.state
