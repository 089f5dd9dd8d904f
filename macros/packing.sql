{#
    Sorting, grouping and storing cost by the column, so the tables with a row for each dose or
    person pack their fields into 64-bit integers. A layout lists fields and their bits, highest
    first. A missing value has all its bits set: it sorts last, and costs less than a null.
#}
{% macro layout(name) -%}
    {#- Last in both layouts, so that a dose's bits can be kept as traits. -#}
    {%- set person = {'municipality': 20, 'sex': 2, 'birth_day': 16} -%}
    {{ return({
        'dose': dict({'day': 16, 'label': 3, 'product': 3}, **person),
        'course': {'first_day': 16, 'full_day': 16, 'booster_day': 16, 'product': 3, 'booster': 3, 'flag': 3},
        'traits': dict({'state': 7, 'first_decade': 6, 'cohort_decade': 6}, **person),
    }[name]) }}
{%- endmacro %}


{% macro missing(name, field) -%}
    {{ return(2 ** layout(name)[field] - 1) }}
{%- endmacro %}


{% macro bits_below(name, field) -%}
    {%- set fields = layout(name) -%}
    {{ return((fields.values() | list)[(fields | list).index(field) + 1:] | sum) }}
{%- endmacro %}


{# The bits of some fields. Grouping by `packed & mask` groups by them all at the price of one. #}
{% macro mask(name, fields) -%}
    {%- set masks = [] -%}
    {%- for field in fields %}{% do masks.append(missing(name, field) * 2 ** bits_below(name, field)) %}{% endfor -%}
    {{ return(masks | sum) }}
{%- endmacro %}


{# Each value must fit its field, and only the `nullable` may be null. Fields not given are missing. #}
{% macro pack(name, values, nullable=[]) -%}
    {%- set parts = [] -%}
    {%- for field, value in values.items() -%}
        {#- `least` skips nulls, and is quicker than `coalesce`. -#}
        {%- set filled = 'least(' ~ value ~ ', ' ~ missing(name, field) ~ ')' if field in nullable else value -%}
        {%- set wide = 'cast(' ~ filled ~ ' as bigint)' -%}
        {%- do parts.append(shift_left(wide, bits_below(name, field)) if bits_below(name, field) else wide) -%}
    {%- endfor -%}
    {%- set absent = mask(name, layout(name) | reject('in', values)) -%}
    ({{ (parts + [absent] if absent else parts) | join(' | ') }})
{%- endmacro %}


{# A field as it is stored. #}
{% macro bits_of(name, packed, field) -%}
    {%- set shifted = shift_right(packed, bits_below(name, field)) if bits_below(name, field) else packed -%}
    ({{ shifted }}{% if field != layout(name) | first %} & {{ missing(name, field) }}{% endif %})
{%- endmacro %}


{% macro lacks(name, packed, field) -%}
    (({{ packed }} & {{ mask(name, [field]) }}) = {{ mask(name, [field]) }})
{%- endmacro %}


{# A field's value, or null. #}
{% macro unpack(name, packed, field) -%}
    cast(nullif({{ bits_of(name, packed, field) }}, {{ missing(name, field) }}) as int)
{%- endmacro %}


{# Packed decades count from the age of -200, so that a birth after the day fits too. #}
{% macro packed_decade(birth_day, day) -%}
    {{ quotient(quarter_days_lived(birth_day, day) ~ ' + ' ~ 200 * 1461, 10 * 1461) }}
{%- endmacro %}


{# A packed decade as `decade` gives it. A missing birth day reads as the latest, and so gives null. #}
{% macro unpack_decade(traits, field, top=90) -%}
    {{ decade('(' ~ bits_of('traits', traits, field) ~ ' * 10 - 200)', top) }}
{%- endmacro %}
