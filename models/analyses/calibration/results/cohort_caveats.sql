with states as (
    select * from {{ ref('int_cohort_states') }}
),

checks as (
    select * from {{ ref('control_verdict') }}
),

blanks as (
    select
        shares.state,
        sum(shares.events - shares.answered + shares.vaccinated - shares.detailed) / sum(shares.events) as share
    from {{ ref('recording_shares') }} as shares
    inner join states on shares.state = states.state
    where shares.outcome = 'hospitalisation' and states.exclusion is null
    group by rollup(shares.state)
)

select
    blanks.state,
    {{ caveat_list(
        no_negative_control='checks.controls < 100',
        calibrated='checks.suggests_bias and settings.calibrate',
        not_calibrated='checks.suggests_bias and not settings.calibrate',
        many_unknown='blanks.share > settings.max_unknown_share',
        some_states='blanks.state is null and exists (select 1 from states where exclusion is not null)',
    ) }} as caveats
from blanks
cross join checks
cross join {{ source('landing', 'settings') }} as settings
