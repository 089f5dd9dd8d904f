from typing import Any

from averted.pipeline.publish import publish


def model(dbt: Any, session: Any) -> Any:
    # quality_checks is built from the last gate, which waits for every other mart.
    dbt.ref("quality_checks")
    return publish(session)
