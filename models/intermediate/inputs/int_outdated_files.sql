select
    file_id,
    file
from {{ source('landing', 'files_of_sivep') }}
where columns_not_landed <> ''
