{{ config(materialized='view') }}

with notifications as (
    select
        *,
        {{ case_id('file_id', 'line') }} as case_id
    from {{ source('landing', 'sivep') }}
)

{{ comparable_identities('notifications', ['case_id', 'person_key']) }}
