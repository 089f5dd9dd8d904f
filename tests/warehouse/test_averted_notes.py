"""The notes of the events averted say what each method did."""

import pandas as pd
from support.sql_models import notes_of


def test_only_the_rate_difference_is_said_to_borrow_the_national_rate(models, tmp_path):
    warehouse = models.on(tmp_path)
    totals = pd.DataFrame(
        {"method": ["rate_difference", "test_negative"], "share_borrowed": [0.02, 0.9]}
    ).assign(
        level="nation",
        age_group="all",
        status="at_least_partial",
        outcome="death",
        estimate=10.0,
        share_estimated=1.0,
    )
    warehouse.supply("averted_events", totals)
    sources = warehouse.relation("int_sources")
    warehouse.connection.execute(f"update {sources} set has_sivep = true")
    notes = notes_of(warehouse, "status_averted", "averted_events")
    assert float(notes["national_rate_stands_in"]["percent"]) == 2
