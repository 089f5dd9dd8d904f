models:
  - name: int_municipal_entries
    description: >
      People counted by municipality, age group and the week in which they reach each status.
  - name: int_municipal_population
    description: >
      One row for each municipality and age group.
  - name: int_municipalities
    description: >
      One row for each municipality that any source mentions, with its name and its cases in the
      study.
