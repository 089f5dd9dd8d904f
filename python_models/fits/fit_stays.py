from typing import Any

from averted.fits import stays
from averted.pipeline.fitting import FitContext


def model(dbt: Any, session: Any) -> Any:
    context = FitContext(session)
    study = context.settings
    settings = stays.Settings(
        max_days=study.max_stay_days,
        min_stays=study.min_stays,
        poor_fit_distance=study.poor_fit_distance,
        draws=study.draws,
        seed=study.seed,
    )
    return context.run(stays.run, [context.table(dbt.ref("int_stay_counts"))], settings)
