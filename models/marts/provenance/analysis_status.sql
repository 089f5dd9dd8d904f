with statuses as (
    {{ union_of([
        'status_core', 'status_counterfactual', 'status_effectiveness', 'status_averted',
        'status_stays', 'status_burden', 'status_seirs',
    ]) }}
),

build as (
    select * from {{ ref('build_info') }}
)

select
    statuses.analysis,
    statuses.status,
    trim(
        case when build.simulated and statuses.status = 'done' then 'Simulated data. ' else '' end
        || statuses.detail
    ) as detail
from statuses
cross join build
