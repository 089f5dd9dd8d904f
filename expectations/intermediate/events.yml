tables:
  intermediate.int_events_daily:
    - name: one row for each state, age, outcome and day
      type: expect_compound_columns_to_be_unique
      kwargs: {column_list: [state, age_group, outcome, day]}

tallies:
  - name: every staged hospitalisation and death is counted or excluded
    query: >
      with staged (origin, outcome, n) as (
        select 'records', 'hospitalisation', count_if(is_covid and is_severe) from staging.stg_sivep__cases
        union all select 'records', 'death', count_if(is_covid_death) from staging.stg_sivep__cases
        union all select 'counts', 'hospitalisation', sum(admissions) from landing.sivep_counts
        union all select 'counts', 'death', sum(deaths) from landing.sivep_counts
      )
      select concat(staged.outcome, ' ', staged.origin), staged.n,
        abs(staged.n - coalesce(sum(counted.events), 0))
      from staged
      left join intermediate.int_event_counts as counted
        on staged.origin = counted.origin and staged.outcome = counted.outcome
      group by staged.origin, staged.outcome, staged.n
