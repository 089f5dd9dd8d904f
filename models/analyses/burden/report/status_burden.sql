{% set scope = {
    'states': 'count(distinct state)', 'years': "array_to_string(list_sort(list(distinct year)), ', ')",
} %}
{% set places = "case when count(*) = 27 then 'BR' else string_agg(state, ', ' order by state) end" %}
{% set listed_years = "string_agg(year_and_places, '; ' order by year_and_places)" %}

with cells as (
    select * from {{ ref('burden_cells') }}
),

sources as (
    select * from {{ ref('burden_sources') }}
),

partial as (
    select
        year,
        state,
        unnest(partial_sources) as origin
    from sources
),

partial_years as (
    select
        origin,
        year || ' (' || {{ places }} || ')' as year_and_places
    from partial
    group by origin, year
),

notes as (
    select {{ note('sim_set_aside', year='cast(year as varchar)', places=places) }}
    from sources
    where is_sim_set_aside
    group by year
    union all
    select {{ note('burden_year_is_partial', source='origin', years=listed_years) }}
    from partial_years
    group by origin
    union all
    {% for remark, condition in [
        (note('deaths_from_sim', **scope), "deaths_from = 'SIM'"),
        (note('deaths_from_sivep', **scope), "deaths_from = 'SIVEP-Gripe'"),
        (note('burden_lacks_deaths', **scope), 'deaths_from is null'),
        (note('burden_lacks_admissions', **scope), 'not has_admissions'),
        (note('burden_lacks_mild_cases', **scope), 'not has_mild_cases'),
        (note('burden_lacks_stays', **scope), '(severe > 0 and severe_days = 0) or (critical > 0 and critical_days = 0)'),
    ] %}
        select {{ remark }}
        from cells
        where {{ condition }}
        having count(*) > 0
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

{{ analysis_row('burden', ['burden'], ref('burden'), 'notes') }}
