{{ config(materialized='view', tags=['records']) }}

{% set first = bits_of('course', 'histories.course', 'first_day') %}
{% set full = bits_of('course', 'histories.course', 'full_day') %}
{% set booster = bits_of('course', 'histories.course', 'booster_day') %}

with histories as (
    select * from {{ ref('int_packed_histories') }}
)

select
    histories.person_key,
    {{ history_columns('histories') }},
    histories.dose_rows,
    -- For the gate, which would take far longer to compare everyone's dates.
    {{ first }} <= {{ full }}
    and ({{ full }} < {{ booster }} or {{ lacks('course', 'histories.course', 'booster_day') }}) as has_dates_in_order
from histories
cross join {{ source('landing', 'settings') }} as settings
