from typing import Any

from averted.fit_settings import for_effectiveness
from averted.fits import effectiveness
from averted.pipeline.fitting import FitContext


def model(dbt: Any, session: Any) -> Any:
    context = FitContext(session)
    settings = for_effectiveness(context.settings)
    return context.run(effectiveness.run, [context.table(dbt.ref("effectiveness_cells"))], settings)
