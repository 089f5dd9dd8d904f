{{ config(materialized='view', tags=['records']) }}

with notifications as (
    select
        *,
        {{ case_id('file_id', 'line') }} as case_id
    from {{ source('landing', 'sivep') }}
)

{{ comparable_identities('notifications', ['case_id', 'notification_id', 'person_key']) }}
