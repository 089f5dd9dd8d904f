sources:
  - name: landing
    description: What `averted load` landed, and the settings of this build. See docs/sources.md.
    tables:
      - {name: files, description: "One row for each loaded file, with its checksum and counts."}
      - {name: files_of_population, description: "The rows of `files` for population tables."}
      - {name: files_of_sivep, description: "The rows of `files` for SIVEP-Gripe."}
      - {name: loaded_sources, description: "One row for each source that has any landed row."}
      - {name: settings, description: "One row, with a typed column for each setting."}
      - {name: setting_values, description: "One row for each setting, as text."}
      - {name: build, description: "One row that identifies this build's inputs."}
      - {name: sivep, description: "SIVEP-Gripe notifications of severe respiratory illness."}
      - {name: sipni, description: "SI-PNI doses."}
      - {name: sivep_counts, description: "SIVEP-Gripe counts by day, municipality and age."}
      - {name: dose_counts, description: "SI-PNI counts by day, state, age, product and dose."}
      - {name: variants, description: "Sequences by period, state and variant."}
      - {name: exposure_counts, description: "Events and person-time from any country."}
      - {name: cohort_people, description: "The people of a linked cohort from any country."}
      - {name: cohort_doses, description: "Their doses."}
      - {name: cohort_events, description: "Their outcomes."}
      - {name: cohort_exits, description: "The ends of their follow-up."}
      - {name: sim, description: "SIM death certificates."}
      - {name: esus, description: "e-SUS Notifica notifications of flu-like illness."}
      - {name: state_series, description: "Cumulative cases, deaths and vaccinated by state."}
      - {name: municipalities, description: "Municipalities' codes and names."}
      - {name: population, description: "Population by place, year, sex and band of ages."}
