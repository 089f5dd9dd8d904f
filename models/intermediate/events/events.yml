models:
  - name: int_notification_counts
    description: >
      SIVEP-Gripe notifications counted by whether they are COVID-19 and whether they are severe.
  - name: int_event_counts
    description: >
      Hospitalisations and deaths from records and from counts, side by side, by day, state, age
      and reason for exclusion.
  - name: int_events_daily
    description: >
      The events that analyses use. One row for each state, age group, outcome and day with an
      event.
