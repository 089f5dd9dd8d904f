{# Capitals and digits, with one space for every run of anything else. Null if nothing is left. #}
{% macro plain_text(text) -%}
    nullif(trim({{ replace_all(unaccented_capitals(text), '[^A-Z0-9]+', ' ') }}), '')
{%- endmacro %}
