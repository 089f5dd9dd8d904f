{{ config(tags=['records']) }}

with outcomes as (
    select * from {{ ref('stg_sivep__outcomes') }}
    where is_covid and has_outcome
),

episodes as (
    select * from {{ ref('int_case_episodes') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

-- What befalls a person soon after their first record, such as a death after a transfer, is its outcome too.
credited as (
    select
        episodes.first_case_id as case_id,
        outcomes.outcome
    from outcomes
    inner join episodes on outcomes.case_id = episodes.case_id
    cross join settings
    where episodes.days_since_first <= settings.same_episode_days
)

select
    case_id,
    outcome
from outcomes
union
select * from credited
