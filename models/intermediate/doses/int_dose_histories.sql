{{ config(
    materialized='partitioned_table' if target.type == 'duckdb' else 'table',
    meta={'sized_by': 'sipni'},
    tags=['records'],
) }}

with doses as (
    select * from {{ ref('stg_sipni__doses') }}
    where {{ in_this_partition('person_key') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
),

-- A person's rows can disagree. The digits of `details` read GDDDDMMMMMMSBBBBB: gaps in the row,
-- the dose's day, municipality, sex and birth day. Its minimum is the earliest complete row.
packed as (
    select
        doses.person_key,
        {{ packed_dose('doses.dose_date', 'doses.label_number', 'doses.product_number') }} as dose,
        cast(
            case when doses.municipality is null then 20000 else 0 end
            + case when doses.birth_date is null then 20000 else 0 end
            + case when doses.sex is null then 10000 else 0 end
            + {{ dose_day_number('doses.dose_date') }} as bigint
        ) * 1000000000000
        + cast(coalesce(doses.municipality, 0) as bigint) * 1000000
        + case doses.sex when 'F' then 100000 when 'M' then 200000 else 0 end
        + case
            when doses.birth_date between date '1890-01-02' and date '2100-01-01'
                then {{ days_between("date '1890-01-01'", 'doses.birth_date') }}
            else 0
        end as details
    from doses
    cross join settings
),

gathered as (
    select
        person_key,
        {{ gather('dose') }} as doses,
        min(dose) as dose_1,
        max(dose) as last_dose,
        min(details) as details,
        count(*) as dose_rows
    from packed
    group by person_key
),

{{ histories_from('gathered', ['person_key', 'details', 'dose_rows']) }},

unpacked as (
    select
        *,
        cast(nullif({{ quotient('details', 1000000) }} % 1000000, 0) as int) as municipality,
        {{ add_days("date '1890-01-01'", 'nullif(details % 100000, 0)') }} as birth_date
    from histories
)

select
    unpacked.person_key,
    cast({{ quotient('unpacked.municipality', 10000) }} as tinyint) as state_code,
    unpacked.municipality,
    cast({{ quotient('unpacked.details', 100000) }} % 10 as tinyint) as sex_number,
    cast({{ age_on('unpacked.birth_date', 'unpacked.first_date') }} as smallint) as age_at_first_dose,
    cast({{ age_on('unpacked.birth_date', 'settings.age_reference_date') }} as smallint) as cohort_age,
    unpacked.flag,
    unpacked.first_date,
    unpacked.full_date,
    unpacked.booster_date,
    unpacked.product_number,
    unpacked.booster_number,
    cast(unpacked.dose_rows as int) as dose_rows
from unpacked
cross join settings
