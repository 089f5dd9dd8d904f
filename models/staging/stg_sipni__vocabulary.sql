with wordings as (
    select
        dose_label,
        product_code,
        product_name,
        cast(sum(doses) as bigint) as doses
    from {{ ref('stg_sipni__profile') }}
    group by dose_label, product_code, product_name
),

products as (
    {{ products_of('wordings') }}
)

select
    wordings.*,
    products.product,
    -- Some releases hold a few influenza doses.
    products.product <> 'unknown'
    or not coalesce({{ matches('upper(wordings.product_name)', "'INFLUENZA'") }}, false) as is_covid_vaccine,
    {{ label_class('wordings.dose_label') }} as label_class
from wordings
inner join products
    on
        wordings.product_code is not distinct from products.product_code
        and wordings.product_name is not distinct from products.product_name
