"""From a file as someone saved it to typed rows: its format, its source, and its values."""
