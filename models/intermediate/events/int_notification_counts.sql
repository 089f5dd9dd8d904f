with cases as (
    select * from {{ ref('stg_sivep__cases') }}
)

select
    is_covid,
    is_severe,
    coalesce(test_result = 'negative', false) as is_test_negative,
    coalesce(was_admitted, false) as was_admitted,
    count(*) as notifications
from cases
group by 1, 2, 3, 4
