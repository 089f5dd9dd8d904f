with cases as (
    select * from {{ ref('stg_sivep__cases') }}
)

select
    is_covid,
    is_severe,
    count(*) as notifications
from cases
group by is_covid, is_severe
