tables:
  main.seirs_averted:
    - name: one row for each state, scenario and measure
      type: expect_compound_columns_to_be_unique
      kwargs: {column_list: [state, scenario, measure]}
  main.seirs_daily:
    - name: modelled counts are not negative
      type: expect_column_values_to_be_between
      kwargs: {column: ci_low, min_value: 0}

tallies:
  - name: the transmission model's states add up to the nation
    query: >
      select 'seirs_averted', count(*), count_if(abs(gap) > 1e-4 * (1 + size))
      from (
        select sum(case when state = 'BR' then estimate else -estimate end) as gap,
          sum(abs(estimate)) as size
        from main.seirs_averted group by scenario, measure having count(estimate) = count(*)
      )
