with settings as (
    select * from {{ source('landing', 'settings') }}
),

ages as (
    select * from {{ ref('int_cohort_ages') }}
)

{% for rank, dose_date in [(1, 'first_date'), (2, 'full_date'), (3, 'booster_date')] %}
    select
        histories.municipality,
        {{ decade('histories.cohort_age', 'ages.top_age') }} as age_from,
        {{ rank }} as status_rank,
        {{ week_start('greatest(settings.study_start, ' ~ counts_from('histories.' ~ dose_date) ~ ')') }} as week_start,
        count(*) as people
    from {{ ref('int_dose_histories') }} as histories
    cross join settings
    cross join ages
    where
        histories.municipality is not null
        and histories.cohort_age >= settings.min_age
        and {{ counts_from('histories.' ~ dose_date) }} <= settings.study_end
    group by 1, 2, 4
    {% if not loop.last %}union all{% endif %}
{% endfor %}
