with bands as (
    select * from {{ source('landing', 'population') }}
),

files as (
    select * from {{ source('landing', 'files_of_population') }}
),

sexes as (
    select
        file_id,
        min(sex) = max(sex) and min(sex) <> 'all' as is_of_one_sex
    from bands
    group by file_id
)

select
    files.file,
    -- A file of women and a file of men are two halves of one table.
    case when sexes.is_of_one_sex then 'by sex' else files.sha256 end as table_id,
    cast(bands.year as int) as year,
    bands.state,
    bands.municipality,
    bands.sex,
    cast(bands.age_from as int) as age_from,
    cast(bands.age_to as int) as age_to,
    bands.people
from bands
inner join files on bands.file_id = files.file_id
inner join sexes on bands.file_id = sexes.file_id
