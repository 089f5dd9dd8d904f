{#
    A person's doses are gathered as packed integers (see packing.sql). Sorting the integers sorts
    the doses, and of several rows on one day the earliest label wins. An impossible date is day 0.
#}

{% macro label_number(class) -%}
    case {{ class }}
        when 'first' then 1
        when 'single' then 1
        when 'second' then 2
        when 'booster' then 3
        when 'later_booster' then 4
        when 'repeat' then 5
    end
{%- endmacro %}


{% macro dose_day(day, number=none) -%}
    case when {{ is_possible_dose_date(day) }} then {{ number or day_number(day) }} else 0 end
{%- endmacro %}


{% macro of_dose(dose, field) -%}
    {{ bits_of('dose', dose, field) }}
{%- endmacro %}


{% macro is_on_later_day(dose, earlier) -%}
    {{ dose }} > ({{ earlier }} | {{ 2 ** bits_below('dose', 'day') - 1 }})
{%- endmacro %}


{#
    CTEs that end in `histories`, which adds the packed `course` to `gathered`. That has a row for
    each person, with the list `doses`. Dates give the sequence; labels show when an earlier dose
    is missing. A flagged course keeps only its first day.
#}
{% macro histories_from(gathered) -%}
    {%- set janssen = 4 -%}
    {%- set no_dose = mask('dose', layout('dose')) -%}
    {%- set unknown = missing('dose', 'product') -%}

    listed as (
        select
            *,
            {{ item('doses', 1) }} as item_1,
            least({{ item('doses', 2) }}, {{ no_dose }}) as item_2,
            least({{ item('doses', 3) }}, {{ no_dose }}) as item_3,
            {{ list_length('doses') }} as dose_rows
        from {{ gathered }}
    ),

    ordered as (
        select
            *,
            least(item_1, item_2, item_3) as sorted_1,
            greatest(item_1, item_2, item_3) as sorted_3
        from listed
    ),

    with_middle as (
        select
            *,
            item_1 + item_2 + item_3 - sorted_1 - sorted_3 as sorted_2
        from ordered
    ),

    -- Searching a list is slow, and needless for up to three rows on different days.
    checked as (
        select
            *,
            {{ is_on_later_day('sorted_2', 'sorted_1') }}
            and (dose_rows < 3 or (dose_rows = 3 and {{ is_on_later_day('sorted_3', 'sorted_2') }})) as is_plain
        from with_middle
    ),

    with_dose_1 as (
        select
            *,
            case when is_plain then sorted_1 else {{ least_of('doses') }} end as dose_1
        from checked
    ),

    {% for place in [2, 3] %}
    with_dose_{{ place }} as (
        select
            *,
            case
                when is_plain then sorted_{{ place }}
                else coalesce(
                    {{ least_of(those_of('doses', is_on_later_day('item', 'dose_' ~ (place - 1)))) }}, {{ no_dose }}
                )
            end as dose_{{ place }}
        from with_dose_{{ place - 1 }}
    ),
    {% endfor %}

    with_product as (
        select
            *,
            {{ of_dose('dose_1', 'day') }} as day_1,
            {{ of_dose('dose_1', 'product') }} as product
        from with_dose_3
    ),

    sequenced as (
        select
            *,
            case when product <> {{ janssen }} then dose_2 else dose_1 end as completing_dose,
            case when product <> {{ janssen }} then dose_3 else dose_2 end as booster_dose
        from with_product
    ),

    dated as (
        select
            *,
            {{ of_dose('completing_dose', 'day') }} as full_day,
            {{ of_dose('booster_dose', 'day') }} as booster_day,
            {{ of_dose('completing_dose', 'product') }} as completing_product
        from sequenced
    ),

    flagged as (
        select
            dated.*,
            case
                when day_1 > 0 then day_1
                when dose_2 <> {{ no_dose }} then {{ of_dose('dose_2', 'day') }}
                else {{ day_number('settings.campaign_start') }}
            end as first_day,
            case
                when day_1 = 0 then {{ flag_number('impossible date') }}
                when
                    {{ of_dose('dose_1', 'label') }} between 2 and 5
                    or {{ of_dose('completing_dose', 'label') }} between 3 and 4
                    or {{ of_dose('booster_dose', 'label') }} = 4
                    then {{ flag_number('missing earlier dose') }}
                when
                    (full_day - day_1 < settings.min_dose_gap_days and product <> {{ janssen }})
                    or (booster_day - full_day < settings.min_booster_gap_days and booster_dose <> {{ no_dose }})
                    then {{ flag_number('impossible gap') }}
                when product = {{ unknown }} or (completing_product = {{ unknown }} and completing_dose <> {{ no_dose }})
                    then {{ flag_number('unknown product') }}
                when completing_product <> product and completing_dose <> {{ no_dose }}
                    then {{ flag_number('mixed primary series') }}
                else {{ missing('course', 'flag') }}
            end as flag
        from dated
        cross join settings
    ),

    histories as (
        select
            *,
            {{ pack('course', {
                'first_day': 'first_day',
                'full_day': 'full_day',
                'booster_day': 'booster_day',
                'product': 'product',
                'booster': of_dose('booster_dose', 'product'),
                'flag': 'flag',
            }) }} | case
                when flag = {{ missing('course', 'flag') }} then 0
                else {{ mask('course', ['full_day', 'booster_day', 'product', 'booster']) }}
            end as course
        from flagged
    )
{%- endmacro %}


{#
    In `histories`, the dose that describes a person whose rows disagree: the earliest of the most
    complete ones. What a row lacks goes in the bits above its day, and day 0 wraps round to last.
#}
{% macro describing_dose() -%}
    {%- set weights = {'municipality': 2, 'birth_day': 2, 'sex': 1} -%}
    {%- set rank -%}
        (0 {%- for field, weight in weights.items() %}
            + case when {{ lacks('dose', 'item', field) }} then {{ weight }} else 0 end
        {%- endfor %}) * {{ 2 ** (layout('dose').values() | sum) }}
        | ((item - {{ 2 ** bits_below('dose', 'day') }}) & {{ mask('dose', ['day'] + weights | list) }})
    {%- endset -%}
    case
        when is_plain and day_1 > 0 {% for field in weights %} and not {{ lacks('dose', 'dose_1', field) }}{% endfor %}
            then dose_1
        else {{ least_of(each_of('doses', rank)) }}
    end
{%- endmacro %}


{# A packed course as readable columns. #}
{% macro course_columns(course) -%}
    {{ flag_of(course) }} as flag,
    {% for step in ['first', 'full', 'booster'] -%}
        {{ numbered_date(unpack('course', course, step ~ '_day')) }} as {{ step }}_date,
    {% endfor -%}
    cast({{ unpack('course', course, 'product') }} as tinyint) as product_number,
    cast({{ unpack('course', course, 'booster') }} as tinyint) as booster_number
{%- endmacro %}


{# A row of int_packed_histories as readable columns. Needs `settings` in scope. #}
{% macro history_columns(history) -%}
    {%- set traits = history ~ '.traits' -%}
    {%- set municipality = unpack('traits', traits, 'municipality') -%}
    {%- set birth_day = unpack('traits', traits, 'birth_day') -%}
    cast({{ quotient(municipality, 10000) }} as tinyint) as state_code,
    {{ municipality }} as municipality,
    cast({{ age_between(birth_day, day_number('settings.age_reference_date')) }} as smallint) as cohort_age,
    {{ course_columns(history ~ '.course') }}
{%- endmacro %}


{% macro history_flags() -%}
    {{ return([
        'impossible date', 'missing earlier dose', 'impossible gap', 'unknown product',
        'mixed primary series',
    ]) }}
{%- endmacro %}


{% macro flag_number(flag) -%}
    {{ return(history_flags().index(flag)) }}
{%- endmacro %}


{% macro flag_of(course) -%}
    case {{ bits_of('course', course, 'flag') }}
        {%- for flag in history_flags() %}
        when {{ flag_number(flag) }} then '{{ flag }}'
        {%- endfor %}
    end
{%- endmacro %}
