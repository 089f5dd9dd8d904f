"""Brazil's COVID-19 registries as a DuckDB warehouse."""
