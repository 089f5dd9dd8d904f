{# Staging and intermediate models are written to run on any engine. All that differs is here. #}

{% macro days_between(earlier, later) -%}
    {{ return(adapter.dispatch('days_between', 'averted')(earlier, later)) }}
{%- endmacro %}

{% macro duckdb__days_between(earlier, later) -%}
    cast(({{ later }}) - ({{ earlier }}) as int)
{%- endmacro %}


{# Rounds toward zero. #}
{% macro quotient(dividend, divisor) -%}
    {{ return(adapter.dispatch('quotient', 'averted')(dividend, divisor)) }}
{%- endmacro %}

{% macro duckdb__quotient(dividend, divisor) -%}
    (({{ dividend }}) // {{ divisor }})
{%- endmacro %}


{% macro matches(text, pattern) -%}
    {{ return(adapter.dispatch('matches', 'averted')(text, pattern)) }}
{%- endmacro %}

{% macro duckdb__matches(text, pattern) -%}
    regexp_matches({{ text }}, {{ pattern }})
{%- endmacro %}


{% macro replace_all(text, pattern, replacement) -%}
    {{ return(adapter.dispatch('replace_all', 'averted')(text, pattern, replacement)) }}
{%- endmacro %}

{% macro duckdb__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, '{{ pattern }}', '{{ replacement }}', 'g')
{%- endmacro %}


{% macro without_accents(text) -%}
    {{ return(adapter.dispatch('without_accents', 'averted')(text)) }}
{%- endmacro %}

{% macro duckdb__without_accents(text) -%}
    strip_accents({{ text }})
{%- endmacro %}


{# An aggregate: the group's values as a list, in no order. #}
{% macro gather(value) -%}
    {{ return(adapter.dispatch('gather', 'averted')(value)) }}
{%- endmacro %}

{% macro duckdb__gather(value) -%}
    list({{ value }})
{%- endmacro %}


{# The least value in a list that is at least `bound`, or null. #}
{% macro least_from(values, bound) -%}
    {{ return(adapter.dispatch('least_from', 'averted')(values, bound)) }}
{%- endmacro %}

{% macro duckdb__least_from(values, bound) -%}
    list_min(list_filter({{ values }}, lambda item: item >= {{ bound }}))
{%- endmacro %}
