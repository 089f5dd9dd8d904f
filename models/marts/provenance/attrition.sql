with flows as (
    {{ union_of(['flow_core', 'flow_effectiveness']) }}
)

select {{ contract_columns() }}
from flows
