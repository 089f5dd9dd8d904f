from typing import Any

from averted.fits import effectiveness
from averted.pipeline.fitting import FitContext


def model(dbt: Any, session: Any) -> Any:
    context = FitContext(session)
    study = context.settings
    settings = effectiveness.Settings(
        prior_sd=study.effectiveness_prior_sd,
        min_events=study.min_events,
        draws=study.draws,
        seed=study.seed,
    )
    return context.run(effectiveness.run, [context.table(dbt.ref("effectiveness_cells"))], settings)
