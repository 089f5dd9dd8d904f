{#
    An analysis's flow of exclusions, from the files of `source` to the rows kept. `counted` has
    (reason, records), with a null reason for rows kept; `reasons` lists them in the order applied.
#}
{% macro flow_from_files(analysis, source_name, counted, reasons) -%}
    select '{{ analysis }}' as analysis, 0 as step, 'input' as kind, 'rows read' as reason,
        sum(rows_read) as records
    from {{ source('landing', 'files') }}
    where source = '{{ source_name }}'
    having count(*) > 0
    union all
    select '{{ analysis }}', 1, 'excluded', 'rejected at loading', sum(rows_rejected)
    from {{ source('landing', 'files') }}
    where source = '{{ source_name }}'
    having count(*) > 0
    union all
    select * from ({{ flow_steps(analysis, counted, reasons, first_step=2) }})
    where exists (select 1 from {{ source('landing', 'files') }} where source = '{{ source_name }}')
{%- endmacro %}


{% macro flow_steps(analysis, counted, reasons, first_step=1) -%}
    select
        '{{ analysis }}' as analysis,
        steps.step,
        case when steps.reason is null then 'kept' else 'excluded' end as kind,
        coalesce(steps.reason, 'kept') as reason,
        coalesce(sum(counted.records), 0) as records
    from (
        values
        {%- for reason in reasons %}
            ({{ first_step + loop.index0 }}, '{{ reason }}'),
        {%- endfor %}
        ({{ first_step + reasons | length }}, null)
    ) as steps (step, reason)
    left join {{ counted }} as counted on steps.reason is not distinct from counted.reason
    group by steps.step, steps.reason
{%- endmacro %}


{# The same for an analysis whose input is not a file's rows. Its input count is the total of `counted`. #}
{% macro flow_from_total(analysis, input, counted, reasons) -%}
    select '{{ analysis }}' as analysis, 0 as step, 'input' as kind, '{{ input }}' as reason,
        sum(records) as records
    from {{ counted }}
    having count(*) > 0
    union all
    select * from ({{ flow_steps(analysis, counted, reasons) }})
    where exists (select 1 from {{ counted }})
{%- endmacro %}
