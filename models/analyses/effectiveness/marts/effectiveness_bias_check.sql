with checks as (
    select
        estimates.*,
        {{ suggests_bias('estimates') }} as suggests_bias
    from {{ ref('effectiveness_estimates') }} as estimates
    cross join {{ source('landing', 'settings') }} as settings
    where estimates.status = 'first_13_days'
)

select {{ contract_columns() }}
from checks
