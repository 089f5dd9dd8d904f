models:
  - name: int_study_days
    description: >
      One row for each day of the study period.
  - name: int_intervals
    description: >
      One row for each interval since protection began.
  - name: int_cohort_ages
    description: >
      One row with the first age of the oldest group. It is 90 where the population table allows,
      else 80.
  - name: int_cohort_population
    description: >
      One row for each state and age group, with its population before and after enlargement.
  - name: int_status_moves
    description: >
      The classes that a person enters and leaves after each step, and how many days after it. They
      depend on the last interval of the complete series that the person reaches before a booster.
  - name: int_status_changes
    description: >
      The net number of people who enter each class on each day.
  - name: int_person_time
    description: >
      Person-days, with one row for each state, age group, week and class.
  - name: int_person_days_daily
    description: >
      People, with one row for each state, age group, day and status.
  - name: int_cohort_states
    description: >
      One row for each state with person-time, with any reason to leave it out of estimates.
