{{ config(materialized='view', tags=['records']) }}

with doses as (
    select * from {{ source('landing', 'sipni') }}
    where
        (cpf is not null or patient_name is not null)
        -- The public files have no names, and this spares reading them to find that out.
        and exists (select 1 from {{ ref('stg_sipni__vocabulary') }} as wordings where wordings.identified_doses > 0)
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
