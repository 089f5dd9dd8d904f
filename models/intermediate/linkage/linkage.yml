models:
  - name: int_linkage_way
    description: >
      One row that says which ways to a case's history the files allow, and which is taken.
  - name: int_registry_identities
    description: >
      One row for each person and spelling in SI-PNI. Empty unless linkage is by name.
  - name: int_named_links
    description: >
      One row for each COVID-19 case, with the step at which linkage by name ended and any person
      found.
  - name: int_case_links
    description: >
      One row for each COVID-19 case, with its step of linkage and the linked person's history,
      packed.
  - name: int_link_counts
    description: >
      COVID-19 cases counted by step of linkage.
