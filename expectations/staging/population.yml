tables:
  staging.stg_population__bands:
    - name: people are not negative
      type: expect_column_values_to_be_between
      kwargs: {column: people, min_value: 0}
    - name: sexes are known
      type: expect_column_values_to_be_in_set
      kwargs: {column: sex, value_set: [F, M, all]}

tallies:
  - name: a place's age bands neither overlap nor repeat
    query: >
      select file, count(*), count_if(next_from <= coalesce(age_to, 999))
      from (
        select file, age_to, lead(age_from) over (
          partition by table_id, year, state, municipality, sex order by age_from
        ) as next_from
        from staging.stg_population__bands
      )
      group by file
    remedy: People would count twice. Remove the totals or repeats, and load the file again.
  - name: age bands fit inside ten-year groups up to 80
    query: >
      select file, count(*),
        count_if(age_from < 80 and floor(age_from / 10) <> floor(coalesce(age_to, 999) / 10))
      from staging.stg_population__bands group by file
    remedy: Load a table whose bands break at 10, 20 and so on to 80.
