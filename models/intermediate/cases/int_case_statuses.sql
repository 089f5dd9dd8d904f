{{ config(materialized='view', tags=['records']) }}

with histories as (
    select * from {{ ref('int_case_histories') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

ages as (
    select * from {{ ref('int_cohort_ages') }}
),

states as (
    select * from {{ ref('int_states') }}
),

episodes as (
    select * from {{ ref('int_case_episodes') }}
),

classified as (
    select
        histories.*,
        {{ status_on('histories.onset_date', 'histories') }} as status,
        {{ decade('histories.cohort_age', 'ages.top_age') }} as age_from,
        coalesce(
            {{ days_between('histories.onset_date', 'episodes.fatal_onset') }} between 0 and settings.same_episode_days,
            histories.is_covid_death
        ) as ends_in_death,
        case
            when not histories.is_severe then 'neither admitted nor died'
            when histories.design = 'test_negative' and histories.test_result is null
                then 'no positive or negative PCR'
            when not histories.has_possible_onset then 'missing or impossible date'
            when episodes.is_repeat then 'not the first record of this person'
            when histories.state is null then 'no state of residence'
            when states.state is null then 'state not studied'
            when histories.cohort_age is null then 'no age'
            when histories.cohort_age < settings.min_age then 'too young'
            when histories.onset_date < settings.study_start then 'before the study period'
            when histories.onset_date > settings.study_end then 'after the study period'
        end as exclusion,
        {{ interval_of(days_between(counts_from('histories.full_date'), 'histories.onset_date')) }} as full_interval,
        {{ interval_of(days_between(counts_from('histories.booster_date'), 'histories.onset_date')) }}
            as boosted_interval
    from histories
    cross join settings
    cross join ages
    left join episodes on case when histories.design = 'cohort' then histories.case_id end = episodes.case_id
    left join states on histories.state = states.state
)

select
    design,
    case_id,
    exclusion,
    state,
    municipality,
    age_from,
    sex,
    onset_date,
    is_covid,
    ends_in_death,
    is_from_registry,
    flag,
    first_date,
    full_date,
    booster_date,
    product_number,
    booster_number,
    unknown_reason,
    status,
    case when status = 'unknown' then coalesce(unknown_reason, flag) end as status_reason,
    case status when 'full' then full_interval when 'boosted' then boosted_interval end as interval_number,
    -- Without a link, a survivor's later doses are not known, so only the dead can be taken out.
    design = 'cohort'
    and coalesce(exclusion, 'before the study period') = 'before the study period'
    and (is_from_registry or (ends_in_death and status <> 'unknown')) as leaves_cohort
from classified
