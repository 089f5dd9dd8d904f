"""What runs around and inside `dbt build`: set-up, gates, fits and publishing."""
