{# Staging and intermediate models are written to run on DuckDB and on Spark. All that differs is here. #}

{% macro days_between(earlier, later) -%}
    {{ return(adapter.dispatch('days_between', 'averted')(earlier, later)) }}
{%- endmacro %}

{% macro duckdb__days_between(earlier, later) -%}
    (({{ later }}) - ({{ earlier }}))
{%- endmacro %}

{% macro spark__days_between(earlier, later) -%}
    datediff({{ later }}, {{ earlier }})
{%- endmacro %}


{# Rounds toward zero. #}
{% macro quotient(dividend, divisor) -%}
    {{ return(adapter.dispatch('quotient', 'averted')(dividend, divisor)) }}
{%- endmacro %}

{% macro duckdb__quotient(dividend, divisor) -%}
    (({{ dividend }}) // {{ divisor }})
{%- endmacro %}

{% macro spark__quotient(dividend, divisor) -%}
    (({{ dividend }}) div {{ divisor }})
{%- endmacro %}


{% macro shift_left(number, bits) -%}
    {{ return(adapter.dispatch('shift_left', 'averted')(number, bits)) }}
{%- endmacro %}

{% macro duckdb__shift_left(number, bits) -%}
    (({{ number }}) << {{ bits }})
{%- endmacro %}

{% macro spark__shift_left(number, bits) -%}
    shiftleft({{ number }}, {{ bits }})
{%- endmacro %}


{% macro shift_right(number, bits) -%}
    {{ return(adapter.dispatch('shift_right', 'averted')(number, bits)) }}
{%- endmacro %}

{% macro duckdb__shift_right(number, bits) -%}
    (({{ number }}) >> {{ bits }})
{%- endmacro %}

{% macro spark__shift_right(number, bits) -%}
    shiftright({{ number }}, {{ bits }})
{%- endmacro %}


{% macro matches(text, pattern) -%}
    {{ return(adapter.dispatch('matches', 'averted')(text, pattern)) }}
{%- endmacro %}

{% macro duckdb__matches(text, pattern) -%}
    regexp_matches({{ text }}, {{ pattern }})
{%- endmacro %}

{% macro spark__matches(text, pattern) -%}
    regexp_like({{ text }}, {{ pattern }})
{%- endmacro %}


{% macro replace_all(text, pattern, replacement) -%}
    {{ return(adapter.dispatch('replace_all', 'averted')(text, pattern, replacement)) }}
{%- endmacro %}

{% macro duckdb__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, '{{ pattern }}', '{{ replacement }}', 'g')
{%- endmacro %}

{% macro spark__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, '{{ pattern }}', '{{ replacement }}')
{%- endmacro %}


{% macro unaccented_capitals(text) -%}
    {{ return(adapter.dispatch('unaccented_capitals', 'averted')(text)) }}
{%- endmacro %}

{% macro duckdb__unaccented_capitals(text) -%}
    upper(strip_accents({{ text }}))
{%- endmacro %}

{% macro spark__unaccented_capitals(text) -%}
    translate(
        regexp_replace(upper({{ text }}), r'\p{M}', ''),
        'ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝĀĂĄĆĈĊČĎĒĔĖĘĚĜĞĠĢĤĨĪĬĮİĴĶĹĻĽŃŅŇŌŎŐŔŖŘŚŜŞŠŢŤŨŪŬŮŰŲŴŶŸŹŻŽ',
        'AAAAAACEEEEIIIINOOOOOUUUUYAAACCCCDEEEEEGGGGHIIIIIJKLLLNNNOOORRRSSSSTTUUUUUUWYYZZZ'
    )
{%- endmacro %}


{# An aggregate: the group's values as a list, in no order. #}
{% macro gather(value) -%}
    {{ return(adapter.dispatch('gather', 'averted')(value)) }}
{%- endmacro %}

{% macro duckdb__gather(value) -%}
    list({{ value }})
{%- endmacro %}

{% macro spark__gather(value) -%}
    collect_list({{ value }})
{%- endmacro %}


{% macro list_length(values) -%}
    {{ return(adapter.dispatch('list_length', 'averted')(values)) }}
{%- endmacro %}

{% macro duckdb__list_length(values) -%}
    len({{ values }})
{%- endmacro %}

{% macro spark__list_length(values) -%}
    size({{ values }})
{%- endmacro %}


{# Counts from 1. Null past the end. #}
{% macro item(values, place) -%}
    {{ return(adapter.dispatch('item', 'averted')(values, place)) }}
{%- endmacro %}

{% macro duckdb__item(values, place) -%}
    {{ values }}[{{ place }}]
{%- endmacro %}

{% macro spark__item(values, place) -%}
    try_element_at({{ values }}, {{ place }})
{%- endmacro %}


{% macro least_of(values) -%}
    {{ return(adapter.dispatch('least_of', 'averted')(values)) }}
{%- endmacro %}

{% macro duckdb__least_of(values) -%}
    list_min({{ values }})
{%- endmacro %}

{% macro spark__least_of(values) -%}
    array_min({{ values }})
{%- endmacro %}


{# The values for which a condition on `item` holds. #}
{% macro those_of(values, condition) -%}
    {{ return(adapter.dispatch('those_of', 'averted')(values, condition)) }}
{%- endmacro %}

{% macro duckdb__those_of(values, condition) -%}
    list_filter({{ values }}, lambda item: {{ condition }})
{%- endmacro %}

{% macro spark__those_of(values, condition) -%}
    filter({{ values }}, item -> {{ condition }})
{%- endmacro %}


{# An expression of `item`, for each of the values. #}
{% macro each_of(values, expression) -%}
    {{ return(adapter.dispatch('each_of', 'averted')(values, expression)) }}
{%- endmacro %}

{% macro duckdb__each_of(values, expression) -%}
    list_transform({{ values }}, lambda item: {{ expression }})
{%- endmacro %}

{% macro spark__each_of(values, expression) -%}
    transform({{ values }}, item -> {{ expression }})
{%- endmacro %}


{# A value to join on, which is equal where the columns are, nulls included. #}
{% macro joint_key(columns) -%}
    {{ return(adapter.dispatch('joint_key', 'averted')(columns)) }}
{%- endmacro %}

{# Twice as quick to join on as the texts. The staging gate checks that no two share a hash. #}
{% macro duckdb__joint_key(columns) -%}
    hash({{ columns | join(', ') }})
{%- endmacro %}

{% macro spark__joint_key(columns) -%}
    struct({{ columns | join(', ') }})
{%- endmacro %}
