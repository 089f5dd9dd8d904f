{% set figures = ['estimate', 'ci_low', 'ci_high', 'range_low', 'range_high'] %}

with totals as (
    select * from {{ ref('cohort_totals') }}
    union all by name
    select * from {{ ref('withheld_totals') }}
    union all by name
    select * from {{ ref('test_negative_totals') }}
),

study as (
    select
        cover.*,
        sources.cohort_from in ('counts', 'linked') as has_own_table
    from {{ ref('int_study_cover') }} as cover
    cross join {{ ref('int_sources') }} as sources
),

judged as (
    select
        totals.* exclude ({{ figures | join(', ') }}),
        -- A total of under half of the vaccinated's time would pass for the whole.
        {% for figure in figures %}
            case when totals.share_estimated >= 0.5 then totals.{{ figure }} end as {{ figure }},
        {% endfor %}
        -- Withheld or not, this is what the row adds to the totals over ages.
        totals.estimate as estimated_part,
        totals.method = 'test_negative' or not coalesce(study.has_own_table, false) as is_from_registries
    from totals
    cross join study
)

select
    judged.* exclude (caveats),
    judged.caveats || {{ caveat_list(
        mostly_not_estimated='judged.share_estimated < 0.5',
        period_not_covered='judged.is_from_registries and not study.is_covered',
        still_being_notified='judged.is_from_registries and study.is_covered and study.is_still_being_notified',
        designs_disagree='judged.outcome in (select outcome from ' ~ ref('design_disagreements') ~ ')',
    ) }} as caveats
from judged
cross join study
