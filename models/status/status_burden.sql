with cells as (
    select * from {{ ref('burden_cells') }}
),

gaps as (
    {% for condition, note in [
        ("deaths_from = 'SIM'", 'Deaths are from SIM'),
        ("deaths_from = 'SIVEP-Gripe'", "Without SIM, deaths are from SIVEP-Gripe"),
        ('deaths_from is null', 'Without SIM or SIVEP-Gripe, there are no deaths'),
        ('not has_admissions', 'Without SIVEP-Gripe, YLD lack severe and critical cases'),
        ('not has_mild_cases', 'Without e-SUS, YLD lack mild cases and long COVID'),
        ('(severe > 0 and severe_days = 0) or (critical > 0 and critical_days = 0)', 'No stay has dates, so YLD lack some admissions'),
    ] %}
        select
            '{{ note }}' as gap,
            year,
            state
        from cells
        where {{ condition }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

notes as (
    select
        format(
            '{} for {} states in {}.',
            gap, count(distinct state), array_to_string(list_sort(list(distinct year)), ', ')
        ) as note
    from gaps
    group by gap
)

{{ analysis_row('burden', [need('burden')], ref('burden'), 'notes') }}
