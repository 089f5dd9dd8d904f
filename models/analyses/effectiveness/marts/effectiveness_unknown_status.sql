with estimates as (
    select * from {{ ref('effectiveness_estimates') }}
    where design = 'cohort' and status = 'full' and variant = 'all' and weeks_since = 'all'
),

cases as (
    select
        counts.*,
        {{ broad_age_group('counts.age_from') }} as age_group,
        counts.status in ('unknown', 'details_unknown') as is_unknown
    from {{ ref('int_outcome_counts') }} as counts
    cross join {{ source('landing', 'settings') }} as settings
),

shares as (
    select
        outcome,
        age_group,
        sum(case when is_unknown then events else 0 end) / nullif(sum(events), 0) as unknown_share
    from cases
    group by outcome, age_group
)

select
    estimates.outcome,
    estimates.product,
    estimates.age_group,
    estimates.unknown_as,
    shares.unknown_share,
    estimates.estimate,
    estimates.ci_low,
    estimates.ci_high
from estimates
inner join shares on estimates.outcome = shares.outcome and estimates.age_group = shares.age_group
where estimates.purpose in ('main', 'unknown')
