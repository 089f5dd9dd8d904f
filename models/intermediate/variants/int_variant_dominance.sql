with sequences as (
    select * from {{ ref('stg_variants__sequences') }}
    where state is not null
),

states as (
    select * from {{ ref('int_states') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

rhythm as (
    select max(day(period_start)) = 1 as is_monthly
    from sequences
    having count(*) > 0
),

-- A week takes the month of its Wednesday.
weeks as (
    select distinct
        days.week_start,
        case
            when rhythm.is_monthly
                then cast(date_trunc('month', {{ add_days('days.week_start', 3) }}) as date)
            else days.week_start
        end as period
    from {{ ref('int_study_days') }} as days
    cross join rhythm
),

periods as (
    select
        sequences.*,
        case
            when rhythm.is_monthly then sequences.period_start
            else {{ week_start('sequences.period_start') }}
        end as period
    from sequences
    cross join rhythm
),

pooled as (
    select
        states.state,
        periods.period,
        periods.variant,
        sum(case when periods.state = states.state then periods.sequences else 0 end) as in_state,
        sum(periods.sequences) as in_region
    from states
    inner join periods on states.region = periods.region
    group by 1, 2, 3
),

chosen as (
    select
        pooled.*,
        sum(pooled.in_state) over (partition by pooled.state, pooled.period)
        < settings.min_sequences as is_regional
    from pooled
    cross join settings
),

shares as (
    select
        *,
        case when is_regional then in_region else in_state end as sequences,
        sum(case when is_regional then in_region else in_state end)
            over (partition by state, period) as all_sequences
    from chosen
),

dominant as (
    select
        shares.state,
        shares.period,
        shares.is_regional,
        cast(shares.all_sequences as bigint) as sequences,
        max(
            case
                when
                    shares.variant <> 'other'
                    and shares.all_sequences >= settings.min_sequences
                    and shares.sequences / nullif(shares.all_sequences, 0) > settings.dominance_share
                    then shares.variant
            end
        ) as variant
    from shares
    cross join settings
    group by 1, 2, 3, 4
)

select
    states.state,
    weeks.week_start,
    coalesce(dominant.variant, 'none') as variant,
    coalesce(dominant.sequences, 0) as sequences,
    coalesce(dominant.is_regional, true) as is_regional
from states
cross join weeks
left join dominant on states.state = dominant.state and weeks.period = dominant.period
