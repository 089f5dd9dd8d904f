{{ config(tags=['records']) }}

with settings as (
    select * from {{ source('landing', 'settings') }}
),

cases as (
    select * from {{ ref('stg_sivep__cases') }}
    where {{ is_case_or_control() }}
),

-- A dose after onset has no bearing on the illness. One with an impossible date might have.
reported as (
    {% for dose, label in [('dose1', 'first'), ('dose2', 'second'), ('booster', 'booster')] %}
        select
            cases.case_id,
            cases.{{ dose }}_date as dose_date,
            '{{ label }}' as label_class,
            cases.dose1_date is null as has_no_first_dose,
            cases.{{ dose }}_maker as product_name,
            try_cast(regexp_extract(cases.{{ dose }}_maker, '^([0-9]+) ?-', 1) as int) as product_code
        from cases
        cross join settings
        where
            cases.onset_date >= settings.campaign_start
            and (
                cases.{{ dose }}_date <= cases.onset_date
                or not {{ is_possible_dose_date('cases.' ~ dose ~ '_date') }}
            )
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

makers as (
    {{ products_of('reported') }}
),

doses as (
    select
        reported.case_id,
        reported.dose_date,
        products.product_number,
        -- The form has one box for "second or single dose".
        case
            when reported.label_class = 'second' and reported.has_no_first_dose and makers.product = 'janssen'
                then 'single'
            else reported.label_class
        end as label_class
    from reported
    left join makers on reported.product_name = makers.product_name
    left join {{ ref('products') }} as products on makers.product = products.product
),

packed as (
    select
        doses.case_id,
        {{ pack('dose', {
            'day': dose_day('doses.dose_date'),
            'label': label_number('doses.label_class'),
            'product': 'doses.product_number',
        }, nullable=['label', 'product']) }} as dose
    from doses
    cross join settings
),

gathered as (
    select
        case_id,
        {{ gather('dose') }} as doses
    from packed
    group by case_id
),

{{ histories_from('gathered') }}

select
    case_id,
    {{ course_columns('course') }}
from histories
