"""From the text of one cell to a typed value."""
