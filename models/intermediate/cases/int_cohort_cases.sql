{{ config(tags=['records']) }}

select * from {{ ref('int_case_statuses') }}
where design = 'cohort'
