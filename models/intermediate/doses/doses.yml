models:
  - name: int_packed_doses
    description: >
      One row for each dose, packed into one integer as macros/packing.sql lays out. A view.
  - name: int_packed_histories
    description: >
      One row for each person in SI-PNI, with their course of doses and their traits, packed.
  - name: int_dose_histories
    description: >
      One row for each person in SI-PNI, with the dates of the first dose, the completed series
      and the first booster, or a flag. A view that unpacks int_packed_histories.
  - name: int_step_counts
    description: >
      The rows of int_dose_steps, packed.
  - name: int_dose_steps
    description: >
      People in SI-PNI counted by the day on which they took each step, and by state, age at first
      dose and in the cohort, sex, products, flag and last interval before a booster. A view.
  - name: int_dose_counts
    description: >
      The dose count tables' rows that hold doses, with the steps that each stands for and any
      reason for exclusion.
  - name: int_doses_daily
    description: >
      The doses that analyses use. One row for each state, age group, product, status and day of
      the dose that gives it.
