models:
  - name: int_reported_courses
    description: >
      One row for each COVID-19 case and test-negative notification whose own record gives a dose
      before onset, with the course that those doses make.
    config:
      meta:
        grain: [case_id]
    columns:
      - {name: case_id, description: "{{ doc('int_case_id') }}"}
      - {name: first_date, description: "{{ doc('int_first_date') }}"}
      - {name: product_number, description: "{{ doc('int_product_number') }}"}
      - {name: full_date, description: "{{ doc('int_full_date') }}"}
      - {name: booster_date, description: "{{ doc('int_booster_date') }}"}
      - {name: booster_product_number, description: "{{ doc('int_booster_product_number') }}"}
      - {name: later_boosters, description: "{{ doc('int_later_boosters') }}"}
      - {name: flag, description: "{{ doc('int_flag') }}"}
      - {name: flagged_date, description: "{{ doc('int_flagged_date') }}"}

  - name: int_reported_histories
    description: >
      One row for each COVID-19 case and test-negative notification, with the history that its own
      record gives, or why that is unknown. A view.
    config:
      meta:
        grain: [case_id]
    columns:
      - {name: case_id, description: "{{ doc('int_case_id') }}"}
      - {name: state, description: "{{ doc('int_state') }}"}
      - {name: municipality, description: "{{ doc('int_municipality') }}"}
      - {name: sex, description: "{{ doc('int_sex') }}"}
      - {name: birth_date, description: "{{ doc('int_birth_date') }}"}
      - {name: onset_date, description: "{{ doc('int_onset_date') }}"}
      - {name: has_possible_onset, description: "{{ doc('int_has_possible_onset') }}"}
      - {name: is_covid, description: "{{ doc('int_is_covid') }}"}
      - {name: is_severe, description: "{{ doc('int_is_severe') }}"}
      - {name: is_covid_death, description: "{{ doc('int_is_covid_death') }}"}
      - {name: is_negative_control, description: "Whether the illness is neither COVID-19 nor influenza."}
      - {name: says_vaccinated, description: "{{ doc('int_says_vaccinated') }}"}
      - {name: unknown_reason, description: "{{ doc('int_unknown_reason') }}"}
      - {name: first_date, description: "{{ doc('int_first_date') }}"}
      - {name: product_number, description: "{{ doc('int_product_number') }}"}
      - {name: full_date, description: "{{ doc('int_full_date') }}"}
      - {name: booster_date, description: "{{ doc('int_booster_date') }}"}
      - {name: booster_product_number, description: "{{ doc('int_booster_product_number') }}"}
      - {name: later_boosters, description: "{{ doc('int_later_boosters') }}"}
      - {name: flag, description: "{{ doc('int_flag') }}"}
      - {name: flagged_date, description: "{{ doc('int_flagged_date') }}"}

  - name: int_case_histories
    description: >
      One row for each design and case, with the history, place and age that the design uses. A
      view.
    config:
      meta:
        grain: [design, case_id]
    columns:
      - {name: design, description: "{{ doc('int_design') }}"}
      - {name: case_id, description: "{{ doc('int_case_id') }}"}
      - {name: is_from_registry, description: "{{ doc('int_is_from_registry') }}"}
      - {name: state, description: "{{ doc('int_state') }}"}
      - {name: municipality, description: "{{ doc('int_municipality') }}"}
      - {name: cohort_age, description: "{{ doc('int_cohort_age') }}"}
      - {name: vaccinated_state, description: "{{ doc('int_vaccinated_state') }}"}
      - name: vaccinated_age
        description: >-
          The age at which the cohort counts the person from their first dose on.
      - {name: first_date, description: "{{ doc('int_first_date') }}"}
      - {name: product_number, description: "{{ doc('int_product_number') }}"}
      - {name: full_date, description: "{{ doc('int_full_date') }}"}
      - {name: booster_date, description: "{{ doc('int_booster_date') }}"}
      - {name: booster_product_number, description: "{{ doc('int_booster_product_number') }}"}
      - {name: later_boosters, description: "{{ doc('int_later_boosters') }}"}
      - {name: flag, description: "{{ doc('int_flag') }}"}
      - {name: flagged_date, description: "{{ doc('int_flagged_date') }}"}
      - {name: sex, description: "{{ doc('int_sex') }}"}
      - {name: onset_date, description: "{{ doc('int_onset_date') }}"}
      - {name: has_possible_onset, description: "{{ doc('int_has_possible_onset') }}"}
      - {name: is_covid, description: "{{ doc('int_is_covid') }}"}
      - {name: is_severe, description: "{{ doc('int_is_severe') }}"}
      - {name: is_covid_death, description: "{{ doc('int_is_covid_death') }}"}
      - {name: unknown_reason, description: "{{ doc('int_unknown_reason') }}"}

  - name: int_case_episodes
    description: >
      One row for each severe case of a person who has several, with the first of them.
    config:
      meta:
        grain: [case_id]
    columns:
      - {name: case_id, description: "{{ doc('int_case_id') }}"}
      - {name: is_repeat, description: "Whether the person has an earlier severe record."}
      - {name: first_case_id, description: "The person's first severe record."}
      - {name: days_since_first, description: "Days from that record's onset to this one's."}

  - name: int_case_statuses
    description: >
      One row for each design and case, with the status at onset and any reason for exclusion. A
      view, since storing the test-negative rows would cost more than making them.
    config:
      meta:
        grain: [design, case_id]
    columns:
      - {name: design, description: "{{ doc('int_design') }}"}
      - {name: case_id, description: "{{ doc('int_case_id') }}"}
      - {name: exclusion, description: "{{ doc('int_exclusion') }}"}
      - {name: state, description: "{{ doc('int_state') }}"}
      - {name: municipality, description: "{{ doc('int_municipality') }}"}
      - {name: age_from, description: "{{ doc('int_age_from') }}"}
      - {name: vaccinated_state, description: "{{ doc('int_vaccinated_state') }}"}
      - {name: vaccinated_age_from, description: "{{ doc('int_vaccinated_age_from') }}"}
      - {name: sex, description: "{{ doc('int_sex') }}"}
      - {name: onset_date, description: "{{ doc('int_onset_date') }}"}
      - {name: is_covid, description: "{{ doc('int_is_covid') }}"}
      - {name: ends_in_death, description: "{{ doc('int_ends_in_death') }}"}
      - {name: is_from_registry, description: "{{ doc('int_is_from_registry') }}"}
      - {name: first_date, description: "{{ doc('int_first_date') }}"}
      - {name: product_number, description: "{{ doc('int_product_number') }}"}
      - {name: full_date, description: "{{ doc('int_full_date') }}"}
      - {name: booster_date, description: "{{ doc('int_booster_date') }}"}
      - {name: booster_product_number, description: "{{ doc('int_booster_product_number') }}"}
      - {name: later_boosters, description: "{{ doc('int_later_boosters') }}"}
      - {name: flag, description: "{{ doc('int_flag') }}"}
      - {name: flagged_date, description: "{{ doc('int_flagged_date') }}"}
      - {name: unknown_reason, description: "{{ doc('int_unknown_reason') }}"}
      - {name: status, description: "{{ doc('int_status') }}"}
      - {name: status_reason, description: "{{ doc('int_status_reason') }}"}
      - {name: counted_as, description: "{{ doc('int_counted_as') }}"}
      - {name: product, description: "{{ doc('int_product') }}"}
      - {name: booster, description: "{{ doc('int_booster') }}"}
      - {name: weeks_since, description: "{{ doc('int_weeks_since') }}"}
      - {name: leaves_cohort, description: "{{ doc('int_leaves_cohort') }}"}

  - name: int_cohort_cases
    description: >
      The cohort's rows of int_case_statuses, which several models read.
    config:
      meta:
        grain: [case_id]
    columns:
      - {name: design, description: "{{ doc('int_design') }}"}
      - {name: case_id, description: "{{ doc('int_case_id') }}"}
      - {name: exclusion, description: "{{ doc('int_exclusion') }}"}
      - {name: state, description: "{{ doc('int_state') }}"}
      - {name: municipality, description: "{{ doc('int_municipality') }}"}
      - {name: age_from, description: "{{ doc('int_age_from') }}"}
      - {name: vaccinated_state, description: "{{ doc('int_vaccinated_state') }}"}
      - {name: vaccinated_age_from, description: "{{ doc('int_vaccinated_age_from') }}"}
      - {name: sex, description: "{{ doc('int_sex') }}"}
      - {name: onset_date, description: "{{ doc('int_onset_date') }}"}
      - {name: is_covid, description: "{{ doc('int_is_covid') }}"}
      - {name: ends_in_death, description: "{{ doc('int_ends_in_death') }}"}
      - {name: is_from_registry, description: "{{ doc('int_is_from_registry') }}"}
      - {name: first_date, description: "{{ doc('int_first_date') }}"}
      - {name: product_number, description: "{{ doc('int_product_number') }}"}
      - {name: full_date, description: "{{ doc('int_full_date') }}"}
      - {name: booster_date, description: "{{ doc('int_booster_date') }}"}
      - {name: booster_product_number, description: "{{ doc('int_booster_product_number') }}"}
      - {name: later_boosters, description: "{{ doc('int_later_boosters') }}"}
      - {name: flag, description: "{{ doc('int_flag') }}"}
      - {name: flagged_date, description: "{{ doc('int_flagged_date') }}"}
      - {name: unknown_reason, description: "{{ doc('int_unknown_reason') }}"}
      - {name: status, description: "{{ doc('int_status') }}"}
      - {name: status_reason, description: "{{ doc('int_status_reason') }}"}
      - {name: counted_as, description: "{{ doc('int_counted_as') }}"}
      - {name: product, description: "{{ doc('int_product') }}"}
      - {name: booster, description: "{{ doc('int_booster') }}"}
      - {name: weeks_since, description: "{{ doc('int_weeks_since') }}"}
      - {name: leaves_cohort, description: "{{ doc('int_leaves_cohort') }}"}

  - name: int_case_counts
    description: >
      The cohort's cases and deaths counted by day, state, age, sex and class of vaccination.
    config:
      meta:
        grain: [exclusion, state, age_from, sex, day, status, status_reason, is_from_registry, product,
          booster, weeks_since]
    columns:
      - {name: exclusion, description: "{{ doc('int_exclusion') }}"}
      - {name: state, description: "{{ doc('int_state') }}"}
      - {name: age_from, description: "{{ doc('int_age_from') }}"}
      - {name: sex, description: "{{ doc('int_sex') }}"}
      - {name: day, description: "{{ doc('int_onset_day') }}"}
      - {name: status, description: "{{ doc('int_status') }}"}
      - {name: status_reason, description: "{{ doc('int_status_reason') }}"}
      - {name: is_from_registry, description: "{{ doc('int_is_from_registry') }}"}
      - {name: product, description: "{{ doc('int_product') }}"}
      - {name: booster, description: "{{ doc('int_booster') }}"}
      - {name: weeks_since, description: "{{ doc('int_weeks_since') }}"}
      - {name: cases, description: "{{ doc('int_cases') }}"}
      - {name: deaths, description: "{{ doc('int_deaths') }}"}

  - name: int_episode_outcomes
    description: >
      One row for each severe case and outcome that it has, in its own record or in a later one of
      the same episode.
    config:
      meta:
        grain: [case_id, outcome]
    columns:
      - {name: case_id, description: "{{ doc('int_case_id') }}"}
      - {name: outcome, description: "{{ doc('int_outcome') }}"}

  - name: int_outcomes
    description: >
      One row for each outcome that the loaded notifications can show.
    config:
      meta:
        grain: [outcome]
    columns:
      - {name: outcome, description: "{{ doc('int_outcome') }}"}
      - {name: is_for_effectiveness_alone, description: "As in the seed `outcomes`."}

  - name: int_control_counts
    description: >
      The study's COVID-19 and test-negative admissions of known status, for the negative control.
    config:
      meta:
        grain: [state, age_from, week_start, is_vaccinated, comorbidities]
    columns:
      - {name: state, description: "{{ doc('int_state') }}"}
      - {name: age_from, description: The first age of the ten-year group.}
      - {name: week_start, description: The Sunday of the week of onset.}
      - {name: is_vaccinated, description: Whether the patient had any dose.}
      - {name: comorbidities, description: "How many the record lists: 0, 1, or 2 for two or more."}
      - {name: cases, description: Admissions with COVID-19.}
      - {name: controls, description: Admissions with negative tests.}

  - name: int_outcome_counts
    description: >
      The cohort's events, counted by outcome, day, state, age and class of vaccination.
    config:
      meta:
        grain: [outcome, state, age_from, day, status, product, booster, weeks_since]
    columns:
      - {name: outcome, description: "{{ doc('int_outcome') }}"}
      - {name: state, description: "{{ doc('int_state') }}"}
      - {name: age_from, description: "{{ doc('int_age_from') }}"}
      - {name: day, description: "{{ doc('int_onset_day') }}"}
      - {name: status, description: "{{ doc('int_counted_as') }}"}
      - {name: product, description: "{{ doc('int_product') }}"}
      - {name: booster, description: "{{ doc('int_booster') }}"}
      - {name: weeks_since, description: "{{ doc('int_weeks_since') }}"}
      - {name: events, description: "{{ doc('int_events') }}"}

  - name: int_reported_doses
    description: >
      One row for each dose that the record of a case or control gives up to onset.
    config:
      meta:
        grain: [case_id, box]
    columns:
      - {name: box, description: "The box of the form that holds the dose."}
      - {name: case_id, description: "{{ doc('int_case_id') }}"}
      - {name: dose_date, description: "The day of the dose, as recorded."}
      - {name: product, description: "{{ doc('int_product') }}"}
      - name: earliest_place
        description: >-
          What the form's box says of the dose, as in the seed `dose_labels`.
