unit_tests:
  - name: a_day_with_no_unvaccinated_gives_no_infinity_and_no_zero
    description: >
      On the first day Rio de Janeiro borrows the rate of all places, 4 in 100. On the second no
      place has one.
    model: rate_difference_days
    given:
      - input: ref('averted_statuses')
        rows:
          - {status_rank: 1, status: at_least_partial}
      - input: ref('averted_classes')
        format: csv
        rows: |
          age_group,outcome,place,day,status,status_rank,events,person_days,recorded_share
          80-89,death,SP,2021-06-01,unvaccinated,0,4,100,1
          80-89,death,SP,2021-06-01,first_13_days,0,9,100,1
          80-89,death,SP,2021-06-01,full,2,1,200,1
          80-89,death,RJ,2021-06-01,full,2,1,50,1
          80-89,death,RJ,2021-06-02,full,2,0,50,1
    expect:
      format: csv
      rows: |
        place,day,averted,is_borrowed
        SP,2021-06-01,7,false
        RJ,2021-06-01,1,true
        RJ,2021-06-02,,false

  - name: cases_of_unknown_status_count_on_both_sides
    description: >
      Half of the cases have an answer, and half of the vaccinated ones have details. So the
      unvaccinated had 8 cases in 100 days, and the vaccinated 4 where 16 were expected.
    model: rate_difference_days
    given:
      - input: ref('averted_statuses')
        rows:
          - {status_rank: 1, status: at_least_partial}
      - input: ref('averted_classes')
        format: csv
        rows: |
          age_group,outcome,place,day,status,status_rank,events,person_days,recorded_share
          80-89,death,SP,2021-06-01,unvaccinated,0,4,100,0.5
          80-89,death,SP,2021-06-01,full,2,1,200,0.25
          80-89,death,SP,2021-06-01,details_unknown,0,1,0,0.25
          80-89,death,SP,2021-06-01,unknown,0,6,0,0.25
    expect:
      rows:
        - {expected: 16, averted: 12}

  - name: a_withheld_age_group_still_counts_in_a_municipalitys_total
    description: >
      The state's 12 include 4 at ages 20-29, which are withheld as a row of their own. Its one
      municipality shows the same. Its admissions are withheld at all ages, as the state's are.
    model: municipal_totals
    given:
      - input: source('landing', 'settings')
        rows:
          - {older_from_age: 60}
      - input: ref('study_municipalities')
        rows:
          - {municipality: 355030, state: SP}
      - input: ref('municipal_risks')
        rows: []
      - input: ref('averted_statuses')
        rows:
          - {status_rank: 1, status: at_least_partial, nation: BR}
      - input: ref('averted_classes')
        rows:
          - {age_group: 20-29}
          - {age_group: 30-39}
      - input: ref('int_cohort_ages')
        rows:
          - {top_age: 90}
      - input: ref('municipal_exposure')
        format: csv
        rows: |
          municipality,state,age_from,status_rank,exposure
          355030,SP,20,1,1
          355030,SP,30,1,1
      - input: ref('averted_totals')
        format: csv
        rows: |
          scope,level,method,place,status,outcome,age_group,estimate,estimated_part
          study,state,who_europe,SP,at_least_partial,death,20-29,,4
          study,state,who_europe,SP,at_least_partial,death,30-39,8,8
          study,state,who_europe,SP,at_least_partial,death,all,12,12
          study,state,who_europe,SP,at_least_partial,hospitalisation,30-39,5,5
          study,state,who_europe,SP,at_least_partial,hospitalisation,all,,5
    expect:
      format: csv
      rows: |
        outcome,age_group,estimate
        death,20-29,
        death,30-39,8
        death,all,12
        hospitalisation,30-39,5
        hospitalisation,all,
