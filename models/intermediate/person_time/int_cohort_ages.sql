with tables as (
    select * from {{ ref('int_population_tables') }}
    where is_for_study
),

bands as (
    select * from {{ ref('int_population') }}
    where is_for_study
)

select
    case
        when min(tables.top_age) < 90 or min(straddling.bands) > 0 then 80 else 90
    end as top_age
from tables
cross join (select count(*) as bands from bands where bands.age_from < 90 and bands.age_to >= 90) as straddling
