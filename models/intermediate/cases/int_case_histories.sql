{{ config(materialized='view', tags=['records']) }}

{% set history = ['flag', 'first_date', 'full_date', 'booster_date', 'product_number', 'booster_number'] %}

with cases as (
    select * from {{ ref('stg_sivep__cases') }}
),

links as (
    select * from {{ ref('int_case_links') }}
),

states as (
    select * from {{ ref('states') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

-- Absence from the registry means unvaccinated, unless the record suggests that names failed.
bases as (
    select
        links.*,
        {% for column in history + ['unknown_reason'] %}
            reported.{{ column }} as reported_{{ column }},
        {% endfor %}
        links.is_linked or (
            links.step = 'not_found'
            and (links.way = 'keyed' or (reported.first_date is null and not coalesce(links.says_vaccinated, false)))
        ) as is_from_registry
    from links
    inner join {{ ref('int_reported_histories') }} as reported on links.case_id = reported.case_id
),

designs as (
    select
        'cohort' as design,
        case_id,
        is_linked,
        is_from_registry,
        state_code,
        municipality,
        cohort_age,
        {% for column in history %}
            case when is_from_registry then {{ column }} else reported_{{ column }} end as {{ column }},
        {% endfor %}
        case when not is_from_registry then reported_unknown_reason end as unknown_reason
    from bases
    union all
    select
        'test_negative' as design,
        case_id,
        false as is_linked,
        false as is_from_registry,
        null as state_code,
        null as municipality,
        null as cohort_age,
        {% for column in history %}
            {{ column }},
        {% endfor %}
        unknown_reason
    from {{ ref('int_reported_histories') }}
)

-- A linked case takes the registry's place and age, so that it falls where its person-time is.
select
    designs.design,
    designs.case_id,
    designs.is_from_registry,
    case when designs.is_linked then states.state else cases.state end as state,
    case when designs.is_linked then designs.municipality else cases.municipality end as municipality,
    case
        when designs.is_linked then designs.cohort_age
        else {{ age_on('cases.birth_date', 'settings.age_reference_date') }}
    end as cohort_age,
    {% for column in history %}
        designs.{{ column }},
    {% endfor %}
    designs.unknown_reason,
    cases.sex,
    cases.onset_date,
    cases.has_possible_onset,
    cases.is_covid,
    cases.is_severe,
    cases.is_covid_death,
    cases.test_result
from designs
inner join cases on designs.case_id = cases.case_id
left join states on designs.state_code = states.state_code
cross join settings
