with bands as (
    select * from {{ ref('int_population') }}
    where is_for_study
)

select case when bool_or(age_from < 90 and coalesce(age_to, 999) >= 90) then 80 else 90 end as top_age
from bands
