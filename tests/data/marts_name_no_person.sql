-- depends_on: {{ ref('quality_checks') }}
select
    table_name,
    column_name
from information_schema.columns
where
    table_schema = 'main'
    and column_name in (
        'person_key', 'case_id', 'notification_id', 'patient_name', 'mother_name', 'cpf', 'birth_date'
    )
