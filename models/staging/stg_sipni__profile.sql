with doses as (
    select * from {{ source('landing', 'sipni') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

states as (
    select * from {{ ref('states') }}
),

counted as (
    select
        dose_date,
        dose_label,
        product_code,
        product_name,
        state,
        count(*) as doses,
        count(*) filter (where age is null and birth_date is null) as doses_without_age,
        count(unreadable) as doses_with_unreadable_value,
        count(coalesce(cpf, patient_name)) as identified_doses
    from doses
    group by dose_date, dose_label, product_code, product_name, state
)

select
    counted.*,
    {{ is_possible_dose_date('counted.dose_date') }} as has_possible_date,
    states.state is not null as has_known_state
from counted
cross join settings
left join states on counted.state = states.state
