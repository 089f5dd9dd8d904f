with bands as (
    select * from {{ source('landing', 'population') }}
),

files as (
    select * from {{ source('landing', 'files') }}
)

select
    files.file,
    files.sha256,
    cast(bands.year as int) as year,
    bands.state,
    bands.municipality,
    bands.sex,
    cast(bands.age_from as int) as age_from,
    cast(bands.age_to as int) as age_to,
    bands.people
from bands
inner join files on bands.file_id = files.file_id
