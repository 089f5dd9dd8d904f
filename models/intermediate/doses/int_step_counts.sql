{% set traits = mask('traits', ['state', 'sex', 'first_decade', 'cohort_decade']) %}
{% set days_to_booster = bits_of('course', 'histories.course', 'booster_day')
    ~ ' - ' ~ bits_of('course', 'histories.course', 'full_day') %}

-- Each branch reads the table itself: a shared CTE would be a second copy of everyone.
{% for day in ['first_day', 'full_day', 'booster_day'] %}
    {% set course = mask('course', [day, 'flag', 'product'] + (['booster'] if loop.last else [])) %}
    select
        {{ loop.index }} as status_rank,
        histories.traits & {{ traits }} as traits,
        histories.course & {{ course }} as course,
        {{ last_interval() if loop.first else interval_of(days_to_booster) }} as last_full_interval,
        count(*) as people,
        cast({{ 'sum(histories.dose_rows)' if loop.first else 'null' }} as bigint) as dose_rows
    from {{ ref('int_packed_histories') }} as histories
    cross join {{ source('landing', 'settings') }} as settings
    where not {{ lacks('course', 'histories.course', day) }}
    group by 2, 3, 4
    {% if not loop.last %}union all{% endif %}
{% endfor %}
