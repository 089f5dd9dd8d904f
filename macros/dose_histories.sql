{#
    A person's doses are gathered in one pass, as integers that read DDDDLP: the day since 2020,
    the label's class and the product's number. Sorting the integers sorts the doses, and of
    several rows on one day the earliest label wins. An impossible date is day 9999.
#}

{% macro label_number(class) -%}
    case {{ class }}
        when 'first' then 1
        when 'single' then 1
        when 'second' then 2
        when 'booster' then 3
        when 'later_booster' then 4
        when 'repeat' then 5
        else 9
    end
{%- endmacro %}


{% macro dose_day_number(day) -%}
    case
        when {{ is_possible_dose_date(day) }} then {{ days_between("date '2020-01-01'", day) }}
        else 9999
    end
{%- endmacro %}


{% macro packed_dose(day, label_number, product_number) -%}
    {{ dose_day_number(day) }} * 100 + {{ label_number }} * 10 + coalesce({{ product_number }}, 9)
{%- endmacro %}


{#
    CTEs that end in `histories`. `gathered` has a row for each person: the columns in `keep`, the
    list `doses`, and its least and greatest values `dose_1` and `last_dose`. Dates give the
    sequence; labels show when an earlier dose is missing. A flagged history keeps only first_date.
#}
{% macro histories_from(gathered, keep) -%}
    {%- set kept = keep | join(', ') -%}
    {%- set janssen = 4 -%}
    {%- set impossible = 999900 -%}

    with_second as (
        select
            *,
            {{ least_from('doses', 'dose_1 - dose_1 % 100 + 100') }} as dose_2
        from {{ gathered }}
    ),

    with_third as (
        select
            *,
            {{ least_from('doses', 'dose_2 - dose_2 % 100 + 100') }} as dose_3
        from with_second
    ),

    sequenced as (
        select
            {{ kept }},
            dose_1,
            last_dose,
            case when dose_1 % 10 <> {{ janssen }} then dose_2 end as second_dose,
            case when dose_1 % 10 = {{ janssen }} then dose_1 else dose_2 end as completing_dose,
            case when dose_1 % 10 = {{ janssen }} then dose_2 else dose_3 end as booster_dose
        from with_third
    ),

    flagged as (
        select
            sequenced.*,
            settings.campaign_start,
            case
                when last_dose >= {{ impossible }} then 'impossible date'
                when
                    {{ quotient('dose_1 % 100', 10) }} between 2 and 5
                    or {{ quotient('second_dose % 100', 10) }} between 3 and 4
                    or {{ quotient('booster_dose % 100', 10) }} = 4
                    then 'missing earlier dose'
                when
                    {{ quotient('second_dose', 100) }} - {{ quotient('dose_1', 100) }}
                    < settings.min_dose_gap_days
                    or {{ quotient('booster_dose', 100) }} - {{ quotient('completing_dose', 100) }}
                    < settings.min_booster_gap_days
                    then 'impossible gap'
                when dose_1 % 10 = 9 or second_dose % 10 = 9 then 'unknown product'
                when dose_1 % 10 <> second_dose % 10 then 'mixed primary series'
            end as flag
        from sequenced
        cross join settings
    ),

    histories as (
        select
            {{ kept }},
            flag,
            case
                when dose_1 >= {{ impossible }} then campaign_start
                else {{ packed_date('dose_1') }}
            end as first_date,
            case when flag is null then {{ packed_date('completing_dose') }} end as full_date,
            case when flag is null then {{ packed_date('booster_dose') }} end as booster_date,
            cast(case when flag is null then dose_1 % 10 end as tinyint) as product_number,
            cast(case when flag is null then booster_dose % 10 end as tinyint) as booster_number
        from flagged
    )
{%- endmacro %}


{% macro packed_date(dose) -%}
    {{ add_days("date '2020-01-01'", quotient(dose, 100)) }}
{%- endmacro %}


{% macro history_flags() -%}
    {{ return([
        'impossible date', 'missing earlier dose', 'impossible gap', 'unknown product',
        'mixed primary series',
    ]) }}
{%- endmacro %}
