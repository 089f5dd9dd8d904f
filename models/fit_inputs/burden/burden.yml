models:
  - name: burden_cells
    description: >
      What the burden calculation reads. One row for each year, state, sex and band of the life
      table.
