{# Joins population bands to their table. A file with both sexes and their sum gives the sexes alone. #}
{% macro is_band_of(bands, tables) -%}
    {{ bands }}.table_id = {{ tables }}.table_id
    and {{ bands }}.state = {{ tables }}.state
    and {{ bands }}.year is not distinct from {{ tables }}.year
    and ({{ bands }}.municipality is not null) = {{ tables }}.is_municipal
    and ({{ bands }}.sex <> 'all') = {{ tables }}.has_sexes
{%- endmacro %}
