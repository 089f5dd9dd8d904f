with products as (
    select * from {{ ref('products') }}
),

states as (
    select * from {{ ref('states') }}
),

-- Each branch reads the table itself: a shared CTE would be a second copy of everyone.
steps as (
    {% for status, day, product in [
        ('partial', 'first_date', 'product_number'),
        ('full', 'full_date', 'product_number'),
        ('boosted', 'booster_date', 'booster_number'),
    ] %}
        select
            '{{ status }}' as status,
            state_code,
            {{ decade('age_at_first_dose') }} as age_from,
            {{ decade('cohort_age') }} as cohort_age_from,
            sex_number,
            flag,
            {{ product }} as product_number,
            {{ day }} as day,
            count(*) as people,
            sum(dose_rows) as dose_rows
        from {{ ref('int_dose_histories') }}
        where {{ day }} is not null
        group by 2, 3, 4, 5, 6, 7, 8
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    states.state,
    steps.age_from,
    steps.cohort_age_from,
    case steps.sex_number when 1 then 'F' when 2 then 'M' else 'unknown' end as sex,
    steps.flag,
    steps.status,
    coalesce(products.product, 'unknown') as product,
    steps.day,
    steps.people,
    cast(steps.dose_rows as bigint) as dose_rows
from steps
left join states on steps.state_code = states.state_code
left join products on steps.product_number = products.product_number
