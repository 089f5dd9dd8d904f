tables:
  staging.stg_exposure_counts__cells:
    - name: one row for each week, region, age, product and outcome
      type: expect_compound_columns_to_be_unique
      kwargs: {column_list: [week_start, region, age_group, product, outcome]}
      remedy: Rows would count twice. Sum or remove the repeats, and load the file again.
  staging.stg_variants__sequences:
    - name: sequences are not negative
      type: expect_column_values_to_be_between
      kwargs: {column: sequences, min_value: 0}

tallies:
  - name: sequences have a known state
    query: >
      select 'variants', sum(sequences), sum(sequences) filter (where state is null)
      from staging.stg_variants__sequences
    tolerance: max_flagged_share
    remedy: Mend the file and load it again, or raise max_flagged_share to go on.
  - name: events in exposure_counts have person-time
    query: >
      select 'exposure_counts', count(*), count_if(events > 0 and person_days = 0)
      from staging.stg_exposure_counts__cells
    tolerance: max_flagged_share
    remedy: Mend the file and load it again, or raise max_flagged_share to go on.
  - name: exposure_counts has a comparator
    query: >
      select concat('outcome ', outcome), count(*),
        case when count_if(product = 'unvaccinated') = 0 then count(*) end
      from staging.stg_exposure_counts__cells group by outcome
    remedy: Give the comparator's rows the product `unvaccinated`.
