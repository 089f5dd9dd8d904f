{{ config(tags=['records']) }}

with identities as (
    select * from {{ ref('stg_sipni__identities') }}
),

linkage as (
    select * from {{ ref('int_linkage_way') }}
)

select identities.*
from identities
cross join linkage
where linkage.way = 'named'
