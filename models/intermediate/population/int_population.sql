with bands as (
    select * from {{ ref('stg_population__bands') }}
),

tables as (
    select * from {{ ref('int_population_tables') }}
    where is_chosen
)

select
    bands.year,
    bands.state,
    bands.sex,
    bands.age_from,
    bands.age_to,
    tables.is_for_study,
    cast(sum(bands.people) as bigint) as people
from bands
inner join tables on {{ is_band_of('bands', 'tables') }}
group by 1, 2, 3, 4, 5, 6
