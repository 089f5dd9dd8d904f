{# A table of fit_test_negative. A column with no values arrives as text, so `types` are restored. #}
{% macro test_negative_output(output, numbers, flags=[]) -%}
    select * replace (
        {%- for column in ['estimate', 'ci_low', 'ci_high', 'range_low', 'range_high'] + numbers + flags %}
        cast({{ column }} as {{ 'boolean' if column in flags else 'double' }}) as {{ column }}{{ ',' if not loop.last }}
        {%- endfor %}
    )
    from {{ fit_output('fit_test_negative', output) }}
{%- endmacro %}


{# The dates on a record of each vaccine's doses. #}
{% macro dose_dates(pathogen) -%}
    {%- set covid = [] -%}
    {%- for box in dose_boxes() %}{% do covid.append(box ~ '_date') %}{% endfor -%}
    {{ return({
        'covid': covid,
        'influenza': ['flu_vaccine_date', 'flu_child_single_date', 'flu_child_first_date', 'flu_child_second_date'],
    }[pathogen]) }}
{%- endmacro %}
