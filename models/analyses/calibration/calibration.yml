models:
  - name: calibration_notes
    description: >
      What the negative control found, for the status of the analyses that it corrects.
  - name: cohort_caveats
    description: >
      The caveats that every cohort estimate of a place shares. One row for each state, and one with
      a null state for all together.
  - name: comparator_corrections
    description: >
      One row for each state, age group and week. `factor` multiplies the unvaccinated's person-time.
      The error that is left in its logarithm has the standard deviation `state_sd`. In a sum over states
      it is `nation_sd`, and over states and ages `pooled_sd`.
  - name: control_cells
    description: >
      Test-negative admissions and person-time, with one row for each state, age group and week.
  - name: control_ratios
    description: >
      The rows of negative_control.
  - name: control_verdict
    description: >
      One row that says whether the negative control finds a bias.
  - name: fit_calibration
    description: >
      The fit of the test-negative admissions. One row, with a column for each table.
  - name: recording_shares
    description: >
      One row for each outcome, state, age group and week. `answered_share` is the share of
      cases whose record says whether they were vaccinated. `detailed_share` is the share of the
      vaccinated ones whose doses and product are known.
  - name: weighted_controls
    description: >
      Test-negative admissions, weighted by comorbidity so that they resemble the cases. One row for
      each state, age group and week.

unit_tests:
  - name: controls_are_weighted_by_the_odds_of_covid_with_their_comorbidity
    description: >
      Among the unvaccinated, comorbidity has an odds ratio of (5 + 40) / (5 + 10) = 3. So each side's
      controls weigh 100 + 3 x 40 and 3 x 10, which is 250 for 150 controls.
    model: weighted_controls
    given:
      - input: ref('int_control_counts')
        format: csv
        rows: |
          state,age_from,week_start,is_vaccinated,comorbidities,cases,controls
          SP,60,2021-06-06,false,0,100,100
          SP,60,2021-06-06,false,1,160,40
          SP,60,2021-06-06,true,1,0,10
    expect:
      rows:
        - {unvaccinated: 132, vaccinated: 18, records: 150}

  - name: a_case_is_weighted_by_the_other_cases_of_its_cell
    description: >
      Half of the week's 44 cases are answered. Rio de Janeiro's one case says nothing of its own
      state, and São Paulo's 21 answers count as 20 of 20, beside 20 at the week's half.
    model: recording_shares
    given:
      - input: ref('int_outcome_counts')
        format: csv
        rows: |
          outcome,state,age_from,day,status,events
          death,SP,60,2021-06-01,unvaccinated,21
          death,RJ,60,2021-06-01,full,1
          death,AM,60,2021-06-02,unknown,21
          death,BA,60,2021-06-02,unknown,1
    expect:
      format: csv
      rows: |
        state,answered_share,detailed_share
        SP,0.75,1
        RJ,0.5,1
        AM,0.25,1
        BA,0.5,1
