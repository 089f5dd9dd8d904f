with sources as (
    select * from {{ ref('int_sources') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

population_tables as (
    select * from {{ ref('int_population_tables') }}
),

event_notes as (
    select
        case
            when sources.has_sivep and sources.has_sivep_counts
                then 'From SIVEP-Gripe records; the count table is also loaded and is not used.'
            when sources.has_sivep then 'From SIVEP-Gripe records.'
            when settings.deaths_dated_by = 'death' then 'From the SIVEP-Gripe count table.'
            else 'From the SIVEP-Gripe count table, which dates deaths by death and not by onset.'
        end as note
    from sources
    cross join settings
),

dose_notes as (
    select
        case
            when has_sipni and has_dose_counts
                then 'From SI-PNI records; the dose counts are also loaded and are not used.'
            when has_sipni then 'From SI-PNI records.'
            else 'From the dose counts.'
        end as note
    from sources
    union all
    select 'No population is loaded, so coverage is null.' as note
    from sources
    where not has_population
),

population_notes as (
    select
        format(
            '{} of {} serves as the study population of {} states.',
            coalesce('The year ' || year, 'The undated table'), file, count(*)
        ) as note
    from population_tables
    where is_for_study
    group by file, year
    union all
    select format('Warning: {} has one sex only, so coverage and rates are too high.', file) as note
    from population_tables
    where is_for_study and lacks_a_sex
    group by file
    union all
    select format('{} is not used where another table covers the same state and year.', file) as note
    from population_tables
    where not is_chosen and not is_for_municipalities
    group by file
)

{{ analysis_row('outcomes', [need('events')], ref('outcomes_weekly'), 'event_notes') }}
union all
{{ analysis_row('coverage', [need('doses')], ref('coverage_weekly'), 'dose_notes') }}
union all
{{ analysis_row('population', [need('population')], ref('population'), 'population_notes') }}
