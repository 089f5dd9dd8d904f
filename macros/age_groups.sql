{# The first age of a ten-year group. Everyone from `top` up is in the last group. #}
{% macro decade(age, top=90) -%}
    case when {{ age }} >= 0 then cast(least({{ quotient(age, 10) }} * 10, {{ top }}) as int) end
{%- endmacro %}


{# `60-69`, or `80+` from `top` up. #}
{% macro age_group(age_from, top=80, width=10) -%}
    case
        when {{ age_from }} >= {{ top }} then cast({{ top }} as string) || '+'
        else cast({{ age_from }} as string) || '-' || cast({{ age_from }} + {{ width - 1 }} as string)
    end
{%- endmacro %}
