"""File formats. Each gives a table of cells and knows nothing of what they mean."""
