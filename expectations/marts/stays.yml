tables:
  main.hospital_stays:
    - name: one row for each pathway, status and age
      type: expect_compound_columns_to_be_unique
      kwargs: {column_list: [pathway, status, age_group]}
    - name: probabilities are fractions
      type: expect_column_values_to_be_between
      kwargs: {column: probability, min_value: 0, max_value: 1}

tallies:
  - name: the probabilities of leaving a bed add up to one
    query: >
      select 'hospital_stays', count(total), count_if(abs(total - 1) > 1e-6)
      from (
        select sum(probability) as total from main.hospital_stays
        group by split_part(pathway, '_', 1), status, age_group
      )
