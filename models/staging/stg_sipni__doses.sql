{{ config(materialized='view', tags=['records']) }}

with doses as (
    select * from {{ source('landing', 'sipni') }}
),

states as (
    select * from {{ ref('states') }}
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
    doses.person_key,
    doses.dose_date,
    vocabulary.label_number,
    vocabulary.product_number,
    case
        when {{ quotient('doses.municipality', 10000) }} = states.state_code then doses.municipality
        when states.state_code is not null then states.state_code * 10000
        when doses.municipality between 110000 and 539999 then doses.municipality
    end as municipality,
    doses.sex,
    {{ likely_birth_date('doses.birth_date', 'doses.age', 'doses.dose_date') }} as birth_date
from doses
inner join vocabulary
    on
        doses.dose_label is not distinct from vocabulary.dose_label
        and doses.product_code is not distinct from vocabulary.product_code
        and doses.product_name is not distinct from vocabulary.product_name
left join states on doses.state = states.state
