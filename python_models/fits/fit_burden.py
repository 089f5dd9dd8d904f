from typing import Any

from averted.fits import burden
from averted.pipeline.fitting import FitContext


def model(dbt: Any, session: Any) -> Any:
    context = FitContext(session)
    study = context.settings
    settings = burden.Settings(
        weights=study.disability_weights,
        mild_days=study.burden_mild_days,
        long_covid_days=study.long_covid_days,
        long_covid_share=study.long_covid_share,
        draws=study.burden_draws,
        seed=study.seed,
    )
    return context.run(burden.run, [context.table(dbt.ref("burden_cells"))], settings)
