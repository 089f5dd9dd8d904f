unit_tests:
  - name: a_variant_dominates_above_seventy_percent
    description: >
      The week of 2021-05-30 has its Wednesday in June. Rio de Janeiro has 19 sequences and takes
      its region's; Amazonas has exactly 70%.
    model: int_variant_dominance
    given:
      - input: source('landing', 'settings')
        rows:
          - {min_sequences: 20, dominance_share: 0.7}
      - input: ref('int_states')
        format: csv
        rows: |
          state,state_code,region
          SP,35,Southeast
          RJ,33,Southeast
          AM,13,North
      - input: ref('int_study_days')
        rows:
          - {week_start: 2021-05-30}
      - input: ref('stg_variants__sequences')
        format: csv
        rows: |
          period_start,state,region,variant,sequences
          2021-05-01,SP,Southeast,alpha,100
          2021-06-01,SP,Southeast,gamma,100
          2021-06-01,RJ,Southeast,delta,19
          2021-06-01,AM,North,gamma,14
          2021-06-01,AM,North,other,6
    expect:
      format: csv
      rows: |
        state,variant,is_regional
        SP,gamma,false
        RJ,gamma,true
        AM,none,false
