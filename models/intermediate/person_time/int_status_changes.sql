{{ config(tags=['records']) }}

with settings as (
    select * from {{ source('landing', 'settings') }}
),

ages as (
    select * from {{ ref('int_cohort_ages') }}
),

states as (
    select * from {{ ref('int_states') }}
),

moves as (
    select * from {{ ref('int_status_moves') }}
),

leavers as (
    select
        cases.state,
        states.state_code,
        cases.age_from,
        cases.first_date,
        cases.full_date,
        cases.booster_date,
        cases.product_number,
        cases.booster_number,
        {{ interval_of(days_between('cases.full_date', 'cases.booster_date')) }} as last_full_interval,
        greatest({{ add_days('cases.onset_date', 1) }}, settings.study_start) as exit_date
    from {{ ref('int_cohort_cases') }} as cases
    inner join states on cases.state = states.state
    cross join settings
    where cases.leaves_cohort
),

-- A leaver is in the registry's counts too, so each of their moves is undone: on the day that
-- they leave, or on its own day if that is later.
signed_steps as (
    select
        steps.state_code,
        least(steps.cohort_age_from, ages.top_age) as age_from,
        steps.status_rank,
        steps.product_number,
        steps.booster_number,
        steps.last_full_interval,
        steps.day,
        settings.study_start as earliest_move,
        steps.people
    from {{ ref('int_dose_steps') }} as steps
    cross join ages
    cross join settings
    where steps.cohort_age_from >= settings.min_age
    {% for day in ['first_date', 'full_date', 'booster_date'] %}
        union all
        select
            leavers.state_code,
            leavers.age_from,
            {{ loop.index }} as status_rank,
            leavers.product_number,
            {{ 'leavers.booster_number' if loop.last else 'null' }} as booster_number,
            {{ last_interval() if loop.first else 'leavers.last_full_interval' }} as last_full_interval,
            leavers.{{ day }} as day,
            case when leavers.{{ day }} < leavers.exit_date then leavers.exit_date else settings.study_start end
                as earliest_move,
            -1 as people
        from leavers
        cross join settings
        where leavers.{{ day }} is not null
    {% endfor %}
),

-- Steps taken after leaving cancel here, before each step becomes a dozen moves.
steps as (
    select
        state_code,
        age_from,
        status_rank,
        product_number,
        booster_number,
        last_full_interval,
        day,
        earliest_move,
        cast(sum(people) as bigint) as people
    from signed_steps
    group by 1, 2, 3, 4, 5, 6, 7, 8
),

changes as (
    select
        steps.state_code,
        steps.age_from,
        moves.class_number,
        steps.product_number,
        case when moves.status = 'boosted' then steps.booster_number end as booster_number,
        greatest({{ add_days('steps.day', 'moves.days_after') }}, steps.earliest_move) as day,
        cast(sum(moves.sign * steps.people) as bigint) as people
    from steps
    inner join moves
        on
            case when steps.product_number is null then 0 else steps.status_rank end = moves.step
            and steps.last_full_interval = moves.last_full_interval
    cross join settings
    where {{ add_days('steps.day', 'moves.days_after') }} <= settings.study_end
    group by 1, 2, 3, 4, 5, 6
),

classes as (
    select distinct
        class_number,
        status,
        from_day
    from moves
),

with_leavers as (
    select
        states.state,
        changes.age_from,
        classes.status,
        changes.product_number,
        changes.booster_number,
        classes.from_day,
        changes.day,
        changes.people
    from changes
    inner join classes on changes.class_number = classes.class_number
    inner join states on changes.state_code = states.state_code
    union all
    select
        state,
        age_from,
        'after_event' as status,
        null as product_number,
        null as booster_number,
        null as from_day,
        exit_date as day,
        count(*) as people
    from leavers
    group by state, age_from, exit_date
)

select with_leavers.*
from with_leavers
cross join settings
where with_leavers.people <> 0 and with_leavers.day <= settings.study_end
