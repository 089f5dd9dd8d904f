tables:
  main.counterfactual_weekly:
    - name: one row for each state, age, outcome, scenario and week
      type: expect_compound_columns_to_be_unique
      kwargs: {column_list: [state, age_group, outcome, scenario, week_start]}
  main.counterfactual_averted:
    - name: one row for each state, age, outcome and scenario
      type: expect_compound_columns_to_be_unique
      kwargs: {column_list: [state, age_group, outcome, scenario]}
    - name: estimates are present
      type: expect_column_values_to_not_be_null
      kwargs: {column: estimate}

tallies:
  - name: the counterfactual's states add up to the nation
    query: >
      select 'counterfactual_averted', count(*), count_if(abs(gap) > 1e-6 * (1 + size))
      from (
        select sum(case when state = 'BR' then estimate else -estimate end) as gap,
          sum(abs(estimate)) as size
        from main.counterfactual_averted group by age_group, outcome, scenario
      )
  - name: the counterfactual's observed counts are the weekly outcomes
    query: >
      select 'counterfactual_weekly', count(*), count_if(fitted.observed <> coalesce(outcomes.events, 0))
      from main.counterfactual_weekly as fitted
      left join main.outcomes_weekly as outcomes using (state, age_group, outcome, week_start)
      where fitted.state <> 'BR' and fitted.age_group <> '60+' and fitted.scenario = 'realised'
