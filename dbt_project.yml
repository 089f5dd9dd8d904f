name: averted
version: "0.2.0"
profile: averted
require-dbt-version: ">=1.11.0"

model-paths: [models, python_models]
test-paths: [tests/data]

flags:
  send_anonymous_usage_stats: false

# The settings and their defaults, as the package declares them. A workspace's study.yml overrides
# these, and --vars overrides both. SQL reads the checked result from the table landing.settings.
vars:
  # Written by `make fix`: settings
  # All analyses
  states: []
  population_year: 2021
  campaign_start: 2021-01-17
  first_valid_date: 2019-12-01
  last_valid_date: 2035-12-31
  protection_lag_days: 14
  min_dose_gap_days: 14
  min_booster_gap_days: 28
  deaths_dated_by: onset
  incomplete_weeks: 7
  max_rejected_share: 0.05
  max_flagged_share: 0.1
  draws: 1000
  seed: 1
  # Linkage, person-time and the study period
  study_start: 2021-01-17
  study_end: 2022-01-31
  min_age: 20
  older_from_age: 60
  age_reference_date: 2021-07-01
  linkage: auto
  max_name_distance: 4
  max_block_size: 2000
  same_episode_days: 60
  interval_weeks: 4
  last_interval_from_week: 20
  max_coverage: 0.95
  min_registry_coverage: 0.1
  max_missing_dose_share: 0.08
  dominance_share: 0.7
  min_sequences: 20
  # Burden of disease
  disability_weights:
    mild: [0.032, 0.051, 0.074]
    severe: [0.088, 0.133, 0.19]
    critical: [0.579, 0.655, 0.727]
    long_covid: [0.148, 0.219, 0.308]
  burden_mild_days: 10
  long_covid_days: 28
  long_covid_share: 0.133
  burden_draws: 10000
  burden_first_year: null
  burden_last_year: null
  burden_least_sim_share: 0.8
  burden_severe_days: null
  burden_critical_days: null
  # Trust in the cohort design
  population_error: 0.03
  hidden_risk_error: 0.17
  calibrate: true
  bias_margin: 0.1
  max_unknown_share: 0.2
  # The weeks and scenarios of the roll-out models
  counterfactual_start: 2020-03-01
  counterfactual_end: 2021-08-29
  counterfactual_averted_from: 2021-01-01
  counterfactual_shifts_weeks: [4, 8]
  counterfactual_earliest_dose_date: null
  admission_cost_usd: 12000
  # The counterfactual regression
  counterfactual_engine: exact
  smoothing_days: 14
  reference_age_group: 20-29
  counterfactual_sensitivity: true
  sensitivity_reference_age_groups: [30-39, 40-49]
  # Effectiveness
  effectiveness_prior_sd: 10
  min_events: 10
  effectiveness_engine: analytic
  min_cell_people: 20
  strata_ages: ten_year
  # The transmission model
  seirs_start: 2020-03-08
  seirs_end: 2022-06-05
  seirs_draws: 200
  seirs_holdout_weeks: 4
  seirs_forecast_origins: 8
  seirs_ranges:
    reported_share: [0.15, 0.5]
    immunity_days: [270, 730]
    infectious_days: [2.5, 5]
    effectiveness_infection: [0.4, 0.7]
    effectiveness_death: [0.8, 0.95]
    first_dose_share: [0.4, 0.8]
    distancing: [0.2, 0.5]
    visitors_per_million: [1, 20]
  seirs_variants:
    gamma: {arrival: 2021-01-01, immune_escape: [0.2, 0.45], vaccine_escape: [0, 0]}
    delta: {arrival: 2021-07-15, immune_escape: [0.05, 0.25], vaccine_escape: [0, 0.2]}
    omicron: {arrival: 2021-12-15, immune_escape: [0.4, 0.8], vaccine_escape: [0.4, 0.8]}
  seirs_scenarios:
    earlier: {vaccination_start: 2020-12-08}
    earlier_more_doses: {vaccination_start: 2020-12-08, coverage_target: 0.8, coverage_date: 2021-05-31}
    earlier_more_doses_npi: {vaccination_start: 2020-12-08, coverage_target: 0.8, coverage_date: 2021-05-31, distancing_death_cut: 0.3422}
    no_vaccination: {no_vaccination: true}
  # The staggered roll-out model
  staggered_engine: laplace
  death_lag_days: 14
  # Hospital stays
  max_stay_days: 100
  min_stays: 20
  poor_fit_distance: 0.05
  extract_date: null
  # The test-negative design and the seasons
  test_negative_adjust_for: [sex, age, comorbidities, pregnancy]
  test_negative_controls: all
  test_negative_hidden_bias: 1.4
  test_negative_uneven_blanks: 2.0
  test_negative_antigen: true
  test_negative_swab_days: 10
  test_negative_age: reference_date
  test_negative_hospital_acquired: false
  test_negative_influenza_controls: false
  # The machine
  memory_limit: 8GB
  doses_per_pass: null
  spill_directory: null
  threads: null
  # End of settings

  # Written by `make fix`: index
  project_index:
    staging: [stg_dose_counts__days, stg_esus__notifications, stg_exposure_counts__cells,
      stg_population__bands, stg_sim__deaths, stg_sipni__doses, stg_sipni__identities,
      stg_sipni__vocabulary, stg_sivep__cases, stg_sivep__identities, stg_sivep__outcomes,
      stg_sivep_counts__days, stg_state_series__days, stg_variants__sequences]
    intermediate: [int_booster_person_time, int_burden_durations, int_burden_months,
      int_burden_records, int_case_counts, int_case_episodes, int_case_histories, int_case_links,
      int_case_statuses, int_cohort_ages, int_cohort_cases, int_cohort_population,
      int_cohort_states, int_cohort_steps, int_control_counts, int_dose_counts,
      int_dose_histories, int_dose_steps, int_doses_daily, int_episode_outcomes, int_event_counts,
      int_events_daily, int_exposure_cells, int_extracts, int_intervals, int_last_days,
      int_later_doses_daily, int_leavers, int_link_counts, int_linkage_way, int_linked_cells,
      int_linked_counts, int_linked_people, int_linked_products, int_municipal_cases,
      int_municipal_entries, int_municipal_population, int_named_links, int_notification_counts,
      int_outcome_counts, int_outcomes, int_outdated_files, int_person_days_daily,
      int_person_time, int_population, int_population_tables, int_registry_identities,
      int_reported_courses, int_reported_doses, int_reported_histories, int_season_doses,
      int_season_patients, int_seasons, int_sources, int_state_series, int_states,
      int_status_changes, int_status_moves, int_stay_counts, int_stays, int_study_cover,
      int_study_days, int_study_population, int_test_negative_counts, int_test_negative_flow,
      int_test_negative_patients, int_variant_dominance]
    marts: [analysis_status, attrition, averted_curves, averted_events, booster_person_time,
      build_info, build_settings, burden, burden_by_broad_age, burden_by_health_state,
      burden_case_scaling, burden_inputs, burden_ranking, burden_sensitivity, case_statuses,
      cohort_population, counterfactual_averted, counterfactual_model_comparison,
      counterfactual_sensitivity, counterfactual_weekly, coverage_weekly, effectiveness,
      effectiveness_bias_check, effectiveness_by_status, effectiveness_unknown_status,
      fit_diagnostics, headline, hospital_bed_days, hospital_stay_curves, hospital_stays,
      impact_comparison, later_coverage_weekly, linkage_summary, load_report, negative_control,
      notes, outcomes_weekly, person_time, population, quality_checks, seasons, seirs_averted,
      seirs_daily, seirs_fit_error, seirs_forecast_error, seirs_parameters, seirs_sensitivity,
      staggered_averted, staggered_checks, staggered_effectiveness, staggered_weekly, study_cases,
      study_doses, variant_dominance]
    report: [analysis_reports, calibration_notes, cohort_notes, diagnostics_counterfactual,
      diagnostics_effectiveness, diagnostics_seirs, diagnostics_staggered, diagnostics_stays,
      diagnostics_test_negative, flow_burden, flow_core, flow_effectiveness, flow_stays,
      flow_test_negative, impact_averted, impact_counterfactual, impact_seirs, impact_staggered,
      impacts, linkage_notes, status_averted, status_burden, status_cohort, status_core,
      status_counterfactual, status_effectiveness, status_seirs, status_staggered, status_stays,
      status_test_negative]
  # End of index

seeds:
  averted:
    +schema: reference

models:
  averted:
    +materialized: table
    staging:
      +schema: staging
    # A ref in a hook makes every model of a layer wait for the gate before it.
    intermediate: &intermediate
      +schema: intermediate
      +pre-hook: "{{ wait_for(ref('gate_staging')) }}"
    summary:
      report: &inner
        +schema: fits
        +pre-hook: "{{ wait_for(ref('gate_intermediate')) }}"
      marts: &marts
        +pre-hook: "{{ wait_for(ref('gate_intermediate')) }}"
        +contract: {enforced: true}
        +persist_docs: {relation: true, columns: true}
    analyses:
      # Written by `make fix`: analyses
      averted:
        intermediate: *intermediate
        inputs: *inner
        fit: *inner
        results: *inner
        marts: *marts
        report: *inner
      burden:
        intermediate: *intermediate
        inputs: *inner
        fit: *inner
        results: *inner
        marts: *marts
        report: *inner
      calibration:
        inputs: *inner
        fit: *inner
        results: *inner
        marts: *marts
        report: *inner
      cohort:
        marts: *marts
        report: *inner
      core:
        marts: *marts
        report: *inner
      counterfactual:
        fit: *inner
        results: *inner
        marts: *marts
        report: *inner
      effectiveness:
        inputs: *inner
        fit: *inner
        results: *inner
        marts: *marts
        report: *inner
      seirs:
        intermediate: *intermediate
        fit: *inner
        marts: *marts
        report: *inner
      staggered:
        fit: *inner
        marts: *marts
        report: *inner
      stays:
        intermediate: *intermediate
        fit: *inner
        marts: *marts
        report: *inner
      test_negative:
        intermediate: *intermediate
        inputs: *inner
        fit: *inner
        results: *inner
        marts: *marts
        report: *inner
      # End of analyses
    gates:
      +schema: gates
      +pre-hook: "{{ wait_for_layer() }}"
      +post-hook: "{{ stop_on_failed_checks() }}"
    publish:
      +schema: gates
      +post-hook: "{{ stop_on_failed_checks() }}"
