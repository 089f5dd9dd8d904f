with sequences as (
    select
        *,
        lower({{ plain_text('variant') }}) as name
    from {{ source('landing', 'variants') }}
),

states as (
    select * from {{ ref('states') }}
)

select
    sequences.period_start,
    states.state,
    states.region,
    case
        when sequences.name = 'alfa' then 'alpha'
        when sequences.name = 'gama' then 'gamma'
        when sequences.name in ('outras', 'outros', 'others') then 'other'
        else coalesce(sequences.name, 'other')
    end as variant,
    cast(sum(sequences.sequences) as bigint) as sequences
from sequences
left join states on sequences.state = states.state
group by 1, 2, 3, 4
