with sources as (
    select * from {{ ref('int_sources') }}
),

notes as (
    select note from {{ fit_output('fit_counterfactual', 'notes') }}
    union all
    select 'Records are used in place of the count tables that are also loaded.' as note
    from sources
    where (has_sivep and has_sivep_counts) or (has_sipni and has_dose_counts)
)

{{ analysis_row(
    'counterfactual',
    [need('events'), need('doses'), need('population')],
    ref('counterfactual_averted'),
    'notes',
    fit_output('fit_counterfactual', 'diagnostics')
) }}
