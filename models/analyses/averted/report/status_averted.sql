with sources as (
    select * from {{ ref('int_sources') }}
),

events as (
    select * from {{ ref('averted_events') }}
),

totals as (
    select
        *,
        cast(printf('%.2g', 100 * (1 - share_estimated)) as double) as percent_left_out,
        cast(printf('%.2g', 100 * share_borrowed) as double) as percent_borrowed
    from events
    where level = 'nation' and age_group = 'all' and status in ('at_least_partial', 'vaccinated')
),

notes as (
    select * from {{ ref('cohort_notes') }}
    union all
    select * from {{ ref('calibration_notes') }}
    union all
    select {{ note('person_time_not_estimated', method='method', percent='percent_left_out', outcome='outcome') }}
    from totals
    where share_estimated < 1 - 1e-9 and estimate is not null
    union all
    select {{ note('national_rate_stands_in', percent='max(percent_borrowed)') }}
    from totals
    where method = 'rate_difference'
    having max(share_borrowed) > 0
    union all
    select {{ note('no_municipal_population') }}
    from sources
    where sources.has_cohort and not exists (select 1 from {{ ref('int_municipal_population') }})
)

{{ analysis_row('averted_events', ['cohort_or_sivep'], '(from events where estimate is not null)', 'notes') }}
