models:
  - name: int_variant_dominance
    description: >
      One row for each state and week of the study, with the dominant variant or `none`.
