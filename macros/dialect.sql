{# Staging and intermediate models are written to run on DuckDB and on Spark. All that differs is here. #}

{% macro days_between(earlier, later) -%}
    {{ return(adapter.dispatch('days_between', 'averted')(earlier, later)) }}
{%- endmacro %}

{% macro duckdb__days_between(earlier, later) -%}
    cast(({{ later }}) - ({{ earlier }}) as int)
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


{# The least value in a list that is at least `bound`, or null. #}
{% macro least_from(values, bound) -%}
    {{ return(adapter.dispatch('least_from', 'averted')(values, bound)) }}
{%- endmacro %}

{% macro duckdb__least_from(values, bound) -%}
    list_min(list_filter({{ values }}, lambda item: item >= {{ bound }}))
{%- endmacro %}

{% macro spark__least_from(values, bound) -%}
    array_min(filter({{ values }}, item -> item >= {{ bound }}))
{%- endmacro %}
