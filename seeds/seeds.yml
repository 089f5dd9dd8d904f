seeds:
  - name: states
    description: Brazil's 27 federative units, with IBGE's codes and regions.
  - name: products
    description: >
      The vaccines studied. `name_pattern` matches the names and misspellings that the registries
      use, after accents and punctuation are removed. `product_number` is one digit, for packing.
  - name: product_codes
    description: SI-PNI's codes for those vaccines.
  - name: life_table
    description: >
      Remaining years of life at each age in the reference life table of the Global Burden of
      Disease Study 2019 (Institute for Health Metrics and Evaluation).
  - name: dalys_2019
    description: >
      Brazil's disability-adjusted life years by cause in 2019, from the same study, as tabulated
      in Santos's thesis (2024).
  - name: published_deaths_averted
    description: The deaths averted that the studies report, to set beside ours.
