models:
  - name: status_core
    description: >
      The rows of analysis_status for outcomes, coverage and population.
  - name: status_counterfactual
    description: >
      The row of analysis_status for the counterfactual.
  - name: flow_core
    description: >
      The rows of attrition for events and doses.
