select
    had.outcome,
    cases.state,
    cases.age_from,
    cases.onset_date as day,
    cases.counted_as as status,
    cases.product,
    cases.booster,
    cases.weeks_since,
    count(*) as events
from {{ ref('int_cohort_cases') }} as cases
inner join {{ ref('int_episode_outcomes') }} as had on cases.case_id = had.case_id
inner join {{ ref('int_outcomes') }} as outcomes on had.outcome = outcomes.outcome
where cases.exclusion is null
group by 1, 2, 3, 4, 5, 6, 7, 8
