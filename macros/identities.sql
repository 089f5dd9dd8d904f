{# A name as `plain_text` gives it, or null if it is a placeholder. #}
{% macro real_name(plain) -%}
    case
        when length({{ plain }}) >= 3 and not {{ matches(
            plain,
            "'^(IGNORAD[OA]|IGN|DESCONHECID[OA]|INDIGENTE|N [AIC]|[X0 ]+|NULL|TESTE)$"
            ~ "|^(MAE |NOME )?(IGNORAD[OA]|DESCONHECID[OA])( |$)"
            ~ "|(^| )NAO (INFORM|IDENTIF|CONSTA|DECLAR|SABE|POSSUI|TEM)|^SEM (INF|NOME|IDENTIF|REGISTRO|MAE)'"
        ) }}
            then {{ plain }}
    end
{%- endmacro %}


{# A CPF as a number, or null if its check digits are wrong or it is a known placeholder. #}
{% macro real_cpf(number) -%}
    case
        when
            {{ number }} between 1 and 99999999999
            and {{ number }} % 11111111111 <> 0
            and {{ number }} not in (12345678909, 1234567890, 191)
            {%- for place in [1, 0] %}
            and {{ quotient(number, 10 ** place) }} % 10 = (
                {%- for power in range(place + 1, 11) %}
                {{ quotient(number, 10 ** power) }} % 10 * {{ power - place + 1 }}{{ " +" if not loop.last }}
                {%- endfor %}
            ) * 10 % 11 % 10
            {%- endfor %}
            then {{ number }}
    end
{%- endmacro %}


{# The select list and source for `relation` with its cpf and both names made fit to compare. #}
{% macro comparable_identities(relation, keep) -%}
    select
        {{ keep | join(', ') }},
        {{ real_cpf('cpf_number') }} as cpf,
        {{ real_name('plain_name') }} as patient_name,
        {{ real_name('plain_mother') }} as mother_name
    from (
        select
            {{ keep | join(', ') }},
            try_cast(cpf as bigint) as cpf_number,
            {{ plain_text('patient_name') }} as plain_name,
            {{ plain_text('mother_name') }} as plain_mother
        from {{ relation }}
    ) as plain
{%- endmacro %}


{# One row for each case in `pairs` (case_id, person_key, distance). A tie links no one. #}
{% macro closest_person(pairs, step) -%}
    select
        case_id,
        case when count(distinct person_key) = 1 then '{{ step }}' else 'tie' end as step,
        case when count(distinct person_key) = 1 then min(person_key) end as person_key
    from (
        select *, min(distance) over (partition by case_id) as least_distance from {{ pairs }}
    ) as ranked
    where distance = least_distance
    group by case_id
{%- endmacro %}


{# Whether nothing that both records state shows them to be two people. #}
{% macro could_be_one_person(one, other) -%}
    coalesce({{ one }}.cpf = {{ other }}.cpf, true)
    and coalesce({{ one }}.sex = {{ other }}.sex, true)
    and coalesce(abs({{ days_between(one ~ '.birth_date', other ~ '.birth_date') }}) < 730, true)
{%- endmacro %}


{% macro case_id(file_id, line) -%}
    cast({{ file_id }} as bigint) * 10000000000 + {{ line }}
{%- endmacro %}
