models:
  - name: int_municipal_entries
    description: >
      People counted by municipality, age group and the week in which they reach each status. A
      view: only averted events need it, so person-time and the other analyses do not wait for it.
  - name: int_municipal_population
    description: >
      One row for each municipality and age group.
  - name: int_municipal_cases
    description: >
      One row for each municipality with cases in the study.
