models:
  - name: averted_events
    description: >
      Events that vaccination averted directly in the study period. One row for each method,
      place, age group, status and outcome. Levels, age groups and statuses each overlap, so
      choose one of each.
    columns:
      - {name: method, data_type: varchar, description: "`rate_difference`, `who_europe` or `test_negative`."}
      - {name: level, data_type: varchar, description: "{{ doc('level') }}"}
      - {name: place, data_type: varchar, description: "{{ doc('place') }}"}
      - name: age_group
        data_type: varchar
        description: >-
          A ten-year group to `90+` (or `80+`, if the population stops there), `60+` or `all`.
      - name: status
        data_type: varchar
        description: >-
          Among whom: `at_least_partial`, which includes `full`, which includes `boosted`. With
          exposure_counts, `vaccinated`.
      - {name: outcome, data_type: varchar, description: "{{ doc('outcome') }}"}
      - name: estimate
        data_type: double
        description: "Events averted. Null where nothing could be estimated."
      - {name: ci_low, data_type: double, description: "{{ doc('ci_low') }}"}
      - {name: ci_high, data_type: double, description: "{{ doc('ci_high') }}"}
      - name: place_name
        data_type: varchar
        description: >-
          The place's name, where one is loaded. For the nation, `Brazil` only if all 27 states are
          summed, and otherwise the states that are.
      - name: share_estimated
        data_type: double
        description: >-
          The fraction of vaccinated person-time that the estimate covers. In the test-negative design,
          it is a fraction of their events. Below 1, some had no comparator or no effectiveness.
      - name: share_borrowed
        data_type: double
        description: >-
          The fraction that uses a wider comparison than its own. In the rate difference, that is the
          nation's unvaccinated rate. In the test-negative design, it is the whole period's odds ratio.
      - name: doses_per_event
        data_type: double
        description: >-
          Doses given for each event averted, for `at_least_partial` in states and the nation.
          Null where none is averted.
      - name: doses_per_event_low
        data_type: double
        description: "The lower end of its 95% interval."
      - name: doses_per_event_high
        data_type: double
        description: "The upper end of its 95% interval."
      - {name: range_low, data_type: double, description: "{{ doc('range_low') }}"}
      - {name: range_high, data_type: double, description: "{{ doc('range_high') }}"}
      - {name: trust, data_type: varchar, description: "{{ doc('trust') }}"}
      - {name: caveat, data_type: varchar, description: "{{ doc('caveat') }}"}
      - {name: caveat_pt, data_type: varchar, description: "{{ doc('caveat_pt') }}"}
      - name: doses_per_event_range_low
        data_type: double
        description: "The lower end of the plausible range of doses_per_event."
      - name: doses_per_event_range_high
        data_type: double
        description: "The upper end of that range."

  - name: averted_curves
    description: >
      Cumulative events in the study, as observed and without vaccines, by rate difference. One
      row for each place, outcome and day.
    columns:
      - {name: level, data_type: varchar, description: "{{ doc('level') }}"}
      - {name: place, data_type: varchar, description: "{{ doc('place') }}"}
      - {name: outcome, data_type: varchar, description: "{{ doc('outcome') }}"}
      - name: day
        data_type: date
        description: "The day of onset. With exposure_counts, the start of the week."
      - {name: observed, data_type: bigint, description: "Events up to and including the day."}
      - {name: estimate, data_type: double, description: "The same, had no one been vaccinated."}
      - {name: ci_low, data_type: double, description: "{{ doc('ci_low') }}"}
      - {name: ci_high, data_type: double, description: "{{ doc('ci_high') }}"}
      - {name: range_low, data_type: double, description: "{{ doc('range_low') }}"}
      - {name: range_high, data_type: double, description: "{{ doc('range_high') }}"}
      - {name: trust, data_type: varchar, description: "{{ doc('trust') }}"}
      - {name: caveat, data_type: varchar, description: "{{ doc('caveat') }}"}
      - {name: caveat_pt, data_type: varchar, description: "{{ doc('caveat_pt') }}"}
