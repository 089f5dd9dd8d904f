models:
  - name: int_burden_records
    description: >
      Deaths, admissions and mild cases counted by source, kind, year, state, sex, age and reason
      for exclusion.
  - name: int_burden_durations
    description: >
      One row for each year, with its dated stays and their days, on the ward and in ICU.
