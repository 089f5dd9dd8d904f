with estimates as (
    select * from {{ ref('test_negative_estimates') }}
    where estimate is not null
),

shared_notes as (
    select {{ note('from_reported_doses') }}
    union all
    select {{ note('files_to_load_again', files="string_agg(file, ', ' order by file)") }}
    from {{ ref('int_outdated_files') }}
    having count(*) > 0
),

bias_checks as (
    select {{ suggests_bias('estimates') }} as is_off
    from estimates
    cross join {{ source('landing', 'settings') }} as settings
    where estimates.status = 'first_13_days'
),

campaign_notes as (
    select * from shared_notes
    union all
    select {{ note('bias_check_finds_effect', found='count(*) filter (where is_off)', groups='count(*)') }}
    from bias_checks
    having bool_or(is_off)
),

season_notes as (
    select * from shared_notes
    union all
    select {{ note('no_seasonal_doses') }}
    where not exists (select 1 from {{ ref('int_seasons') }})
)

{{ analysis_row('test_negative', ['sivep'], 'estimates', 'campaign_notes') }}
union all
{{ analysis_row('seasons', ['sivep'], '(from ' ~ ref('seasons') ~ ' where estimate is not null)', 'season_notes') }}
