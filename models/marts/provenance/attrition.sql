with flows as (
    {{ union_of(['flow_core']) }}
)

select {{ contract_columns() }}
from flows
