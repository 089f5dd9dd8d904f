{{ config(materialized='view', tags=['records']) }}

{% set history = ['flag', 'first_date', 'full_date', 'booster_date', 'product_number', 'booster_number'] %}
{% set illness = [
    'sex', 'onset_date', 'has_possible_onset', 'is_covid', 'is_severe', 'is_covid_death', 'test_result',
] %}

with states as (
    select * from {{ ref('states') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

links as (
    select
        links.case_id,
        links.way,
        links.step,
        links.is_linked,
        {{ history_columns('links') }}
    from {{ ref('int_case_links') }} as links
    cross join settings
),

-- Absence from the registry means unvaccinated, unless the record suggests that names failed.
bases as (
    select
        reported.*,
        {% for column in history + ['state_code', 'municipality', 'cohort_age'] %}
            links.{{ column }} as registry_{{ column }},
        {% endfor %}
        links.is_linked,
        links.is_linked or (
            links.step = 'not_found'
            and (links.way = 'keyed' or (reported.first_date is null and not coalesce(reported.says_vaccinated, false)))
        ) as is_from_registry
    from {{ ref('int_reported_histories') }} as reported
    inner join links on reported.case_id = links.case_id
)

-- A linked case takes the registry's place and age, so that it falls where its person-time is.
select
    'cohort' as design,
    bases.case_id,
    bases.is_from_registry,
    case when bases.is_linked then states.state else bases.state end as state,
    case when bases.is_linked then bases.registry_municipality else bases.municipality end as municipality,
    case
        when bases.is_linked then bases.registry_cohort_age
        else {{ age_on('bases.birth_date', 'settings.age_reference_date') }}
    end as cohort_age,
    {% for column in history %}
        case when bases.is_from_registry then bases.registry_{{ column }} else bases.{{ column }} end as {{ column }},
    {% endfor %}
    {% for column in illness %}
        bases.{{ column }},
    {% endfor %}
    case when not bases.is_from_registry then bases.unknown_reason end as unknown_reason
from bases
left join states on bases.registry_state_code = states.state_code
cross join settings
union all
select
    'test_negative' as design,
    reported.case_id,
    false as is_from_registry,
    reported.state,
    reported.municipality,
    {{ age_on('reported.birth_date', 'settings.age_reference_date') }} as cohort_age,
    {% for column in history + illness %}
        reported.{{ column }},
    {% endfor %}
    reported.unknown_reason
from {{ ref('int_reported_histories') }} as reported
cross join settings
