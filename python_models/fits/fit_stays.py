from typing import Any

from averted.fit_settings import for_stays
from averted.fits import stays
from averted.pipeline.fitting import FitContext


def model(dbt: Any, session: Any) -> Any:
    context = FitContext(session)
    settings = for_stays(context.settings)
    return context.run(stays.run, [context.table(dbt.ref("int_stay_counts"))], settings)
