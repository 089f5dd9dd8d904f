with daily as (
    select
        'events' as extract_name,
        day,
        sum(events) as records
    from {{ ref('int_events_daily') }}
    group by day
    union all
    select
        'doses' as extract_name,
        day,
        sum(people) as records
    from {{ ref('int_doses_daily') }}
    group by day
    union all
    select
        'notifications' as extract_name,
        greatest(onset_date, notification_date, admission_date, ending_date) as day,
        count(*) as records
    from {{ ref('stg_sivep__cases') }}
    where has_possible_onset
    group by 2
),

cumulated as (
    select
        *,
        sum(records) over (partition by extract_name order by day) as records_so_far,
        sum(records) over (partition by extract_name) as all_records
    from daily
    where records > 0
),

-- A few mistyped dates lie years after the rest, and must not pass for the extract's end.
with_bulk_end as (
    select
        *,
        min(case when records_so_far * 1000 >= all_records * 999 then day end)
            over (partition by extract_name) as bulk_end
    from cumulated
)

select
    extract_name,
    min(day) as first_day,
    max(day) as last_day
from with_bulk_end
where day <= {{ add_days('bulk_end', 90) }}
group by extract_name
