models:
  - name: comparison_window
    description: >
      One row with the days over which the methods are compared, which are those that the
      counterfactual sums.
