{{ config(tags=['records']) }}

with spells as (
    select * from {{ ref('int_status_spells') }}
),

intervals as (
    select
        steps.*,
        statuses.status
    from {{ ref('int_intervals') }} as steps
    cross join (values ('full'), ('boosted')) as statuses (status)
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

-- Only a complete series and a booster are cut into intervals.
pieces as (
    select
        spells.*,
        intervals.from_day,
        {{ add_days('spells.start_date', 'coalesce(intervals.from_day, 0)') }} as entry_date,
        least(spells.stop_date, {{ add_days('spells.start_date', 'intervals.until_day') }}) as exit_date
    from spells
    left join intervals on spells.status = intervals.status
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
