from typing import Any

from averted.fits import counterfactual
from averted.pipeline.fitting import FitContext


def model(dbt: Any, session: Any) -> Any:
    context = FitContext(session)
    study = context.settings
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
    settings = counterfactual.Settings(
        start=study.counterfactual_start,
        end=study.counterfactual_end,
        averted_from=study.counterfactual_averted_from,
        smoothing_days=study.smoothing_days,
        protection_lag_days=study.protection_lag_days,
        shifts_weeks=sorted(set(study.counterfactual_shifts_weeks)),
        earliest_dose_date=study.counterfactual_earliest_dose_date,
        reference_age_group=study.reference_age_group,
        sensitivity_reference_age_groups=study.sensitivity_reference_age_groups,
        sensitivity=study.counterfactual_sensitivity,
        engine=study.counterfactual_engine,
        draws=study.draws,
        seed=study.seed,
        admission_cost_usd=study.admission_cost_usd,
        incomplete_weeks=study.incomplete_weeks,
        events_last_day=last_day.get("events"),
        doses_last_day=last_day.get("doses"),
    )
    return context.run(counterfactual.run, tables, settings)
