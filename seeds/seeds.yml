seeds:
  - name: states
    description: Brazil's 27 federative units, with IBGE's codes and regions.
  - name: products
    description: >
      The vaccines studied. `name_pattern` matches the names and misspellings that the registries
      use, after accents and punctuation are removed. `product_number` is one digit, for packing.
  - name: product_codes
    description: SI-PNI's codes for those vaccines.
