from typing import Any

from averted.pipeline.gates import gate


def model(dbt: Any, session: Any) -> Any:
    # dbt finds a model's parents only in literal calls.
    dbt.ref("analysis_status")
    dbt.ref("attrition")
    dbt.ref("build_info")
    dbt.ref("build_settings")
    dbt.ref("counterfactual_averted")
    dbt.ref("counterfactual_model_comparison")
    dbt.ref("counterfactual_sensitivity")
    dbt.ref("counterfactual_weekly")
    dbt.ref("coverage_weekly")
    dbt.ref("fit_diagnostics")
    dbt.ref("load_report")
    dbt.ref("outcomes_weekly")
    dbt.ref("population")
    return gate(session, "marts")
