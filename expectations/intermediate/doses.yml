tables:
  intermediate.int_doses_daily:
    - name: products are known
      type: expect_column_values_to_be_in_set
      kwargs: {column: product, value_set: [astrazeneca, coronavac, pfizer, janssen, unknown]}

tallies:
  - name: every staged dose is in one person's history
    query: >
      select 'sipni', staged.n, abs(staged.n - coalesce(gathered.n, 0))
      from (select sum(doses) as n from staging.stg_sipni__vocabulary where is_covid_vaccine) as staged
      cross join (
        select sum(dose_rows) as n from intermediate.int_step_counts
      ) as gathered
  - name: the dates of a history are in order
    query: >
      select 'int_dose_histories', count(*), count_if(not has_dates_in_order)
      from intermediate.int_dose_histories
  - name: every dose in the count tables is counted or excluded
    query: >
      select 'dose_counts', landed.n, abs(landed.n - coalesce(counted.n, 0))
      from (select sum(doses) as n from landing.dose_counts) as landed
      cross join (select sum(doses) as n from intermediate.int_dose_counts) as counted
