"""Statistical fits: pure functions from small tables and settings to tables."""
