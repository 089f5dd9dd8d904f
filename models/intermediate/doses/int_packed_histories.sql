{{ config(
    materialized='table_by_person' if target.type == 'duckdb' else 'table',
    meta={'doses': 'int_packed_doses'},
    tags=['records'],
) }}

with settings as (
    select * from {{ source('landing', 'settings') }}
),

gathered as (
    select
        person_key,
        {{ gather('dose') }} as doses
    from {{ ref('int_packed_doses') }}
    group by person_key
),

{{ histories_from('gathered') }},

described as (
    select
        person_key,
        course,
        cast(first_day as int) as first_day,
        dose_rows,
        {{ describing_dose() }} as details
    from histories
),

unpacked as (
    select
        *,
        cast({{ of_dose('details', 'municipality') }} as int) as municipality,
        cast({{ of_dose('details', 'birth_day') }} as int) as birth_day
    from described
)

select
    unpacked.person_key,
    unpacked.course,
    {{ pack('traits', {
        'state': quotient('unpacked.municipality', 10000),
        'municipality': 'unpacked.municipality',
        'sex': of_dose('unpacked.details', 'sex'),
        'birth_day': 'unpacked.birth_day',
        'first_decade': packed_decade('unpacked.birth_day', 'unpacked.first_day'),
        'cohort_decade': packed_decade('unpacked.birth_day', day_number('settings.age_reference_date')),
    }) }} as traits,
    cast(unpacked.dose_rows as int) as dose_rows
from unpacked
cross join settings
