{{ config(materialized='view', tags=['records']) }}

with doses as (
    select
        *,
        {{ day_number('dose_date') }} as dose_day,
        {{ day_number('birth_date') }} as recorded_birth_day
    from {{ source('landing', 'sipni') }}
),

vocabulary as (
    select
        wordings.*,
        products.product_number,
        {{ label_number('wordings.label_class') }} as label_number,
        wordings.state_code * 10000 as first_in_state,
        wordings.state_code * 10000 + 9999 as last_in_state
    from {{ ref('stg_sipni__vocabulary') }} as wordings
    left join {{ ref('products') }} as products on wordings.product = products.product
    where wordings.is_covid_vaccine
),

worded as (
    select
        doses.*,
        vocabulary.label_number,
        vocabulary.product_number,
        vocabulary.first_in_state,
        vocabulary.last_in_state,
        doses.dose_day - doses.recorded_birth_day - cast(doses.age as bigint) * 365 as days_past_age
    from doses
    inner join vocabulary on {{ wording_key('doses') }} = vocabulary.wording_key
),

cleaned as (
    select
        file_id,
        person_key,
        dose_date,
        dose_day,
        label_number,
        product_number,
        case
            when municipality between first_in_state and last_in_state then municipality
            when first_in_state is not null then first_in_state
            when municipality between 110000 and 539999 then municipality
        end as municipality,
        sex,
        -- A short cut for the many rows whose birth date plainly fits their age.
        case
            when days_past_age between 0 and 730 and age between 0 and 120 then recorded_birth_day
            else {{ day_number(likely_birth_date('birth_date', 'age', 'dose_date')) }}
        end as birth_day
    from worded
)

select
    *,
    {{ numbered_date('birth_day') }} as birth_date
from cleaned
