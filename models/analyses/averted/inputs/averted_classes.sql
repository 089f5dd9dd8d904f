with settings as (
    select * from {{ source('landing', 'settings') }}
),

states as (
    select * from {{ ref('int_cohort_states') }}
    where exclusion is null
),

outcomes as (
    select * from {{ ref('int_outcomes') }}
    where not is_for_effectiveness_alone
),

statuses as (
    select * from {{ ref('statuses') }}
),

parts as (
    select
        days.state,
        days.age_from,
        days.day,
        days.status,
        outcomes.outcome,
        0 as events,
        days.person_days
    from {{ ref('int_person_days_daily') }} as days
    cross join outcomes
    where days.status <> 'after_event'
    union all
    select
        cases.state,
        cases.age_from,
        cases.day,
        cases.status,
        cases.outcome,
        cases.events,
        0 as person_days
    from {{ ref('int_outcome_counts') }} as cases
    inner join outcomes on cases.outcome = outcomes.outcome
),

registry_cells as (
    select
        parts.* exclude (events, person_days),
        {{ week_start('parts.day') }} as week_start,
        sum(parts.events) as events,
        sum(parts.person_days) as person_days
    from parts
    inner join states on parts.state = states.state
    group by all
),

table_cells as (
    select
        *,
        status = 'vaccinated' and lower(product) in ('all', 'all_types', 'any') as is_total
    from {{ ref('int_exposure_cells') }}
    -- Where a table has a row for all products, the single products are parts of it.
    qualify
        status = 'unvaccinated'
        or is_total = bool_or(is_total) over (partition by week_start, region, age_group, outcome)
),

classes as (
    select
        cells.state as place,
        {{ age_group('cells.age_from', 'ages.top_age') }} as age_group,
        {{ older_age_group('cells.age_from', 'ages.top_age') }} as older_age_group,
        {{ broad_age_group('cells.age_from') }} as effectiveness_age_group,
        cells.day,
        cells.week_start,
        cells.outcome,
        cells.status,
        'all' as product,
        cells.events,
        cells.person_days * case cells.status when 'unvaccinated' then corrections.factor else 1 end as person_days,
        coalesce(shares.answered_share * case cells.status when 'unvaccinated' then 1 else shares.detailed_share end, 1)
            as recorded_share,
        corrections.state_sd,
        corrections.nation_sd,
        corrections.pooled_sd
    from registry_cells as cells
    cross join {{ ref('int_cohort_ages') }} as ages
    cross join settings
    left join {{ ref('comparator_corrections') }} as corrections
        on
            cells.state = corrections.state
            and cells.age_from = corrections.age_from
            and cells.week_start = corrections.week_start
    left join {{ ref('recording_shares') }} as shares
        on
            cells.outcome = shares.outcome
            and cells.state = shares.state
            and cells.age_from = shares.age_from
            and cells.week_start = shares.week_start
    union all by name
    select
        region as place,
        age_group,
        older_age_group,
        reported_age_group as effectiveness_age_group,
        week_start as day,
        week_start,
        outcome,
        status,
        case status when 'vaccinated' then product else 'all' end as product,
        events,
        person_days,
        1 as recorded_share
    from table_cells
)

select
    classes.* exclude (events, person_days, state_sd, nation_sd, pooled_sd),
    case classes.status when 'vaccinated' then 1 else coalesce(statuses.status_rank, 0) end as status_rank,
    cast(classes.events as decimal(24, 6)) as events,
    cast(coalesce(classes.person_days, 0) as decimal(24, 4)) as person_days,
    {% for column in ['state_sd', 'nation_sd', 'pooled_sd'] %}
        coalesce(classes.{{ column }}, settings.hidden_risk_error) as {{ column }}{% if not loop.last %},{% endif %}
    {% endfor %}
from classes
left join statuses on classes.status = statuses.status
cross join settings
