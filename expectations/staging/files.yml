tallies:
  - name: few of a file's rows are rejected
    query: select file, rows_read, rows_rejected from landing.files
    tolerance: max_rejected_share
    remedy: >-
      The workspace's folder `rejected` has each row's line and reason. Mend the file and load it
      again, or raise max_rejected_share.
  - name: every row read is landed or rejected
    query: select file, rows_read, abs(rows_read - rows_landed - rows_rejected) from landing.files
    remedy: Load the files into a new workspace.
