from typing import Any

from averted.fits import seirs
from averted.pipeline.fitting import FitContext


def model(dbt: Any, session: Any) -> Any:
    context = FitContext(session)
    series = context.table(dbt.ref("int_state_series")).drop("was_corrected")
    by_age = context.table(dbt.ref("int_study_population"))
    population = by_age.group_by("state").aggregate(people=by_age.people.sum())
    ((first_day, last_day),) = dbt.ref("comparison_window").fetchall()
    return context.run(seirs.run, [series, population], context.settings.seirs(first_day, last_day))
