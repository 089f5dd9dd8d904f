with sources as (
    select * from {{ ref('int_sources') }}
),

events as (
    select * from {{ ref('averted_events') }}
),

notes as (
    select note from {{ ref('cohort_notes') }}
    union all
    select
        format(
            'Warning: {} has no estimate for {:.2g}% of vaccinated person-time ({}), which its totals leave out.',
            method, 100 * (1 - share_estimated), outcome
        ) as note
    from events
    where
        level = 'nation' and age_group = 'all' and status in ('at_least_partial', 'vaccinated')
        and share_estimated < 1 - 1e-9
    union all
    select
        format(
            'For {:.2g}% of vaccinated person-time no one was unvaccinated, and the national rate stands in.',
            100 * max(share_borrowed)
        ) as note
    from events
    where level = 'nation' and age_group = 'all' and status in ('at_least_partial', 'vaccinated')
    having max(share_borrowed) > 0
    union all
    select 'No municipal population is loaded, so municipalities take their state''s rates.' as note
    from sources
    where sources.has_cohort and not exists (select 1 from {{ ref('int_municipal_population') }})
)

{{ analysis_row('averted_events', [need('cohort')], '(from events where estimate is not null)', 'notes') }}
