{{ config(tags=['records']) }}

with spells as (
    select * from {{ ref('int_status_spells') }}
),

intervals as (
    select * from {{ ref('int_intervals') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

pieces as (
    select
        spells.*,
        intervals.from_day,
        {{ add_days('spells.start_date', 'intervals.from_day') }} as entry_date,
        least(spells.stop_date, {{ add_days('spells.start_date', 'intervals.until_day') }}) as exit_date
    from spells
    cross join intervals
    where spells.status in ('full', 'boosted')
    union all
    select
        *,
        null as from_day,
        start_date as entry_date,
        stop_date as exit_date
    from spells
    where status not in ('full', 'boosted')
)

select
    pieces.state,
    pieces.age_from,
    pieces.status,
    pieces.product_number,
    pieces.booster_number,
    pieces.from_day,
    case
        when moves.sign = 1 then greatest(pieces.entry_date, settings.study_start)
        else pieces.exit_date
    end as day,
    cast(sum(moves.sign * pieces.people) as bigint) as people
from pieces
cross join settings
cross join (values (1), (-1)) as moves (sign)
where greatest(pieces.entry_date, settings.study_start) < pieces.exit_date
group by 1, 2, 3, 4, 5, 6, 7
