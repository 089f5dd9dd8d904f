from typing import Any

from averted.fit_settings import for_counterfactual
from averted.fits import counterfactual
from averted.pipeline.fitting import FitContext


def model(dbt: Any, session: Any) -> Any:
    context = FitContext(session)
    events = context.table(dbt.ref("int_events_daily"))
    doses = context.table(dbt.ref("int_doses_daily"))
    population = context.table(dbt.ref("int_study_population"))
    last_day = dict(dbt.ref("int_extracts").select("extract_name, last_day").fetchall())

    completions = doses.filter(doses.status == "full")
    tables = [
        events.select("state", "age_group", "outcome", "day", "events"),
        completions.select("state", "age_group", "product", "day", "people"),
        population.select("state", "age_group", "people"),
    ]
    settings = for_counterfactual(context.settings, last_day.get("events"), last_day.get("doses"))
    return context.run(counterfactual.run, tables, settings)
