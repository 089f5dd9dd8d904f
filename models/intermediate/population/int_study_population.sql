with population as (
    select * from {{ ref('int_population') }}
)

select
    state,
    {{ age_group(decade('age_from')) }} as age_group,
    cast(sum(people) as bigint) as people
from population
where is_for_study
group by 1, 2
