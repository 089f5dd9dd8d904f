unit_tests:
  - name: a_record_gives_its_doses_up_to_onset
    description: >
      Case 1 was vaccinated after onset. Case 3 has its single dose in the box of the second.
    model: int_reported_courses
    given:
      - input: source('landing', 'settings')
        rows:
          - {campaign_start: 2021-01-17, last_valid_date: 2035-12-31,
            min_dose_gap_days: 14, min_booster_gap_days: 28}
      - input: ref('products')
        format: sql
        rows: select * from reference.products
      - input: ref('product_codes')
        format: sql
        rows: select * from reference.product_codes
      - input: ref('stg_sivep__cases')
        format: csv
        rows: |
          case_id,is_covid,onset_date,dose1_date,dose1_maker,dose2_date,dose2_maker
          1,true,2021-08-01,2021-08-02,PFIZER,,
          2,true,2021-08-01,2201-03-01,PFIZER,,
          3,true,2021-08-01,,,2021-07-01,88 - COVID-19
          4,true,2021-08-01,2021-03-01,BUTANTAN,2021-04-01,86 - COVID-19
    expect:
      format: csv
      rows: |
        case_id,flag,full_date
        2,impossible date,
        3,,2021-07-01
        4,,2021-04-01

  - name: unknown_is_never_unvaccinated
    description: >
      Case 1 fell ill before the campaign, and 5 was vaccinated after onset. Case 8's second box
      holds the booster of a single dose.
    model: int_reported_histories
    given:
      - input: source('landing', 'settings')
        rows:
          - {campaign_start: 2021-01-17}
      - input: ref('int_reported_courses')
        format: csv
        rows: |
          case_id,flag,first_date,booster_date
          6,impossible date,2021-01-17,
          7,,2021-07-01,
          8,,2021-03-01,2021-04-01
      - input: ref('stg_sivep__cases')
        format: csv
        rows: |
          case_id,is_covid,has_possible_onset,onset_date,says_vaccinated,dose1_date,dose2_date
          1,true,true,2021-01-16,,,
          2,true,true,2021-08-01,,,
          3,true,true,2021-08-01,false,,
          4,true,true,2021-08-01,true,,
          5,true,true,2021-08-01,true,2021-08-02,
          6,true,true,2021-08-01,true,2201-03-01,
          7,true,true,2021-08-01,true,,2021-07-01
          8,true,true,2021-08-01,,2021-03-01,2021-04-01
    expect:
      format: csv
      rows: |
        case_id,unknown_reason,booster_date
        1,,
        2,vaccination not answered,
        3,,
        4,"said to be vaccinated, with no dose dates",
        5,,
        6,impossible date,
        7,,
        8,,2021-04-01

  - name: later_records_of_a_person_are_repeats
    description: >
      Person 1 was transferred and died. Person 2 has two records of one day, of which the fatal one
      stands. Person 3 has one severe record, and the last two cases have no person.
    model: int_case_episodes
    given:
      - input: ref('int_case_links')
        format: csv
        rows: |
          case_id,person_key
          1,1
          2,1
          3,2
          4,2
          5,3
          6,3
          7,
          8,
      - input: ref('stg_sivep__cases')
        format: csv
        rows: |
          case_id,is_severe,has_possible_onset,onset_date,is_covid_death
          1,true,true,2021-03-09,true
          2,true,true,2021-03-01,false
          3,true,true,2021-05-01,false
          4,true,true,2021-05-01,true
          5,false,true,2021-01-01,false
          6,true,true,2021-06-01,false
          7,true,true,2021-06-01,false
          8,true,true,2021-06-01,false
    expect:
      format: csv
      rows: |
        case_id,is_repeat,fatal_onset
        1,true,2021-03-09
        2,false,2021-03-09
        3,true,2021-05-01
        4,false,2021-05-01
