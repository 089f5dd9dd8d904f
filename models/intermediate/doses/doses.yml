models:
  - name: int_dose_histories
    description: >
      One row for each person in SI-PNI, with the dates of the first dose, the completed series
      and the first booster, or a flag.
  - name: int_dose_steps
    description: >
      People in SI-PNI counted by the day on which they took each step, and by state, age at first
      dose, sex, product and flag.
  - name: int_dose_counts
    description: >
      The dose count tables' rows that hold doses, with the steps that each stands for and any
      reason for exclusion.
  - name: int_doses_daily
    description: >
      The doses that analyses use. One row for each state, age group, product, status and day of
      the dose that gives it.
