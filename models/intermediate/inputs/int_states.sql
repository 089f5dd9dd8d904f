with states as (
    select * from {{ ref('states') }}
),

settings as (
    select * from {{ source('landing', 'settings') }}
)

select states.*
from states
cross join settings
where settings.states = '' or instr(settings.states, states.state) > 0
