with cases as (
    select * from {{ ref('int_cohort_cases') }}
    union all
    select * from {{ ref('int_case_statuses') }}
    where design = 'test_negative'
),

products as (
    select * from {{ ref('products') }}
),

intervals as (
    select * from {{ ref('int_intervals') }}
)

select
    cases.design,
    cases.exclusion,
    cases.state,
    cases.age_from,
    coalesce(cases.sex, 'unknown') as sex,
    cases.onset_date as day,
    cases.status,
    cases.status_reason,
    cases.is_from_registry,
    cases.status = 'unknown' and cases.flag is not null as has_flagged_history,
    case
        when cases.status in ('unvaccinated', 'unknown') then cases.status else products.product
    end as product,
    case when cases.status = 'boosted' then coalesce(boosters.product, 'unknown') else 'none' end as booster,
    coalesce(intervals.weeks_since, 'all') as weeks_since,
    count(*) filter (where cases.is_covid) as cases,
    count(*) filter (where cases.ends_in_death) as deaths,
    count(*) filter (where not cases.is_covid) as controls
from cases
left join products on cases.product_number = products.product_number
left join products as boosters on cases.booster_number = boosters.product_number
left join intervals on cases.interval_number = intervals.interval_number
group by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13
