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
inner join tables
    on
        bands.sha256 = tables.sha256
        and bands.state = tables.state
        and bands.year is not distinct from tables.year
        and (bands.municipality is not null) = tables.is_municipal
-- A file with both sexes and their sum gives the sexes alone.
where (bands.sex <> 'all') = tables.has_sexes
group by 1, 2, 3, 4, 5, 6
