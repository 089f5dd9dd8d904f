{#
    An analysis's row of `analysis_status`. `needs` pairs a condition on int_sources with the files
    that meet it. `results` has the analysis's estimates and `notes` what a reader should know;
    `fits`, if given, has a column `converged`.
#}
{% macro analysis_row(analysis, needs, results, notes, fits=none) -%}
    select
        '{{ analysis }}' as analysis,
        case
            when missing <> '' then 'skipped'
            when exists (select 1 from {{ results }}) then 'done'
            {%- if fits %}
            when (select not bool_or(cast(converged as boolean)) from {{ fits }}) then 'failed'
            {%- endif %}
            else 'skipped'
        end as status,
        case
            when missing <> '' then 'Needs ' || missing || '.'
            else concat_ws(
                ' ',
                case
                    when not exists (select 1 from {{ results }})
                        then 'The loaded files give no result.'
                end,
                (select string_agg(note, ' ' order by note not like 'Warning%', note) from {{ notes }})
            )
        end as detail
    from (
        select concat_ws(
            '; and '
            {%- for condition, files in needs %},
            case when not coalesce({{ condition }}, false) then '{{ files }}' end
            {%- endfor %}
        ) as missing
        from {{ ref('int_sources') }}
    )
{%- endmacro %}


{% macro need(what) -%}
    {{ return({
        'events': ('events_from is not null', 'SIVEP-Gripe records (sivep) or counts (sivep_counts)'),
        'doses': ('doses_from is not null', 'SI-PNI records (sipni) or dose counts (dose_counts)'),
        'sivep': ('has_sivep', 'SIVEP-Gripe records (sivep)'),
        'sipni': ('has_sipni', 'SI-PNI records (sipni)'),
        'cohort': (
            'has_cohort or has_exposure_counts',
            'SIVEP-Gripe records (sivep), SI-PNI records (sipni) and a population table (population), or else exposure_counts',
        ),
        'burden': (
            'has_sim or has_sivep or has_esus',
            'SIM (sim), SIVEP-Gripe records (sivep) or e-SUS Notifica (esus), and best all three',
        ),
        'state_series': ('has_state_series', 'daily cases and deaths by state (state_series)'),
        'population': ('has_population', 'a population table (population)'),
    }[what]) }}
{%- endmacro %}
