{% set diagnostics = fit_output('fit_effectiveness', 'diagnostics') %}

with sources as (
    select * from {{ ref('int_sources') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

estimates as (
    select * from {{ ref('effectiveness') }}
    where estimate is not null
),

linkage_notes as (
    select
        format(
            'Histories come the {} way{}. {:.1f}% of the study''s cases have an unknown status.',
            linkage.way,
            case linkage.way when 'open' then ', from SIVEP-Gripe''s own dose dates' else '' end,
            coalesce(100 * sum(cases.cases) filter (where cases.status = 'unknown') / sum(cases.cases), 0)
        ) as note
    from {{ ref('int_linkage_way') }} as linkage
    cross join sources
    left join {{ ref('case_statuses') }} as cases on cases.in_study
    where sources.has_sivep
    group by linkage.way
),

person_time_notes as (
    select
        format(
            '{} of {} strata were enlarged to hold coverage at {}; cohort_population lists them.',
            count(*) filter (where strata.was_enlarged), count(*), settings.max_coverage
        ) as note
    from {{ ref('cohort_population') }} as strata
    cross join settings
    group by settings.max_coverage
),

bias_notes as (
    select
        design,
        format(
            'Warning: the bias check finds an effect in days 0 to 13 in {} of {} groups.',
            count(*) filter (where suggests_bias), count(estimate)
        ) as note
    from {{ ref('effectiveness_bias_check') }}
    group by design
    having bool_or(suggests_bias)
),

cohort_notes as (
    select linkage_notes.note from linkage_notes
    cross join sources
    where sources.has_cohort
    union all
    select note from bias_notes
    where design = 'cohort'
    union all
    select note from {{ ref('cohort_notes') }}
    union all
    select 'No variant table is loaded, so nothing is split by variant.' as note
    from sources
    where has_cohort and not has_variants
    union all
    select format('{} fits did not converge and give no estimate.', count(*)) as note
    from {{ diagnostics }}
    where not cast(converged as boolean)
    having count(*) > 0
),

test_negative_notes as (
    select 'From SIVEP-Gripe''s own dose dates.' as note
    union all
    select note from bias_notes
    where design = 'test_negative'
)

{{ analysis_row('linkage', [need('sivep')], ref('linkage_summary'), 'linkage_notes') }}
union all
{{ analysis_row('person_time', [need('sipni'), need('population')], ref('person_time'), 'person_time_notes') }}
union all
{{ analysis_row(
    'effectiveness', [need('cohort')], "(from estimates where design = 'cohort')", 'cohort_notes', diagnostics
) }}
union all
{{ analysis_row(
    'test_negative', [need('sivep')], "(from estimates where design = 'test_negative')", 'test_negative_notes'
) }}
