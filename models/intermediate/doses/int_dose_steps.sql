{{ config(materialized='view') }}

with products as (
    select * from {{ ref('products') }}
),

states as (
    select * from {{ ref('states') }}
),

steps as (
    select
        *,
        {{ bits_of('traits', 'traits', 'state') }} as state_code,
        {{ unpack('course', 'course', 'product') }} as product_number,
        case when status_rank = 3 then {{ unpack('course', 'course', 'booster') }} end as booster_number,
        case status_rank
            when 1 then {{ bits_of('course', 'course', 'first_day') }}
            when 2 then {{ bits_of('course', 'course', 'full_day') }}
            else {{ bits_of('course', 'course', 'booster_day') }}
        end as day_number
    from {{ ref('int_step_counts') }}
)

select
    states.state,
    cast({{ unpack_decade('steps.traits', 'first_decade') }} as int) as age_from,
    cast({{ unpack_decade('steps.traits', 'cohort_decade') }} as int) as cohort_age_from,
    case {{ bits_of('traits', 'steps.traits', 'sex') }} when 1 then 'F' when 2 then 'M' else 'unknown' end as sex,
    {{ flag_of('steps.course') }} as flag,
    case steps.status_rank when 1 then 'partial' when 2 then 'full' else 'boosted' end as status,
    coalesce(products.product, 'unknown') as product,
    {{ numbered_date('steps.day_number') }} as day,
    steps.people,
    steps.dose_rows,
    steps.state_code,
    steps.status_rank,
    steps.product_number,
    steps.booster_number,
    steps.last_full_interval
from steps
left join states on steps.state_code = states.state_code
left join products
    on case when steps.status_rank = 3 then steps.booster_number else steps.product_number end = products.product_number
