models:
  - name: int_reported_histories
    description: >
      One row for each COVID-19 case and test-negative notification, with the history that its own
      record gives, or why that is unknown.
  - name: int_case_histories
    description: >
      One row for each design and case, with the history, place and age that the design uses.
  - name: int_case_statuses
    description: >
      One row for each design and case, with the status at onset and any reason for exclusion.
  - name: int_case_counts
    description: >
      Cases, deaths and controls counted by design, day, state, age, sex and class of vaccination.
