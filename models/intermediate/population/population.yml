models:
  - name: int_population_tables
    description: >
      One row for each file, state, year and level of a population table, marking those that are
      used.
  - name: int_population
    description: >
      The chosen tables, with one row for each year, state, sex and band of ages.
  - name: int_study_population
    description: >
      The denominator of coverage. One row for each state and age group.
