with cells as (
    select * from {{ ref('stg_exposure_counts__cells') }}
),

sources as (
    select * from {{ ref('int_sources') }}
)

select cells.*
from cells
cross join sources
where not sources.has_cohort
