{{ config(tags=['records']) }}

{% set class = 'state, age_from, status, product_number, booster_number' %}

with spells as (
    select * from {{ ref('int_status_spells') }}
),

-- Only a complete series and a booster are cut into intervals.
intervals as (
    select
        steps.*,
        statuses.status as cut_status
    from {{ ref('int_intervals') }} as steps
    cross join (values ('full'), ('boosted')) as statuses (status)
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

ended as (
    select
        spells.*,
        intervals.from_day as last_from_day
    from spells
    left join intervals
        on
            spells.status = intervals.cut_status
            and {{ days_between('spells.start_date', 'spells.stop_date') }}
            between intervals.from_day + 1 and intervals.until_day
    where spells.start_date < spells.stop_date
),

-- Starts and stops are counted apart before the cutting: each has far fewer forms than their pairs.
ends as (
    select
        {{ class }},
        last_from_day,
        start_date,
        stop_date,
        sum(people) as people
    from ended
    -- sqlfluff's DuckDB dialect lacks grouping sets.
    group by grouping sets (  -- noqa: PRS
        ({{ class }}, last_from_day, start_date),
        ({{ class }}, last_from_day, stop_date)
    )
),

-- People enter each interval up to their last, and leave that one on the day they stop.
moves as (
    select
        ends.*,
        intervals.from_day,
        case
            when signs.sign = 1 then {{ add_days('ends.start_date', 'coalesce(intervals.from_day, 0)') }}
            else {{ add_days('ends.start_date', 'intervals.until_day') }}
        end as day,
        signs.sign
    from ends
    left join intervals
        on ends.status = intervals.cut_status and ends.last_from_day >= intervals.from_day
    cross join (values (1), (-1)) as signs (sign)
    where
        ends.start_date is not null
        and (signs.sign = 1 or intervals.from_day < ends.last_from_day)
    union all
    select
        *,
        last_from_day as from_day,
        stop_date as day,
        -1 as sign
    from ends
    where stop_date is not null
)

select
    {{ class }},
    moves.from_day,
    greatest(moves.day, settings.study_start) as day,
    cast(sum(moves.sign * moves.people) as bigint) as people
from moves
cross join settings
group by 1, 2, 3, 4, 5, 6, 7
having sum(moves.sign * moves.people) <> 0
