averted:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('AVERTED_WORKSPACE', 'workspace') }}/build.duckdb"
      threads: 2
      plugins:
        # Locks the workspace, checks the settings and shows the landed files to dbt.
        - module: averted.pipeline.plugin
    # For `averted build --engine spark`, which starts the session and runs the gates.
    spark:
      type: spark
      method: session
      host: localhost
      schema: default
      threads: 2
