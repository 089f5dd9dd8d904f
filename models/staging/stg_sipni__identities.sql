{{ config(materialized='view', tags=['records']) }}

with registry as (
    select distinct identified_doses > 0 as has_identities from {{ ref('stg_sipni__vocabulary') }}
    where identified_doses > 0
),

-- The public files have no names. A join to nothing ends at once, where a filter would read them all.
doses as (
    select landed.*
    from {{ source('landing', 'sipni') }} as landed
    inner join registry on (landed.cpf is not null or landed.patient_name is not null) = registry.has_identities
),

-- Collapsing first means that a name is cleaned once, not once for each dose.
spellings as (
    select
        person_key,
        cpf,
        patient_name,
        mother_name,
        municipality,
        sex,
        min({{ likely_birth_date('birth_date', 'age', 'dose_date') }}) as birth_date
    from doses
    group by person_key, cpf, patient_name, mother_name, municipality, sex
)

{{ comparable_identities('spellings', ['person_key', 'municipality', 'sex', 'birth_date']) }}
