{# Schemas take their configured names as they are, with no prefix. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}


{# Called in a hook for its argument alone, whose `ref` adds the dependency. #}
{% macro wait_for(relation) -%}
{%- endmacro %}


{% macro stop_on_failed_checks() -%}
    select error(stop_message) from {{ this }} where stop_message is not null limit 1
{%- endmacro %}


{# One of the tables that a fit returned. #}
{% macro fit_output(fit, output) -%}
    (select unnest({{ output }}, recursive := true) from {{ ref(fit) }})
{%- endmacro %}


{# The select list that gives a mart its contract's columns and types. #}
{% macro contract_columns() -%}
    {%- for column in model.get('columns', {}).values() %}
        cast("{{ column.name }}" as {{ column.data_type }}) as "{{ column.name }}"{{ "," if not loop.last }}
    {%- else %}
        *
    {%- endfor %}
{%- endmacro %}


{% macro union_of(models) -%}
    {%- for name in models %}
        select * from {{ ref(name) }}
        {% if not loop.last %}union all{% endif %}
    {%- endfor %}
{%- endmacro %}
