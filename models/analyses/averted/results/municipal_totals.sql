with municipalities as (
    select * from {{ ref('study_municipalities') }}
),

risks as (
    select * from {{ ref('municipal_risks') }}
),

states as (
    select * from {{ ref('averted_totals') }}
    where scope = 'study' and level = 'state' and method <> 'test_negative'
),

statuses as (
    select * from {{ ref('averted_statuses') }}
    where nation = 'BR'
),

age_groups as (
    select distinct
        age_group,
        older_age_group
    from {{ ref('averted_classes') }}
),

weights as (
    select
        exposure.municipality,
        exposure.state,
        {{ age_group('exposure.age_from', 'ages.top_age') }} as age_group,
        statuses.status,
        exposure.exposure * coalesce(risks.relative_risk, 1) as weight
    from {{ ref('municipal_exposure') }} as exposure
    inner join statuses on exposure.status_rank = statuses.status_rank
    left join risks on exposure.municipality = risks.municipality
    cross join {{ ref('int_cohort_ages') }} as ages
),

state_weights as (
    select
        state,
        age_group,
        status,
        {{ exact_sum('weight') }} as weight
    from weights
    group by all
),

cells as (
    select
        states.method,
        municipalities.municipality,
        municipalities.municipality_name,
        municipalities.state,
        states.age_group,
        age_groups.older_age_group,
        states.status,
        states.outcome,
        coalesce(weights.weight, 0) as weight,
        state_weights.weight as state_weight,
        states.estimated_part * coalesce(weights.weight, 0) / state_weights.weight as estimate
    from states
    inner join age_groups on states.age_group = age_groups.age_group
    inner join municipalities on states.place = municipalities.state
    inner join state_weights
        on
            states.place = state_weights.state
            and states.age_group = state_weights.age_group
            and states.status = state_weights.status
    left join weights
        on
            municipalities.municipality = weights.municipality
            and states.age_group = weights.age_group
            and states.status = weights.status
),

totals as (
    select
        cells.method,
        cells.municipality,
        cells.municipality_name,
        cells.state,
        cells.status,
        cells.outcome,
        totals.age_group,
        {{ exact_sum('cells.weight') }} / {{ exact_sum('cells.state_weight') }} as share,
        {{ exact_sum('cells.estimate') }} as averted
    from cells
    cross join {{ age_totals('cells') }}
    group by all
),

shared_out as (
    select
        totals.method,
        'municipality' as level,
        cast(totals.municipality as varchar) as place,
        totals.municipality_name as place_name,
        totals.age_group,
        totals.status,
        totals.outcome,
        states.share_estimated,
        states.share_borrowed,
        states.caveats || ['shared_out'] as caveats,
        totals.share * states.expected as expected,
        states.systematic_sd,
        -- Its share of the state's error, the doubt in its own risk, and the chance in so few events.
        {{ normal_interval(
            'case when states.estimate is not null then totals.averted end',
            'power(totals.share * (states.ci_high - states.ci_low) / 3.919928, 2)'
            ~ ' + power(totals.averted * (1 - totals.share), 2) * coalesce(risks.relative_variance, 0)'
            ~ ' + abs(totals.averted) * greatest(0, 1 - totals.share)'
        ) }}
    from totals
    inner join states
        on
            totals.method = states.method
            and totals.state = states.place
            and totals.age_group = states.age_group
            and totals.status = states.status
            and totals.outcome = states.outcome
    left join risks on totals.municipality = risks.municipality
)

select
    shared_out.*,
    {{ range_of_events('shared_out', 'shared_out.expected', 'shared_out.systematic_sd') }}
from shared_out
