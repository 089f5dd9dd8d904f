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
        first_day,
        dose_rows,
        {{ describing_dose() }} as details
    from histories
),

unpacked as (
    select
        *,
        {{ of_dose('details', 'birth_day') }} as birth_day
    from described
)

select
    unpacked.person_key,
    unpacked.course,
    -- The other traits are in the same bits as in a dose.
    (unpacked.details | {{ mask('traits', ['state', 'first_decade', 'cohort_decade']) }}) & {{ pack('traits', {
        'state': quotient(of_dose('unpacked.details', 'municipality'), 10000),
        'first_decade': packed_decade('unpacked.birth_day', 'unpacked.first_day'),
        'cohort_decade': packed_decade('unpacked.birth_day', day_number('settings.age_reference_date')),
    }) }} as traits,
    cast(unpacked.dose_rows as int) as dose_rows
from unpacked
cross join settings
