with flows as (
    {{ union_of(['flow_core', 'flow_effectiveness', 'flow_stays', 'flow_burden']) }}
)

select {{ contract_columns() }}
from flows
