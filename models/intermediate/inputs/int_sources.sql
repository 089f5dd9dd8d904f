with loaded as (
    select
        {% for name in [
            'sivep', 'sivep_counts', 'sipni', 'dose_counts', 'population', 'variants', 'exposure_counts',
            'sim', 'esus', 'state_series', 'cohort_people', 'cohort_doses', 'cohort_events',
        ] %}
            count(*) filter (where source = '{{ name }}') > 0 as has_{{ name }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from {{ source('landing', 'loaded_sources') }}
)

select
    *,
    has_sivep and has_sipni and has_population as has_cohort,
    case
        when has_sivep and has_sipni and has_population then 'registries'
        when has_cohort_people and has_cohort_doses and has_cohort_events then 'linked'
        when has_exposure_counts then 'counts'
    end as cohort_from,
    case when has_sivep then 'records' when has_sivep_counts then 'counts' end as events_from,
    case when has_sipni then 'records' when has_dose_counts then 'counts' end as doses_from
from loaded
