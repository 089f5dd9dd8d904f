with bands as (
    select * from {{ ref('stg_population__bands') }}
),

states as (
    select * from {{ ref('int_states') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

tables as (
    select
        bands.table_id,
        bands.state,
        bands.year,
        bands.municipality is not null as is_municipal,
        count(*) filter (where bands.sex <> 'all') > 0 as has_sexes,
        count(distinct bands.age_from) as age_bands,
        count(distinct bands.sex) = 1 and min(bands.sex) <> 'all' as lacks_a_sex,
        min(bands.file) as file,
        max(bands.year) is null as is_undated
    from bands
    inner join states on bands.state = states.state
    group by 1, 2, 3, 4
),

-- Tables of one state and year are alternatives, never parts. A state's own table comes first,
-- since a municipal one may hold only some places; then the more detailed.
ranked as (
    select
        tables.*,
        row_number() over (
            partition by tables.state, tables.year
            order by
                tables.is_municipal asc, tables.has_sexes desc, tables.age_bands desc, tables.table_id asc
        ) as preference,
        count(tables.year) over (partition by tables.state) as dated_tables,
        coalesce(abs(tables.year - settings.population_year), 9999) as years_off
    from tables
    cross join settings
)

select
    file,
    table_id,
    state,
    year,
    is_municipal,
    has_sexes,
    lacks_a_sex,
    preference = 1 and (not is_undated or dated_tables = 0) as is_chosen,
    row_number() over (partition by state order by years_off, year, preference) = 1 as is_for_study,
    is_municipal and row_number() over (
        partition by state, is_municipal order by years_off, year, preference
    ) = 1 as is_for_municipalities
from ranked
