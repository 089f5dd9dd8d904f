{{ config(materialized='view', tags=['records']) }}

with doses as (
    select * from {{ ref('stg_sipni__doses') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
)

select
    doses.file_id,
    doses.person_key,
    {{ pack('dose', {
        'day': dose_day('doses.dose_date', 'doses.dose_day'),
        'label': 'doses.label_number',
        'product': 'doses.product_number',
        'municipality': 'doses.municipality',
        'sex': "instr('FM', doses.sex)",
        'birth_day': 'case when doses.birth_day between ' ~ day_number("date '1890-01-01'")
            ~ ' and ' ~ day_number("date '2060-01-01'") ~ ' then doses.birth_day end',
    }, nullable=['label', 'product', 'municipality', 'sex', 'birth_day']) }} as dose
from doses
cross join settings
