models:
  - name: int_states
    description: >
      One row for each state that is studied.
  - name: int_sources
    description: >
      One row that says which sources are loaded, and whether records or counts feed the events
      and the doses. Records win.
  - name: int_exposure_cells
    description: >
      The rows of exposure_counts, or none where records give the cohort.
  - name: int_extracts
    description: >
      One row each for the events, the doses and the notifications, with the first and last day
      that the files reach.
