{{ config(materialized='view', tags=['records']) }}

with settings as (
    select * from {{ source('landing', 'settings') }}
),

ages as (
    select * from {{ ref('int_cohort_ages') }}
),

states as (
    select * from {{ ref('int_states') }}
),

leavers as (
    select
        cases.*,
        states.state_code,
        {{ add_days('cases.onset_date', 1) }} as exit_date
    from {{ ref('int_case_statuses') }} as cases
    inner join states on cases.state = states.state
    where cases.leaves_cohort
),

{#
    Equal histories are collapsed, in two halves that each have far fewer forms than the whole.
    A leaver is then taken away once in full, and put back as far as the exit.
#}
{% for half, columns in [
    ('early', 'product_number, first_date, full_date'),
    ('late', 'product_number, booster_number, full_date, booster_date'),
] %}
    {{ half }} as (
        select
            state_code,
            {{ decade('cohort_age') }} as age_from,
            {{ columns }},
            cast(null as date) as exit_date,
            count(*) as people
        from {{ ref('int_dose_histories') }}
        group by 1, 2, {{ columns }}
        union all
        select
            leavers.state_code,
            leavers.age_from,
            {{ columns }},
            case when signs.people = 1 then leavers.exit_date end as exit_date,
            signs.people
        from leavers
        cross join (values (-1), (1)) as signs (people)
    ),
{% endfor %}

spells as (
    {% for half, status, condition, start, stop in [
        ('early', 'excluded', 'product_number is null', 'first_date', 'null'),
        ('early', 'first_13_days', 'product_number is not null', 'first_date', counts_from('first_date')),
        ('early', 'partial', 'product_number is not null', counts_from('first_date'), counts_from('full_date')),
        ('late', 'full', 'full_date is not null', counts_from('full_date'), counts_from('booster_date')),
        ('late', 'boosted', 'booster_date is not null', counts_from('booster_date'), 'null'),
    ] %}
        select
            counts.state_code,
            counts.age_from,
            '{{ status }}' as status,
            counts.product_number,
            {{ 'booster_number' if status == 'boosted' else 'cast(null as tinyint)' }} as booster_number,
            {{ start }} as start_date,
            least({{ stop }}, counts.exit_date) as stop_date,
            counts.people
        from {{ half }} as counts
        cross join settings
        where {{ condition }}
        union all
    {% endfor %}
    select
        state_code,
        age_from,
        'after_event' as status,
        null as product_number,
        null as booster_number,
        exit_date as start_date,
        null as stop_date,
        1 as people
    from leavers
)

select
    states.state,
    least(spells.age_from, ages.top_age) as age_from,
    spells.status,
    spells.product_number,
    spells.booster_number,
    spells.start_date,
    least(spells.stop_date, {{ add_days('settings.study_end', 1) }}) as stop_date,
    spells.people
from spells
inner join states on spells.state_code = states.state_code
cross join ages
cross join settings
where spells.age_from >= settings.min_age and spells.start_date <= settings.study_end
