{# The codes of the caveats whose conditions hold. seeds/caveats.csv has the words. #}
{% macro caveat_list() -%}
    list_filter([
        {%- for code, condition in kwargs.items() %}
        case when {{ condition }} then '{{ code }}' end{{ ',' if not loop.last }}
        {%- endfor %}
    ], lambda code: code is not null)
{%- endmacro %}


{# The columns trust, caveat and caveat_pt, from a list of codes. A row with no estimate is withheld. #}
{% macro trust_columns(caveats, estimate) -%}
    case when {{ estimate }} is null then 'withheld' when len({{ caveats }}) > 0 then 'caution' else 'sound' end as trust
    {%- for column in ['caveat', 'caveat_pt'] %},
    (
        select string_agg(wordings.{{ column }}, ' ' order by wordings.code)
        from {{ ref('caveats') }} as wordings
        where list_contains({{ caveats }}, wordings.code) and (wordings.trust = 'withheld') = ({{ estimate }} is null)
    ) as {{ column }}
    {%- endfor %}
{%- endmacro %}


{#
    One end of a plausible range: the interval's end, moved out by a systematic error that is
    independent of the counting noise. `error` has the sign of that side.
#}
{% macro widened(estimate, interval_end, error) -%}
    ({{ estimate }} + sign({{ error }}) * sqrt(power({{ interval_end }} - {{ estimate }}, 2) + power({{ error }}, 2)))
{%- endmacro %}


{#
    The range of a number of events. `expected` is what the vaccinated would have had at the
    unvaccinated's rate, and `sd` the systematic error of that rate's logarithm.
#}
{% macro range_of_events(row, expected, sd) -%}
    {%- for end, z in [('low', -1.959964), ('high', 1.959964)] %}
    {{ 'least' if z < 0 else 'greatest' }}(
        {{ row }}.ci_{{ end }},
        {{ widened(row ~ '.estimate', row ~ '.ci_' ~ end, '(' ~ expected ~ ' * (exp(' ~ z ~ ' * ' ~ sd ~ ') - 1))') }}
    ) as range_{{ end }}{{ ',' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{#
    Whether many of a row's admissions needed no oxygen, and the range that follows. Vaccines do not
    prevent an admission for something else, so the truth may be as high as that of oxygen_or_worse.
    `key` is the rest of the row's key. Needs `settings` in scope.
#}
{% macro allowing_for_incidental(row, key) -%}
    {%- set of_oxygen = "filter (where " ~ row ~ ".outcome = 'oxygen_or_worse') over (partition by "
        ~ row ~ "." ~ key | join(", " ~ row ~ ".") ~ ")" -%}
    coalesce(
        {{ row }}.outcome = 'hospitalisation' and {{ row }}.estimate is not null
        and max({{ row }}.events) {{ of_oxygen }} < (1 - settings.bias_margin) * {{ row }}.events,
        false
    ) as has_incidental,
    greatest({{ row }}.range_high, case when has_incidental then max({{ row }}.range_high) {{ of_oxygen }} end)
        as range_high
{%- endmacro %}


{# Whether a row of the first 13 days, when a dose cannot yet work, shows an effect. Needs `settings` in scope. #}
{% macro suggests_bias(row) -%}
    (({{ row }}.ci_low > 0 or {{ row }}.ci_high < 0) and abs({{ row }}.estimate) > settings.bias_margin)
{%- endmacro %}


{# `whole` if a sorted list holds all of Brazil's states, and otherwise their names. #}
{% macro name_places(places, whole='BR') -%}
    case
        when {{ places }} = (select list(brazil.state order by brazil.state) from {{ ref('states') }} as brazil)
            then '{{ whole }}'
        else array_to_string({{ places }}, ', ')
    end
{%- endmacro %}
