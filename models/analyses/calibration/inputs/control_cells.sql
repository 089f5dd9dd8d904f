with weeks as (
    select
        week_start,
        count(*) as days
    from {{ ref('int_study_days') }}
    group by week_start
),

states as (
    select * from {{ ref('int_cohort_states') }}
    where exclusion is null
),

blanks as (
    select
        week_start,
        1 - sum(answered) / sum(events) as unknown_share
    from {{ ref('recording_shares') }}
    where outcome = 'hospitalisation'
    group by week_start
),

person_time as (
    select
        state,
        age_from,
        week_start,
        sum(case when status = 'unvaccinated' then person_days else 0 end) as unvaccinated_days,
        sum(case when status not in ('unvaccinated', 'after_event') then person_days else 0 end) as vaccinated_days
    from {{ ref('int_person_time') }}
    group by all
)

select
    person_time.state,
    person_time.age_from,
    person_time.week_start,
    person_time.age_from >= settings.older_from_age as is_older,
    cast(person_time.vaccinated_days as double) as vaccinated_days,
    cast(person_time.unvaccinated_days as double) as unvaccinated_days,
    -- Those who take a dose later are counted by SI-PNI. Only the rest depend on the population table.
    cast(least(person_time.unvaccinated_days, (strata.people - strata.vaccinated_people) * weeks.days) as double)
        as never_vaccinated_days,
    strata.vaccinated_people / strata.people as final_coverage,
    cast(coalesce(controls.vaccinated, 0) as double) as vaccinated_controls,
    cast(coalesce(controls.unvaccinated, 0) as double) as unvaccinated_controls,
    coalesce(controls.records, 0) as control_records,
    coalesce(blanks.unknown_share, 0) as unknown_share
from person_time
inner join states on person_time.state = states.state
inner join weeks on person_time.week_start = weeks.week_start
inner join {{ ref('int_cohort_population') }} as strata
    on person_time.state = strata.state and person_time.age_from = strata.age_from
cross join {{ source('landing', 'settings') }} as settings
left join blanks on person_time.week_start = blanks.week_start
left join {{ ref('weighted_controls') }} as controls
    on
        person_time.state = controls.state
        and person_time.age_from = controls.age_from
        and person_time.week_start = controls.week_start
where person_time.unvaccinated_days > 0
