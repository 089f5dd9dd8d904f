with days as (
    select * from {{ ref('int_study_days') }}
),

moves as (
    select
        state,
        age_from,
        status,
        day,
        sum(people) as people
    from {{ ref('int_status_changes') }}
    group by 1, 2, 3, 4
),

classes as (
    select distinct
        state,
        age_from,
        status
    from moves
),

cells as (
    select
        classes.state,
        classes.age_from,
        classes.status,
        days.day,
        sum(coalesce(moves.people, 0))
            over (partition by classes.state, classes.age_from, classes.status order by days.day) as person_days
    from classes
    cross join days
    left join moves
        on
            classes.state = moves.state
            and classes.age_from = moves.age_from
            and classes.status = moves.status
            and days.day = moves.day
)

select * from ({{ with_the_unvaccinated('cells', 'days', 'day') }}) as completed
