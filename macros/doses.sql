{#
    One row for each (product_code, product_name) in `named`, with its product: from the code,
    else from the name. A name that fits two products, or none, gives `unknown`.
#}
{% macro products_of(named) -%}
    select
        names.product_code,
        names.product_name,
        coalesce(
            min(codes.product),
            case when count(distinct by_name.product) = 1 then min(by_name.product) end,
            'unknown'
        ) as product
    from (select distinct product_code, product_name from {{ named }}) as names
    left join {{ ref('product_codes') }} as codes on names.product_code = codes.product_code
    left join {{ ref('products') }} as by_name
        on {{ matches(plain_text('names.product_name'), 'by_name.name_pattern') }}
    group by names.product_code, names.product_name
{%- endmacro %}


{# What a dose's label says of its place in the series. #}
{% macro label_class(label) -%}
    {%- set text = plain_text(label) -%}
    case
        when {{ matches(text, "'REVACINA'") }} then 'repeat'
        when {{ matches(text, "'^[2-9].*REFORCO|^[4-9][AO]?( DOSE)?$'") }} then 'later_booster'
        when {{ matches(text, "'REFORCO|ADICIONAL|^R$|^DA$|^D3$|^3[AO]?( DOSE)?$'") }} then 'booster'
        when {{ matches(text, "'^D2$|^2[AO]?( DOSE)?$|^SEGUNDA'") }} then 'second'
        when {{ matches(text, "'^D1$|^1[AO]?( DOSE)?$|^PRIMEIRA|INICIAL'") }} then 'first'
        when {{ matches(text, "'^DU$|^DOSE$|UNICA'") }} then 'single'
        else 'unknown'
    end
{%- endmacro %}


{# What joins a dose to its row of stg_sipni__vocabulary. #}
{% macro wording_key(doses) -%}
    {{ joint_key([doses ~ '.dose_label', doses ~ '.product_code', doses ~ '.product_name', doses ~ '.state']) }}
{%- endmacro %}


{% macro is_possible_dose_date(day) -%}
    ({{ day }} between settings.campaign_start and settings.last_valid_date)
{%- endmacro %}


{% macro is_possible_event_date(day) -%}
    ({{ day }} between settings.first_valid_date and settings.last_valid_date)
{%- endmacro %}
