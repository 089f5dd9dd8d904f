with sources as (
    select * from {{ ref('int_sources') }}
),

spread as (
    select
        outcome,
        min(estimate) as least_averted,
        max(estimate) as most_averted,
        max(case when analysis = 'main' then ci_low end) as ci_low,
        max(case when analysis = 'main' then ci_high end) as ci_high
    from {{ ref('counterfactual_sensitivity') }}
    where age_group = '60+' and scenario = 'realised'
    group by outcome
),

notes as (
    select note from {{ fit_output('fit_counterfactual', 'notes') }}
    union all
    select
        format(
            'Warning: other choices of model give {:,.0f} to {:,.0f} {}s averted, beyond the interval.',
            least_averted, most_averted, outcome
        ) as note
    from spread
    where least_averted < ci_low or most_averted > ci_high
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
