unit_tests:
  - name: a_record_gives_its_doses_up_to_onset
    description: >
      Case 1 was vaccinated after onset. Case 3 has its single dose in the box of the second.
    model: int_reported_doses
    given:
      - input: source('landing', 'settings')
        rows:
          - {campaign_start: 2021-01-17, last_valid_date: 2035-12-31}
      - input: ref('products')
        format: sql
        rows: select * from reference.products
      - input: ref('product_codes')
        format: sql
        rows: select * from reference.product_codes
      - input: ref('stg_sivep__cases')
        format: csv
        rows: |
          case_id,is_covid,onset_date,dose1_date,dose1_maker,dose2_date,dose2_maker,additional_dose_date
          1,true,2021-08-01,2021-08-02,PFIZER,,,
          2,true,2021-08-01,2201-03-01,PFIZER,,,
          3,true,2021-08-01,,,2021-07-01,88 - COVID-19,2021-07-30
          4,true,2021-08-01,2021-03-01,BUTANTAN,2021-08-01,86 - COVID-19,
    expect:
      format: csv
      rows: |
        case_id,dose_date,product,earliest_place
        2,2201-03-01,pfizer,1
        3,2021-07-01,janssen,1
        3,2021-07-30,unknown,3
        4,2021-03-01,coronavac,1
        4,2021-08-01,coronavac,2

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
          case_id,person_key,is_covid
          1,1,true
          2,1,true
          3,2,true
          4,2,true
          5,3,true
          6,3,true
          7,,true
          8,,true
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
        case_id,is_repeat,first_case_id,days_since_first
        1,true,2,8
        2,false,2,0
        3,true,4,0
        4,false,4,0

  - name: a_death_within_the_episode_belongs_to_the_first_record
    description: >
      Case 2 is 60 days after its person's first record, and case 4 is 61.
    model: int_episode_outcomes
    given:
      - input: source('landing', 'settings')
        rows:
          - {same_episode_days: 60}
      - input: ref('int_case_episodes')
        rows:
          - {case_id: 2, first_case_id: 1, days_since_first: 60}
          - {case_id: 4, first_case_id: 3, days_since_first: 61}
      - input: ref('stg_sivep__outcomes')
        rows:
          - {case_id: 1, is_covid: true, outcome: death, has_outcome: false}
          - {case_id: 2, is_covid: true, outcome: death, has_outcome: true}
          - {case_id: 4, is_covid: true, outcome: death, has_outcome: true}
    expect:
      format: csv
      rows: |
        case_id,outcome
        1,death
        2,death
        4,death
