{{ config(materialized='view') }}

{% set stratum = ['week_start', 'state', 'age_from'] %}

with settings as (
    select * from {{ source('landing', 'settings') }}
),

-- If no state is whole, its classes are still listed, so that each can say why it has no estimate.
states as (
    select * from {{ ref('int_cohort_states') }}
    qualify exclusion is null or count(exclusion) over () = count(*) over ()
),

weeks as (
    select
        week_start,
        count(*) as days
    from {{ ref('int_study_days') }}
    group by week_start
),

events as (
    select
        * exclude (day, events),
        {{ week_start('day') }} as week_start,
        sum(events) as events
    from {{ ref('int_outcome_counts') }}
    group by all
),

person_time as (
    select
        *,
        status = 'unvaccinated' as is_unvaccinated,
        person_days / sum(person_days) over (partition by {{ stratum | join(', ') }}, status = 'unvaccinated')
            as share_of_side
    from {{ ref('int_person_time') }}
    where product <> 'excluded'
),

cells as (
    select
        person_time.*,
        outcomes.outcome,
        coalesce(events.events, 0) as events,
        coalesce(shares.events - shares.answered, 0) as unknown_events,
        -- Only the vaccinated can lack details, so only their time shrinks to match the cases that have them.
        case when person_time.is_unvaccinated then 1 else coalesce(shares.detailed_share, 1) end as detailed_share
    from person_time
    cross join {{ ref('int_outcomes') }} as outcomes
    left join events
        on
            outcomes.outcome = events.outcome
            {% for key in stratum + ['status', 'product', 'booster', 'weeks_since'] %}
                and person_time.{{ key }} = events.{{ key }}
            {% endfor %}
    left join {{ ref('recording_shares') }} as shares
        on
            outcomes.outcome = shares.outcome
            {% for key in stratum %}
                and person_time.{{ key }} = shares.{{ key }}
            {% endfor %}
)

select
    cells.outcome,
    cells.week_start,
    cells.state as place,
    case when settings.strata_ages = 'ten_year' then cast(cells.age_from as varchar) end as stratum_ages,
    {{ broad_age_group('cells.age_from') }} as age_group,
    coalesce(dominance.variant, 'none') as variant,
    cells.status,
    cells.product,
    cells.booster,
    cells.weeks_since,
    states.exclusion is not null as is_withheld,
    cells.person_days < settings.min_cell_people * weeks.days as is_small,
    cells.events,
    -- Counted as vaccinated, unknown cases are spread over the vaccinated by person-time.
    cells.unknown_events * cells.share_of_side * cells.detailed_share as unknown_events,
    cells.person_days,
    cells.person_days * case when cells.is_unvaccinated then corrections.factor else cells.detailed_share end
        as exposure,
    corrections.pooled_sd as systematic_sd
from cells
inner join states on cells.state = states.state
inner join weeks on cells.week_start = weeks.week_start
cross join settings
left join {{ ref('int_variant_dominance') }} as dominance
    on cells.state = dominance.state and cells.week_start = dominance.week_start
left join {{ ref('comparator_corrections') }} as corrections
    on
        {% for key in stratum %}
            {{ 'and' if not loop.first }} cells.{{ key }} = corrections.{{ key }}
        {% endfor %}
