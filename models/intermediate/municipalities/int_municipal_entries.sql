{{ config(materialized='view') }}

with settings as (
    select * from {{ source('landing', 'settings') }}
),

ages as (
    select * from {{ ref('int_cohort_ages') }}
),

-- Day numbers, since dates cost more on everyone's rows.
period as (
    select
        {{ day_number('study_end') }} - protection_lag_days as last_dose_day,
        {{ day_number(week_start('study_start')) }} - protection_lag_days as week_zero
    from settings
),

entries as (
    {% for field in ['first_day', 'full_day', 'booster_day'] %}
        {% set day = 'cast(' ~ bits_of('course', 'histories.course', field) ~ ' as int)' %}
        select
            {{ loop.index }} as status_rank,
            histories.traits & {{ mask('traits', ['municipality', 'cohort_decade']) }} as traits,
            {{ quotient(day ~ ' - period.week_zero', 7) }} as week,
            count(*) as people
        from {{ ref('int_packed_histories') }} as histories
        cross join period
        where {{ day }} <= period.last_dose_day
        group by 2, 3
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

unpacked as (
    select
        {{ unpack('traits', 'entries.traits', 'municipality') }} as municipality,
        cast({{ unpack_decade('entries.traits', 'cohort_decade', 'ages.top_age') }} as int) as age_from,
        entries.status_rank,
        {{ add_days(week_start('settings.study_start'), 'greatest(entries.week, 0) * 7') }} as week_start,
        entries.people
    from entries
    cross join ages
    cross join settings
)

select
    unpacked.municipality,
    unpacked.age_from,
    unpacked.status_rank,
    unpacked.week_start,
    cast(sum(unpacked.people) as bigint) as people
from unpacked
cross join settings
where unpacked.municipality is not null and unpacked.age_from >= settings.min_age
group by 1, 2, 3, 4
