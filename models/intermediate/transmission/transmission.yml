models:
  - name: int_state_series
    description: >
      One row for each state and day, with daily cases and deaths and cumulative vaccinated, after
      corrections.
