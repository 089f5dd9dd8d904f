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
        'day': dose_day('doses.dose_date'),
        'label': 'doses.label_number',
        'product': 'doses.product_number',
        'municipality': 'doses.municipality',
        'sex': "instr('FM', doses.sex)",
        'birth_day': "case when doses.birth_date between date '1890-01-01' and date '2060-01-01'"
            ~ ' then ' ~ day_number('doses.birth_date') ~ ' end',
    }, nullable=['label', 'product', 'municipality', 'sex', 'birth_day']) }} as dose
from doses
cross join settings
