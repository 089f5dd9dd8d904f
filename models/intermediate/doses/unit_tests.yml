unit_tests:
  - name: histories_come_from_dates_and_labels
    description: >
      Labels are 1 first, 2 second and 3 booster; products 2 CoronaVac, 3 Pfizer and 4 Janssen.
      Person 1 has a repeated row and the shortest gaps, 2 has the first label twice, and 3 had
      Janssen.
    model: int_dose_histories
    given:
      - input: source('landing', 'settings')
        rows:
          - {campaign_start: 2021-01-17, last_valid_date: 2035-12-31,
            min_dose_gap_days: 14, min_booster_gap_days: 28}
      - input: ref('stg_sipni__doses')
        format: csv
        rows: |
          person_key,dose_date,label_number,product_number
          1,2021-01-17,1,2
          1,2021-01-17,2,2
          1,2021-01-31,2,2
          1,2021-02-28,3,3
          2,2021-03-01,1,3
          2,2021-04-01,1,3
          3,2021-06-01,1,4
          3,2021-12-01,2,3
          4,2021-04-01,2,2
          5,2021-03-01,1,2
          5,2021-10-01,3,3
          6,2021-03-01,1,2
          6,2021-03-14,2,2
          7,2021-03-01,1,2
          7,2021-04-01,2,3
          8,2021-01-16,1,2
          8,2021-03-01,2,2
          9,2201-03-01,1,2
    expect:
      format: csv
      rows: |
        person_key,flag,first_date,full_date,booster_date
        1,,2021-01-17,2021-01-31,2021-02-28
        2,,2021-03-01,2021-04-01,
        3,,2021-06-01,2021-06-01,2021-12-01
        4,missing earlier dose,2021-04-01,,
        5,missing earlier dose,2021-03-01,,
        6,impossible gap,2021-03-01,,
        7,mixed primary series,2021-03-01,,
        8,impossible date,2021-03-01,,
        9,impossible date,2021-01-17,,
