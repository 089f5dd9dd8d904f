{#
    A table filled in several passes, each over a share of the people, so that memory stays within
    the limit at any size. The model marks its input with `in_this_partition(key)`, and names in
    `meta.sized_by` the source whose rows decide the number of passes.
#}

{% macro in_this_partition(key) -%}
    true /* partition by {{ key }} */
{%- endmacro %}


{% materialization partitioned_table, adapter='duckdb' %}
    {%- set target_relation = this.incorporate(type='table') -%}
    {%- set marker = modules.re.compile('true /\\* partition by (\\S+) \\*/') -%}
    {%- set partitions = run_query(
        "select greatest(1, ceil(coalesce(sum(rows_landed), 0) / (select rows_per_pass from landing.build)))::int"
        ~ " from landing.files where source = '" ~ model.config.meta.sized_by ~ "'"
    ).rows[0][0] | int -%}

    {{ run_hooks(pre_hooks) }}
    {% for partition in range(partitions) %}
        {%- set share = sql if partitions == 1 else marker.sub(
            '(\\1 & 1048575) % ' ~ partitions ~ ' = ' ~ partition, sql
        ) -%}
        {% call statement('main') -%}
            {% if loop.first %}create or replace table {{ target_relation }} as
            {% else %}insert into {{ target_relation }}{% endif %}
            ({{ share }}
            )
        {%- endcall %}
    {% endfor %}
    {{ run_hooks(post_hooks) }}
    {{ adapter.commit() }}
    {{ return({'relations': [target_relation]}) }}
{% endmaterialization %}
