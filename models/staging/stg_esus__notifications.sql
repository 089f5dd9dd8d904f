with notifications as (
    select * from {{ source('landing', 'esus') }}
),

states as (
    select * from {{ ref('states') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

-- Counted before the wording is read, since there are many rows and few wordings.
counted as (
    select
        case
            when {{ is_possible_event_date('notifications.onset_date') }}
                then cast(year(notifications.onset_date) as int)
        end as year,
        coalesce(notifications.state_code, {{ quotient('notifications.municipality', 10000) }}) as state_code,
        coalesce(notifications.sex, 'unknown') as sex,
        case when notifications.age between 0 and 120 then cast(notifications.age as int) end as age,
        notifications.classification,
        notifications.evolution,
        count(*) as notifications
    from notifications
    cross join settings
    group by 1, 2, 3, 4, 5, 6
)

select
    counted.year,
    states.state,
    counted.sex,
    counted.age,
    case
        when {{ matches('upper(counted.evolution)', "'^CANCELAD'") }} then 'cancelled'
        when {{ matches('upper(counted.classification)', "'^CONFIRMA'") }} then 'confirmed'
        else 'not confirmed'
    end as verdict,
    cast(sum(counted.notifications) as bigint) as notifications
from counted
left join states on counted.state_code = states.state_code
group by 1, 2, 3, 4, 5
