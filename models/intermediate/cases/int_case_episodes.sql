{{ config(tags=['records']) }}

with links as (
    select * from {{ ref('int_case_links') }}
),

cases as (
    select * from {{ ref('stg_sivep__cases') }}
),

records as (
    select
        cases.case_id,
        links.person_key,
        cases.onset_date,
        cases.is_covid_death,
        cases.sex
    from links
    inner join cases on links.case_id = cases.case_id
    where links.person_key is not null and cases.is_severe and cases.has_possible_onset
)

-- A transfer or a second illness makes a second record of one person.
select
    case_id,
    row_number() over (
        partition by person_key order by onset_date asc, is_covid_death desc, sex asc, case_id asc
    ) > 1 as is_repeat,
    min(case when is_covid_death then onset_date end) over (partition by person_key) as fatal_onset
from records
where
    person_key in (
        select others.person_key from records as others
        group by others.person_key
        having count(*) > 1
    )
