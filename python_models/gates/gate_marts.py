from typing import Any

from averted.pipeline.gates import gate


def model(dbt: Any, session: Any) -> Any:
    # dbt finds a model's parents only in literal calls.
    dbt.ref("analysis_status")
    dbt.ref("attrition")
    dbt.ref("build_info")
    dbt.ref("build_settings")
    dbt.ref("case_statuses")
    dbt.ref("cohort_population")
    dbt.ref("counterfactual_averted")
    dbt.ref("counterfactual_model_comparison")
    dbt.ref("counterfactual_sensitivity")
    dbt.ref("counterfactual_weekly")
    dbt.ref("coverage_weekly")
    dbt.ref("effectiveness")
    dbt.ref("effectiveness_bias_check")
    dbt.ref("effectiveness_by_status")
    dbt.ref("effectiveness_unknown_status")
    dbt.ref("fit_diagnostics")
    dbt.ref("linkage_summary")
    dbt.ref("load_report")
    dbt.ref("outcomes_weekly")
    dbt.ref("person_time")
    dbt.ref("population")
    dbt.ref("study_cases")
    dbt.ref("study_doses")
    dbt.ref("variant_dominance")
    return gate(session, "marts")
