tables:
  intermediate.int_state_series:
    - name: daily cases are not negative
      type: expect_column_values_to_be_between
      kwargs: {column: cases, min_value: 0}
    - name: daily deaths are not negative
      type: expect_column_values_to_be_between
      kwargs: {column: deaths, min_value: 0}

tallies:
  - name: corrections of the daily series are few
    query: select 'state_series', count(*), count_if(was_corrected) from intermediate.int_state_series
    tolerance: max_flagged_share
    remedy: A cumulative total falls far. Mend it and load the file again, or raise max_flagged_share.
  - name: daily cases and deaths add up to each state's last totals
    query: >
      select 'state_series', count(*), count_if(daily.cases <> last.cases or daily.deaths <> last.deaths)
      from (
        select state, sum(cases) as cases, sum(deaths) as deaths
        from intermediate.int_state_series group by state
      ) as daily
      inner join (
        select state, max_by(total_cases, day) as cases, max_by(total_deaths, day) as deaths
        from staging.stg_state_series__days where has_possible_date group by state
      ) as last on daily.state = last.state
    remedy: A state's last total is negative. Mend it and load the file again.
