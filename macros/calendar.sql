{% macro add_days(day, days) -%}
    ({{ day }} + cast({{ days }} as int))
{%- endmacro %}


{# The Sunday on or before a day. 1900-01-07 was a Sunday. #}
{% macro week_start(day) -%}
    {{ add_days(day, '-(' ~ days_between("date '1900-01-07'", day) ~ ' % 7)') }}
{%- endmacro %}


{# Whole years lived on a day. Negative before birth. #}
{% macro age_on(birth_date, day) -%}
    (
        year({{ day }}) - year({{ birth_date }}) - case
            when month({{ day }}) * 100 + day({{ day }})
                < month({{ birth_date }}) * 100 + day({{ birth_date }})
                then 1
            else 0
        end
    )
{%- endmacro %}


{#
    A birth date for a record that gives an age on a day. The recorded date stands unless it
    contradicts the age by over a year; otherwise the person is taken to be half-way to a birthday.
#}
{% macro likely_birth_date(birth_date, age, day) -%}
    {%- set days_lived = days_between(birth_date, day) -%}
    {%- set years = 'cast(' ~ age ~ ' as int)' -%}
    case
        when {{ age }} between 0 and 120 then case
            when {{ days_lived }} between greatest(0, ({{ years }} - 1) * 365) and ({{ years }} + 2) * 366
                then {{ birth_date }}
            else {{ add_days(day, '-' ~ quotient(years ~ ' * 1461 + 730', 4)) }}
        end
        when {{ days_lived }} between 0 and 121 * 365 then {{ birth_date }}
    end
{%- endmacro %}
