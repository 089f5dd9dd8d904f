{{ config(materialized='view', tags=['records']) }}

with doses as (
    select * from {{ source('landing', 'sipni') }}
),

vocabulary as (
    select
        wordings.*,
        products.product_number,
        {{ label_number('wordings.label_class') }} as label_number
    from {{ ref('stg_sipni__vocabulary') }} as wordings
    left join {{ ref('products') }} as products on wordings.product = products.product
    where wordings.is_covid_vaccine
)

select
    doses.file_id,
    doses.person_key,
    doses.dose_date,
    vocabulary.label_number,
    vocabulary.product_number,
    case
        when {{ quotient('doses.municipality', 10000) }} = vocabulary.state_code then doses.municipality
        when vocabulary.state_code is not null then vocabulary.state_code * 10000
        when doses.municipality between 110000 and 539999 then doses.municipality
    end as municipality,
    doses.sex,
    {{ likely_birth_date('doses.birth_date', 'doses.age', 'doses.dose_date') }} as birth_date
from doses
inner join vocabulary on {{ wording_key('doses') }} = vocabulary.wording_key
