from typing import Any

from averted.fit_settings import for_burden
from averted.fits import burden
from averted.pipeline.fitting import FitContext


def model(dbt: Any, session: Any) -> Any:
    context = FitContext(session)
    settings = for_burden(context.settings)
    return context.run(burden.run, [context.table(dbt.ref("burden_cells"))], settings)
