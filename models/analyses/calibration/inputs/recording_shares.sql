{% set weight = 20 %}

with cells as (
    select
        outcome,
        state,
        age_from,
        {{ week_start('day') }} as week_start,
        sum(events) as events,
        sum(case when status <> 'unknown' then events else 0 end) as answered,
        sum(case when status not in ('unknown', 'unvaccinated') then events else 0 end) as vaccinated,
        sum(case when status not in ('unknown', 'unvaccinated', 'details_unknown') then events else 0 end) as detailed
    from {{ ref('int_outcome_counts') }}
    group by all
)

-- A small cell leans on its week, and a small week on the whole study. A case is weighted by the
-- other cases of its cell: counting itself would make every cell that has one look better recorded.
select
    *,
    {% for part, whole in [('answered', 'events'), ('detailed', 'vaccinated')] %}
        (
            greatest({{ part }} - 1, 0)
            + {{ weight }} * (
                sum({{ part }}) over week
                + {{ weight }} * coalesce(sum({{ part }}) over study / nullif(sum({{ whole }}) over study, 0), 1)
            ) / (sum({{ whole }}) over week + {{ weight }})
        ) / (greatest({{ whole }} - 1, 0) + {{ weight }}) as {{ part ~ '_share' }}{% if not loop.last %},{% endif %}
    {% endfor %}
from cells
window
    week as (partition by outcome, week_start),
    study as (partition by outcome)
