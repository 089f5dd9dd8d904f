unit_tests:
  - name: links_are_made_in_order_and_ties_are_not
    description: >
      All names are invented. Case 3 is four edits away and born a year apart; 4 is five edits
      away; 5 has two namesakes; 6 has a namesake with another CPF.
    model: int_named_links
    given:
      - input: source('landing', 'settings')
        rows:
          - {max_name_distance: 4, max_block_size: 10}
      - input: ref('int_linkage_way')
        rows:
          - {way: named}
      - input: ref('int_registry_identities')
        format: csv
        rows: |
          person_key,cpf,patient_name,mother_name,municipality,sex,birth_date
          1,101,AAA AAA,AAA BBB,350001,F,1960-06-01
          2,,BBB BBB,BBB CCC,350002,F,1960-06-01
          3,,CCC CCCCC,CCC DDD,350001,F,1960-06-01
          5,,EEE EEE,EEE FFF,350001,F,1960-06-01
          55,,EEE EEE,EEE FFF,350001,F,1960-07-01
          6,106,FFF FFF,FFF GGG,350001,F,1960-06-01
      - input: ref('stg_sivep__identities')
        format: csv
        rows: |
          case_id,cpf,patient_name,mother_name
          1,101,BBB BBB,BBB CCC
          2,102,BBB BBB,BBB CCC
          3,,CCC CXXXX,CCC DDD
          4,,CCC XXXXX,CCC DDD
          5,,EEE EEE,EEE FFF
          6,107,FFF FFF,FFF GGG
          7,,AAA AAA,
      - input: ref('stg_sivep__cases')
        format: csv
        rows: |
          case_id,is_covid,municipality,sex,birth_date
          1,true,350001,F,1960-06-01
          2,true,350001,F,1960-06-01
          3,true,350001,F,1961-03-01
          4,true,350001,F,1960-06-01
          5,true,350001,F,1960-06-01
          6,true,350001,F,1960-06-01
          7,true,350001,F,1960-06-01
    expect:
      format: csv
      rows: |
        case_id,step,person_key
        1,cpf,1
        2,names,2
        3,similar_names,3
        4,not_found,
        5,tie,
        6,not_found,
        7,no_identifiers,

  - name: a_crowded_block_is_not_compared
    model: int_named_links
    given:
      - input: source('landing', 'settings')
        rows:
          - {max_name_distance: 4, max_block_size: 1}
      - input: ref('int_linkage_way')
        rows:
          - {way: named}
      - input: ref('int_registry_identities')
        format: csv
        rows: |
          person_key,patient_name,mother_name,municipality,sex,birth_date
          1,AAA AAA,BBB BBB,350001,F,1960-06-01
          2,AAZ ZZZ,BBZ ZZZ,350001,F,1961-06-01
      - input: ref('stg_sivep__identities')
        rows:
          - {case_id: 1, patient_name: AAA AAX, mother_name: BBB BBB}
      - input: ref('stg_sivep__cases')
        rows:
          - {case_id: 1, is_covid: true, municipality: 350001, sex: F, birth_date: 1960-06-01}
    expect:
      rows:
        - {case_id: 1, step: block_too_large}
