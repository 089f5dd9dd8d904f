select *
from {{ ref('coverage_weekly') }}
qualify people < lag(people) over (partition by state, age_group, product, status order by week_start)
