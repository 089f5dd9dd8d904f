from typing import Any

from averted.pipeline.gates import gate


def model(dbt: Any, session: Any) -> Any:
    # dbt finds a model's parents only in literal calls.
    dbt.ref("int_dose_counts")
    dbt.ref("int_dose_histories")
    dbt.ref("int_dose_steps")
    dbt.ref("int_doses_daily")
    dbt.ref("int_event_counts")
    dbt.ref("int_events_daily")
    dbt.ref("int_extracts")
    dbt.ref("int_notification_counts")
    dbt.ref("int_population")
    dbt.ref("int_population_tables")
    dbt.ref("int_sources")
    dbt.ref("int_states")
    dbt.ref("int_study_population")
    return gate(session, "intermediate")
