models:
  - name: int_stays
    description: >
      COVID-19 admissions counted by reason for exclusion, status, age group, ending and days in
      each bed.
  - name: int_stay_counts
    description: >
      What the stay model reads. One row for each status, age group, bed, destination and number
      of days.
