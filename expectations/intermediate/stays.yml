tables:
  intermediate.int_stay_counts:
    - name: stays do not end before they begin
      type: expect_column_values_to_be_between
      kwargs: {column: days, min_value: 0}

tallies:
  - name: every stay that enters ICU leaves it or is censored
    query: >
      select 'int_stay_counts', sum(stays) filter (where destination = 'icu'), abs(sum(
        case when destination = 'icu' then stays when origin = 'icu' then -stays end
      ))
      from intermediate.int_stay_counts
