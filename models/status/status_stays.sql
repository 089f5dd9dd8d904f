with stays as (
    select * from {{ ref('hospital_stays') }}
    where estimate is not null
),

notes as (
    select
        format(
            '{} of {} fitted pathways fit poorly; hospital_stays marks them.',
            count(*) filter (where fits_poorly), count(*)
        ) as note
    from stays
    having count(*) > 0
    union all
    select format('No admission is left between study_start and study_end ({} to {}).', study_start, study_end) as note
    from {{ source('landing', 'settings') }}
    where not exists (select 1 from {{ ref('int_stay_counts') }})
)

{{ analysis_row('hospital_stays', [need('sivep')], 'stays', 'notes', fit_output('fit_stays', 'diagnostics')) }}
