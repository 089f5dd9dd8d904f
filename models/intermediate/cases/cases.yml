models:
  - name: int_reported_courses
    description: >
      One row for each COVID-19 case and test-negative notification whose own record gives a dose
      before onset, with the course that those doses make.
  - name: int_reported_histories
    description: >
      One row for each COVID-19 case and test-negative notification, with the history that its own
      record gives, or why that is unknown. A view.
  - name: int_case_histories
    description: >
      One row for each design and case, with the history, place and age that the design uses.
      A view.
  - name: int_case_episodes
    description: >
      One row for each severe case of a person who has several, with whether it repeats an earlier
      one and the onset of the first that was fatal.
  - name: int_case_statuses
    description: >
      One row for each design and case, with the status at onset and any reason for exclusion.
      A view, since storing the test-negative rows would cost more than making them.
  - name: int_cohort_cases
    description: >
      The cohort's rows of int_case_statuses, which several models read.
  - name: int_case_counts
    description: >
      Cases, deaths and controls counted by design, day, state, age, sex and class of vaccination.
