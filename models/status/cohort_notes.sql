with sources as (
    select * from {{ ref('int_sources') }}
),

states as (
    select cohort.*
    from {{ ref('int_cohort_states') }} as cohort
    cross join sources
    where sources.has_cohort
),

extracts as (
    select * from {{ ref('int_extracts') }}
    where exists (select 1 from states)
),

settings as (
    select * from {{ source('landing', 'settings') }}
)

select format('Left out, because {}: {}.', exclusion, string_agg(state, ', ' order by state)) as note
from states
where exclusion is not null
group by exclusion
union all
select
    format(
        'Warning: SI-PNI ends on {}, so people vaccinated later count as unvaccinated. '
        || 'Load the later doses, or set study_end to that day.',
        extracts.last_day
    ) as note
from extracts
cross join settings
where extracts.extract_name = 'doses' and extracts.last_day < settings.study_end - settings.protection_lag_days
union all
select format('Warning: SIVEP-Gripe covers only {} to {}.', extracts.first_day, extracts.last_day) as note
from extracts
cross join settings
where
    extracts.extract_name = 'events'
    and (extracts.first_day > settings.study_start + 7 or extracts.last_day < settings.study_end - 7)
union all
select
    case
        when has_cohort then 'Records are used; exposure_counts is also loaded and is not used.'
        else 'From exposure_counts, over all its weeks.'
    end as note
from sources
where has_exposure_counts
